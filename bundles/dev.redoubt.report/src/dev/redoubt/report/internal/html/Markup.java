package dev.redoubt.report.internal.html;

import com.google.gson.JsonElement;
import dev.redoubt.report.internal.EscapedText;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds HTML and SVG. It escapes all text and attribute values, so no caller can forget to. A tag may carry classes,
 * as in {@code "p.note.small"}; attributes follow it as names and values in turn.
 */
final class Markup {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> unclosed = new ArrayDeque<>();

    Markup open(String tag, String... attributes) {
        unclosed.push(start(tag, attributes));
        return this;
    }

    Markup close() {
        out.append("</").append(unclosed.pop()).append('>');
        return this;
    }

    /** An element that has no end tag in HTML, such as {@code meta}. */
    Markup single(String tag, String... attributes) {
        start(tag, attributes);
        return this;
    }

    /** An element that holds nothing but text. */
    Markup leaf(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** The same, or nothing if the text is empty. */
    Markup optional(String tag, String text) {
        return text.isEmpty() ? this : leaf(tag, text);
    }

    Markup text(String text) {
        String shown = EscapedText.lines(text);
        for (int i = 0; i < shown.length(); i++) {
            char c = shown.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.append(c);
            }
        }
        return this;
    }

    /** Data for the page's scripts. With no less-than sign in it, nothing can end the element early. */
    Markup data(String role, JsonElement json) {
        open("script." + role, "type", "application/json");
        out.append(json.toString().replace("<", "\\u003C"));
        return close();
    }

    /** A script or a style sheet of this bundle; never users' text. */
    Markup code(String tag, String source) {
        open(tag);
        out.append(source);
        return close();
    }

    Markup append(Markup other) {
        out.append(other.out);
        return this;
    }

    int length() {
        return out.length();
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private String start(String tag, String... attributes) {
        int dot = tag.indexOf('.');
        String name = dot < 0 ? tag : tag.substring(0, dot);
        out.append('<').append(name);
        if (dot >= 0) {
            attribute("class", tag.substring(dot + 1).replace('.', ' '));
        }
        for (int i = 0; i < attributes.length; i += 2) {
            attribute(attributes[i], attributes[i + 1]);
        }
        out.append('>');
        return name;
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"");
        text(value);
        out.append('"');
    }
}
