package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a table: first its columns, then its rows. */
public final class TableBuilder {
    private final String key;
    private final String title;
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<Map<String, Object>> rows = new ArrayList<>();

    public TableBuilder(String key, String title) {
        this.key = key;
        this.title = title;
    }

    public TableBuilder column(String columnKey, String label) {
        return column(columnKey, label, Unit.NONE);
    }

    public TableBuilder column(String columnKey, String label, Unit unit) {
        columns.add(new Table.Column(columnKey, label, unit));
        return this;
    }

    /** Adds a row with one value per column; null where the column does not apply. */
    public void row(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException("table " + key + " has " + columns.size() + " columns");
        }
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value != null) {
                row.put(columns.get(i).key(), value);
            }
        }
        rows.add(Collections.unmodifiableMap(row));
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
