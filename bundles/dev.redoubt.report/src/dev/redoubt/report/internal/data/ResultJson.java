package dev.redoubt.report.internal.data;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes results as JSON. A metric or a row takes one line, so that two results compare well line by line. */
final class ResultJson {
    private static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);
    private static final int MOST_REMEMBERED = 4096;

    private final JsonWriter out;
    /** Finding a number's digits is dear, and parameters and instants recur. */
    private final Map<Double, String> numbers = new HashMap<>();

    ResultJson(JsonWriter out) {
        this.out = out;
        out.setFormattingStyle(FormattingStyle.PRETTY);
    }

    /** The place says of which study's point the result is, or is empty. */
    void analysis(Result result, Map<String, Object> place) throws IOException {
        out.beginObject();
        out.name("name").value(result.name());
        out.name("kind").value(result.kind());
        out.name("method").value(result.method());
        out.name("status").value(result.status().label());
        for (Map.Entry<String, Object> field : place.entrySet()) {
            out.name(field.getKey());
            value(field.getValue());
        }
        out.name("parameters").beginObject();
        for (Map.Entry<String, Quantity> parameter : result.parameters().entrySet()) {
            out.name(parameter.getKey());
            value(parameter.getValue().value());
        }
        out.endObject();
        out.name("metrics").beginObject();
        for (Metric metric : result.metrics()) {
            metric(metric);
        }
        out.endObject();
        out.name("tables").beginObject();
        for (Table table : result.tables()) {
            table(table);
        }
        out.endObject();
        units(result);
        out.name("notes").beginArray();
        for (String note : result.notes()) {
            out.value(note);
        }
        out.endArray();
        if (!result.omissions().isEmpty()) {
            out.name("omissions").beginArray();
            for (Omission omission : result.omissions()) {
                omission(omission);
            }
            out.endArray();
        }
        out.endObject();
    }

    private void omission(Omission omission) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("feature", omission.feature());
        fields.put("subject", omission.subject());
        fields.put("excluded", omission.excluded());
        fields.put("metrics", List.copyOf(omission.metrics().keySet()));
        line(fields);
    }

    private void metric(Metric metric) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("value", metric.value());
        putUnit(fields, "unit", metric.unit());
        metric.interval().ifPresent(range -> {
            fields.put("low", range.low());
            fields.put("high", range.high());
        });
        out.name(metric.key());
        line(fields);
    }

    private void table(Table table) throws IOException {
        out.name(table.key()).beginArray();
        for (Map<String, Object> row : table.rows()) {
            beginLine();
            // The columns give the order: that of a row's own map may differ from run to run.
            for (Table.Column column : table.columns()) {
                Object value = row.get(column.key());
                if (value != null) {
                    out.name(column.key());
                    value(value);
                }
            }
            endLine();
        }
        out.endArray();
    }

    private void units(Result result) throws IOException {
        Map<String, Object> parameters = new LinkedHashMap<>();
        result.parameters().forEach((name, quantity) -> putUnit(parameters, name, quantity.unit()));
        Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
        for (Table table : result.tables()) {
            Map<String, Object> columns = new LinkedHashMap<>();
            table.columns().forEach(column -> putUnit(columns, column.key(), column.unit()));
            if (!columns.isEmpty()) {
                tables.put(table.key(), columns);
            }
        }
        if (parameters.isEmpty() && tables.isEmpty()) {
            return;
        }
        out.name("units").beginObject();
        out.name("parameters");
        line(parameters);
        out.name("tables").beginObject();
        for (Map.Entry<String, Map<String, Object>> table : tables.entrySet()) {
            out.name(table.getKey());
            line(table.getValue());
        }
        out.endObject();
        out.endObject();
    }

    private static void putUnit(Map<String, Object> fields, String key, Unit unit) {
        if (!unit.dimension().isNone()) {
            fields.put(key, unit.dimension().symbol());
        }
    }

    void line(Map<String, Object> fields) throws IOException {
        beginLine();
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            out.name(field.getKey());
            value(field.getValue());
        }
        endLine();
    }

    private void beginLine() throws IOException {
        out.beginObject();
        out.setFormattingStyle(ONE_LINE);
    }

    private void endLine() throws IOException {
        out.endObject();
        out.setFormattingStyle(FormattingStyle.PRETTY);
    }

    private void value(Object value) throws IOException {
        if (value instanceof Double number) {
            if (numbers.size() == MOST_REMEMBERED) {
                numbers.clear();
            }
            // JSON has no infinity, which the open end of an interval may be.
            out.jsonValue(Double.isFinite(number) ? numbers.computeIfAbsent(number, Numbers::exact) : "null");
        } else if (value instanceof Number whole) {
            out.value(whole.longValue());
        } else if (value instanceof List<?> items) {
            out.beginArray();
            for (Object item : items) {
                value(item);
            }
            out.endArray();
        } else if (value instanceof Boolean truth) {
            out.value(truth);
        } else {
            out.value(value.toString());
        }
    }
}
