package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Builds a table: first its columns, then its rows. */
public final class TableBuilder {
    private final String key;
    private final String title;
    private final List<Table.Column> columns = new ArrayList<>();
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final List<Map<String, Object>> rows = new ArrayList<>();

    public TableBuilder(String key, String title) {
        this.key = key;
        this.title = title;
    }

    public TableBuilder column(String columnKey, String label) {
        return column(columnKey, label, Unit.NONE);
    }

    public TableBuilder column(String columnKey, String label, Unit unit) {
        if (positions.putIfAbsent(columnKey, columns.size()) != null) {
            throw new IllegalArgumentException("table " + key + " has the column " + columnKey + " already");
        }
        columns.add(new Table.Column(columnKey, label, unit));
        return this;
    }

    /** Adds a row with one value per column; null where the column does not apply. */
    public void row(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException("table " + key + " has " + columns.size() + " columns");
        }
        @Nullable Object[] cells = values.clone();
        rowOf(column -> cells[column]);
    }

    /** Adds a row that asks for its cells, by the position of their column, whenever it is read. */
    public void rowOf(IntFunction<@Nullable Object> cells) {
        rows.add(new Row(positions, cells));
    }

    /** The table, for the full report and the data files. */
    public Table build() {
        return new Table(key, title, false, columns, rows);
    }

    /** The table, for the summary on a terminal too. */
    public Table buildSummary() {
        return new Table(key, title, true, columns, rows);
    }
}
