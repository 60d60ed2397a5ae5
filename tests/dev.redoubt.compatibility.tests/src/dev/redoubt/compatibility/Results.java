package dev.redoubt.compatibility;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Lists what a script can rely on in the output of a command: the exit status, the files, the columns, and the path and
 * type of each JSON key. Values are listed only where the model determines them; sampled digits, the outcome of the
 * search for the best schedule, verdicts and notes are not.
 */
final class Results {
    private static final Set<String> EXACT_METHODS = Set.of("exact", "integral", "bsh");
    private static final Set<String> FIXED_KEYS = Set.of("format", "model", "seed", "kind", "status", "unit");
    private static final double TOLERANCE = 1e-6;
    private static final String EXIT = "exit status";
    private static final String JUDGED = "0 or 1";
    private static final String WITHIN = " within ";

    private final Listing listing = new Listing();

    private Results() {}

    /** The output of a command that may have written into a folder. */
    static Listing of(Invocation run, Path folder) throws IOException {
        Listing listing =
                run.out().startsWith("{") ? of(JsonParser.parseString(run.out()).getAsJsonObject()) : new Listing();
        listing.add(EXIT, Integer.toString(run.status()));
        for (Path file : Files.isDirectory(folder) ? Release.filesIn(folder, "") : List.<Path>of()) {
            String name = "file " + file.getFileName();
            listing.add(name);
            if (name.endsWith(".csv")) {
                for (String column : Files.readAllLines(file).get(0).split(",")) {
                    listing.add(name + " has the column " + column);
                }
            }
        }
        return listing;
    }

    /** The same, as a release stores it: where verdicts decide the exit status, either is right. */
    static Listing promised(Invocation run, Path folder) throws IOException {
        Listing listing = of(run, folder);
        if (run.status() <= 1 && listing.facts().containsKey("$.requirements[].verdict is text")) {
            listing.add(EXIT, JUDGED);
        }
        return listing;
    }

    static Listing of(JsonObject json) {
        Results results = new Results();
        results.addKeys("$", json);
        for (JsonElement each : json.has("analyses") ? json.getAsJsonArray("analyses") : new JsonArray()) {
            JsonObject analysis = each.getAsJsonObject();
            if (!analysis.has("study")) {
                results.addValues("$.analyses" + selector(analysis), analysis);
            }
        }
        return results.listing;
    }

    /** The same, with the values at each point of a study too. Its analyses must be exact and its points listed. */
    static Listing withPoints(JsonObject json) {
        Results results = new Results();
        results.listing.facts().putAll(of(json).facts());
        for (JsonElement each : json.getAsJsonArray("analyses")) {
            JsonObject analysis = each.getAsJsonObject();
            if (analysis.has("study")) {
                results.addValues("$.analyses" + selector(analysis) + analysis.get("point"), analysis);
            }
        }
        return results.listing;
    }

    static List<String> breaks(Listing released, Listing now) {
        return released.lostIn(now, (before, after) -> before.equals(after) || isClose(before, after));
    }

    private void addKeys(String path, JsonElement element) {
        if (element instanceof JsonObject object) {
            if (!path.contains(".metrics.") && !path.endsWith("]") && !path.contains("].units")) {
                listing.add(path + " is an object"); // it may be empty
            }
            object.asMap().forEach((key, value) -> addKeys(path + "." + key, value));
        } else if (element instanceof JsonArray array) {
            listing.add(path + " is a list");
            if (!path.endsWith(".notes")) {
                array.forEach(item -> addKeys(path + (path.lastIndexOf('.') == 1 ? selector(item) : "[]"), item));
            }
        } else if (element.isJsonNull()) {
            listing.add(path + " is a number"); // an infinite one
        } else if (isFixed(path)) {
            listing.add(path, element.toString());
        } else {
            boolean number = element.getAsJsonPrimitive().isNumber();
            boolean text = element.getAsJsonPrimitive().isString();
            listing.add(path + (number ? " is a number" : text ? " is text" : " is a truth value"));
        }
    }

    private static boolean isFixed(String path) {
        return path.contains("].units.")
                || (!path.contains(".tables.")
                        && !path.contains(".parameters.")
                        && FIXED_KEYS.contains(path.substring(path.lastIndexOf('.') + 1)));
    }

    /** Analyses are known by their names. The points of a study count as one. */
    private static String selector(JsonElement item) {
        if (item instanceof JsonObject entry && entry.has("name")) {
            String study = entry.has("study") ? " in " + entry.get("study").getAsString() : "";
            return "[" + entry.get("name").getAsString() + study + "]";
        }
        return "[]";
    }

    private void addValues(String path, JsonObject analysis) {
        String method = analysis.get("method").getAsString();
        boolean fitted = analysis.get("kind").getAsString().equals("growth");
        if (!fitted && !EXACT_METHODS.contains(method)) {
            return;
        }
        analysis.getAsJsonObject("metrics").asMap().forEach((name, each) -> {
            JsonObject metric = each.getAsJsonObject();
            double value = number(metric.get("value"));
            // The interval of an exact method bounds its error; that of a fit does not.
            double bound = fitted || !metric.has("low") ? 0 : number(metric.get("high")) - number(metric.get("low"));
            double tolerance = TOLERANCE * Math.abs(value) + (Double.isFinite(bound) ? bound : 0);
            listing.add(
                    path + ".metrics." + name + ".value",
                    value + WITHIN + String.format(Locale.ROOT, "%.2g", tolerance));
        });
        if (method.equals("bsh")) {
            analysis.getAsJsonObject("tables")
                    .asMap()
                    .forEach((name, rows) -> addCells(path + ".tables." + name, rows));
        }
    }

    private void addCells(String path, JsonElement table) {
        List<JsonElement> rows = table.getAsJsonArray().asList();
        Map<String, JsonArray> columns = new TreeMap<>();
        rows.forEach(row -> row.getAsJsonObject().keySet().forEach(key -> columns.put(key, new JsonArray())));
        columns.forEach((key, cells) -> {
            rows.forEach(row -> cells.add(row.getAsJsonObject().get(key)));
            listing.add(path + "[]." + key, cells.toString());
        });
    }

    private static double number(JsonElement element) {
        return element == null || element.isJsonNull() ? Double.POSITIVE_INFINITY : element.getAsDouble();
    }

    private static boolean isClose(String released, String now) {
        if (released.equals(JUDGED)) {
            return now.matches("[01]");
        }
        if (released.startsWith("[") && now.startsWith("[")) {
            JsonArray before = JsonParser.parseString(released).getAsJsonArray();
            JsonArray after = JsonParser.parseString(now).getAsJsonArray();
            boolean close = before.size() == after.size();
            for (int row = 0; close && row < before.size(); row++) {
                close = isClose(before.get(row), after.get(row));
            }
            return close;
        }
        String[] before = released.split(WITHIN);
        String[] after = now.split(WITHIN);
        return before.length == 2
                && after.length == 2
                && Double.isFinite(Double.parseDouble(before[0]))
                && Math.abs(Double.parseDouble(before[0]) - Double.parseDouble(after[0]))
                        <= Double.parseDouble(before[1]);
    }

    private static boolean isClose(JsonElement released, JsonElement now) {
        boolean numbers = List.of(released, now).stream()
                .allMatch(cell ->
                        cell.isJsonPrimitive() && cell.getAsJsonPrimitive().isNumber());
        return numbers
                ? Math.abs(released.getAsDouble() - now.getAsDouble()) <= TOLERANCE * Math.abs(released.getAsDouble())
                : released.equals(now);
    }
}
