package dev.redoubt.fitting;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.table.TableFile;
import java.util.List;
import java.util.Map;

/** Makes data files from short texts, and looks into results. */
final class Results {
    private Results() {}

    /** A slash ends a line. */
    static TableFile file(String text) {
        return TableFile.of(TextFile.of("t.csv", text.replace("/", "\n")));
    }

    static List<Map<String, Object>> rows(Result result, String key) {
        return result.tables().stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .orElseThrow()
                .rows();
    }

    static Map<String, Object> model(Result result, String name) {
        return rows(result, "models").stream()
                .filter(row -> row.get("model").equals(name))
                .findFirst()
                .orElseThrow();
    }

    static double value(Result result, String model, String column) {
        return (double) model(result, model).get(column);
    }

    static double metric(Result result, String key) {
        return result.metric(key).orElseThrow().value();
    }
}
