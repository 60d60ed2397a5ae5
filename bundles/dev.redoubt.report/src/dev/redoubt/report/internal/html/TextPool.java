package dev.redoubt.report.internal.html;

import com.google.gson.JsonArray;
import dev.redoubt.report.internal.EscapedText;
import java.util.LinkedHashMap;
import java.util.Map;

/** The texts of all timelines on a page, each stored once: dozens of timelines may name the same things. */
final class TextPool {
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private long length;

    int positionOf(String text) {
        Integer known = positions.putIfAbsent(text, positions.size());
        if (known != null) {
            return known;
        }
        length += text.length();
        return positions.size() - 1;
    }

    /** The count of characters stored so far. */
    long length() {
        return length;
    }

    JsonArray toJson() {
        JsonArray texts = new JsonArray();
        positions.keySet().forEach(text -> texts.add(EscapedText.line(text)));
        return texts;
    }
}
