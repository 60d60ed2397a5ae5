package dev.redoubt.ui.results;

import dev.redoubt.core.result.Table;
import dev.redoubt.report.internal.Wording;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.run.Places;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** One table. A click on a heading sorts it; a double click on a row reveals the first element that it names. */
final class TablePane {
    private static final int ROWS_MEASURED = 200;
    private static final int WIDEST = 360;
    private static final int PADDING = 36;

    private final org.eclipse.swt.widgets.Table widget;
    private final List<Map<String, Object>> rows;

    private TablePane(Composite parent, Table table) {
        rows = new ArrayList<>(table.rows());
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    }

    static void create(Composite parent, Entry entry) {
        new TablePane(parent, entry.table()).fill(entry);
    }

    private void fill(Entry entry) {
        Table table = entry.table();
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        GC measure = new GC(widget);
        for (Table.Column column : table.columns()) {
            TableColumn heading = new TableColumn(widget, Wording.isNumeric(table, column) ? SWT.RIGHT : SWT.LEFT);
            String label = Wording.heading(column.label(), column.unit());
            heading.setText(Ui.literal(label));
            int width = Stream.concat(
                            Stream.of(label), rows.stream().limit(ROWS_MEASURED).map(row -> Wording.cell(row, column)))
                    .mapToInt(text -> measure.textExtent(text).x)
                    .max()
                    .orElseThrow();
            heading.setWidth(Math.min(WIDEST, width) + PADDING);
            heading.addListener(SWT.Selection, event -> sort(heading, column));
        }
        measure.dispose();
        new TableColumn(widget, SWT.LEFT).setWidth(1); // takes up the spare width, which the last column would
        widget.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(table.columns().stream()
                                .map(column -> Wording.cell(rows.get(event.index), column))
                                .toArray(String[]::new)));
        widget.addListener(SWT.DefaultSelection, event -> {
            Map<String, Object> row = rows.get(widget.indexOf((TableItem) event.item));
            List<String> names = table.columns().stream()
                    .map(column -> row.get(column.key()))
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .toList();
            Places.reveal(entry.run().model(), entry.result().name(), names);
        });
        widget.setItemCount(rows.size());
    }

    private void sort(TableColumn heading, Table.Column column) {
        boolean descending = heading.equals(widget.getSortColumn()) && widget.getSortDirection() == SWT.UP;
        Comparator<Object> values = (a, b) -> a instanceof Number x && b instanceof Number y
                ? Double.compare(x.doubleValue(), y.doubleValue())
                : a.toString().compareToIgnoreCase(b.toString());
        rows.sort(Comparator.comparing(
                row -> row.get(column.key()), Comparator.nullsLast(descending ? values.reversed() : values)));
        widget.setSortColumn(heading);
        widget.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        widget.deselectAll();
        widget.clearAll();
    }
}
