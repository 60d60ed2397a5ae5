package dev.redoubt.fitting.log;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.table.DataColumn;
import dev.redoubt.core.table.DataTable;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads JSON events as a table: a list of objects, an object that holds one such list, or an object to a line. */
final class JsonLog {
    private static final Pattern START = Pattern.compile("\\s*(\\{|\\[\\s*[{\\]])");
    private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");
    private static final int MOST_KEYS = 200;

    private JsonLog() {}

    static boolean isJson(TextFile file) {
        return START.matcher(file.text()).lookingAt();
    }

    static DataTable read(TextFile file) {
        List<JsonElement> events = events(file);
        Set<String> keys = new LinkedHashSet<>();
        for (int i = 0; i < events.size(); i++) {
            if (!events.get(i).isJsonObject()) {
                throw fault(place(file, i), "expected an object");
            }
            keys.addAll(events.get(i).getAsJsonObject().keySet());
        }
        if (keys.size() > MOST_KEYS) {
            throw fault(
                    Place.of(file.name()),
                    "expected a list of events, but found over " + MOST_KEYS + " different keys");
        }
        return new DataTable(keys.stream()
                .map(key -> DataColumn.of(
                        key,
                        events.stream()
                                .map(event -> cell(event.getAsJsonObject().get(key)))
                                .toList(),
                        row -> place(file, row)))
                .toList());
    }

    private static List<JsonElement> events(TextFile file) {
        List<String> lines = file.text().lines().toList();
        if (lines.stream().filter(line -> !line.isBlank()).count() > 1
                && lines.stream()
                        .map(String::strip)
                        .allMatch(line -> line.isEmpty() || (line.startsWith("{") && line.endsWith("}")))) {
            return IntStream.range(0, lines.size())
                    .filter(i -> !lines.get(i).isBlank())
                    .mapToObj(i -> parse(file, lines.get(i), i))
                    .toList();
        }
        JsonElement root = parse(file, file.text(), 0);
        List<JsonElement> lists = root.isJsonArray()
                ? List.of(root)
                : root.getAsJsonObject().asMap().values().stream()
                        .filter(JsonElement::isJsonArray)
                        .toList();
        if (lists.size() != 1) {
            throw fault(Place.of(file.name()), "expected one list of events, but found " + lists.size());
        }
        return lists.get(0).getAsJsonArray().asList();
    }

    private static JsonElement parse(TextFile file, String text, int linesBefore) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            JsonElement value = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("more follows the value");
            }
            return value;
        } catch (JsonParseException | IOException e) {
            Matcher at = POSITION.matcher(String.valueOf(e.getMessage()));
            Lines lines = file.lines();
            throw fault(
                    at.find()
                            ? lines.place(
                                    lines.offset(
                                            linesBefore + Integer.parseInt(at.group(1)),
                                            Math.max(1, Integer.parseInt(at.group(2)) - 1)),
                                    1)
                            : Place.of(file.name()),
                    "this is not valid JSON");
        }
    }

    private static String cell(@Nullable JsonElement value) {
        if (value == null || value.isJsonNull()) {
            return "";
        }
        return value.isJsonPrimitive() ? value.getAsString().strip() : value.toString();
    }

    private static Place place(TextFile file, int row) {
        return Place.of(row < 0 ? file.name() : file.name() + ": event " + (row + 1));
    }

    private static BadInputException fault(Place place, String message) {
        return new BadInputException(Diagnostic.error(place, message, "bad-json"));
    }
}
