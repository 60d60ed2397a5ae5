package dev.redoubt.exchange.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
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
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A value in a JSON file, with the path to it for messages. A missing value is a node too, until it is asked for. */
record JsonNode(String file, String path, JsonElement value) {
    private static final String CODE = "bad-json";
    private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");

    static JsonNode parse(TextFile file) {
        JsonReader reader = new JsonReader(new StringReader(file.text()));
        reader.setStrictness(Strictness.STRICT);
        try {
            JsonElement root = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("more follows the value");
            }
            return new JsonNode(file.name(), "", root);
        } catch (JsonParseException | IOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String detail = String.valueOf(cause.getMessage());
            String message = cause instanceof EOFException || detail.startsWith("Unterminated")
                    ? "this is not valid JSON: something is not closed, or the file is cut short"
                    : detail.startsWith("Nesting limit")
                            ? "the JSON is nested deeper than the limit of 255"
                            : "this is not valid JSON";
            Matcher position = POSITION.matcher(detail);
            Place place = Place.of(file.name());
            if (position.find()) {
                Lines lines = file.lines();
                int column = Math.max(1, Integer.parseInt(position.group(2)) - 1);
                place = lines.place(lines.offset(Integer.parseInt(position.group(1)), column), 1);
            }
            throw new BadInputException(Diagnostic.error(place, message, CODE));
        }
    }

    boolean isPresent() {
        return !value.isJsonNull();
    }

    /** The first of some keys that this object has, or a missing node under the first key. */
    JsonNode get(String... keys) {
        if (isPresent() && !value.isJsonObject()) {
            throw fault("expected an object");
        }
        String prefix = path.isEmpty() ? "" : path + ".";
        for (String key : keys) {
            if (isPresent() && value.getAsJsonObject().has(key)) {
                return new JsonNode(file, prefix + key, value.getAsJsonObject().get(key));
            }
        }
        return new JsonNode(file, prefix + keys[0], JsonNull.INSTANCE);
    }

    /** The items of this list; none if it is missing. */
    List<JsonNode> items() {
        if (!isPresent()) {
            return List.of();
        }
        if (!value.isJsonArray()) {
            throw fault("expected a list");
        }
        return IntStream.range(0, value.getAsJsonArray().size())
                .mapToObj(i -> new JsonNode(
                        file, path + "[" + i + "]", value.getAsJsonArray().get(i)))
                .toList();
    }

    String text() {
        if (!value.isJsonPrimitive()) {
            throw fault(isPresent() ? "expected text" : "this is missing");
        }
        return value.getAsString();
    }

    /** A finite number of zero or more, also when it is written in quotes. */
    double amount() {
        String text = text().strip();
        if (!text.matches("\\d+(\\.\\d+)?([eE][-+]?\\d+)?") || Double.isInfinite(Double.parseDouble(text))) {
            throw fault("expected a finite number of zero or more, but found " + value);
        }
        return Double.parseDouble(text);
    }

    BadInputException fault(String message) {
        return new BadInputException(
                Diagnostic.error(Place.of(file), (path.isEmpty() ? "" : path + ": ") + message, CODE));
    }
}
