package dev.redoubt.report.internal;

import dev.redoubt.core.format.NameToken;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import java.util.Map;

/** The text of headings, cells and references, the same on a terminal and on a page. */
public final class Wording {

    private Wording() {}

    /** How a requirement refers to a metric. */
    public static String reference(String analysis, Metric metric) {
        return NameToken.of(analysis) + "." + NameToken.of(metric.key());
    }

    /** A label with the unit of the bare numbers that it stands over. */
    public static String heading(String label, Unit unit) {
        return unit.symbol().isEmpty() ? label : label + " (" + unit.symbol() + ")";
    }

    /** A cell, without the unit that its heading states; empty if the row has no value for the column. */
    public static String cell(Map<String, Object> row, Table.Column column) {
        Object value = row.get(column.key());
        Unit unit = column.unit();
        if (value instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        if (value instanceof Number number && (value instanceof Double || !unit.equals(Unit.NONE))) {
            return Readings.amount(number.doubleValue(), unit);
        }
        return value == null ? "" : EscapedText.line(value.toString());
    }

    /** Whether a column holds numbers, and so aligns to the right and sorts by size. */
    public static boolean isNumeric(Table table, Table.Column column) {
        return table.rows().stream().anyMatch(row -> row.get(column.key()) instanceof Number);
    }
}
