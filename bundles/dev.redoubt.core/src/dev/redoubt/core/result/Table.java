package dev.redoubt.core.result;

import dev.redoubt.core.units.Unit;
import java.util.List;
import java.util.Map;

/**
 * Rows of plain values.
 *
 * @param key its name in JSON and in file names
 * @param summary whether it belongs in the short summary on a terminal
 * @param rows from column key to {@code String}, {@code Boolean}, {@code Integer}, {@code Long} or finite
 *     {@code Double}; a row leaves out the columns that do not apply to it
 */
public record Table(String key, String title, boolean summary, List<Column> columns, List<Map<String, Object>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** A column, with its key for programs and its label for people. */
    public record Column(String key, String label, Unit unit) {
        /** A column of text, truth values or plain numbers. */
        public Column(String key, String label) {
            this(key, label, Unit.NONE);
        }
    }
}
