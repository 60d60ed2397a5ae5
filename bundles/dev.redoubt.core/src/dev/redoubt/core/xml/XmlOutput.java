package dev.redoubt.core.xml;

import dev.redoubt.core.format.Printable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * Builds an indented XML document, to be stored as UTF-8. Unlike the JDK's stream writer it keeps the tabs and line
 * ends in attributes, and writes no character that would make the document unreadable.
 */
public final class XmlOutput {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    private final Deque<String> unclosed = new ArrayDeque<>();
    private boolean inTag;

    /** The first character of a text that XML cannot hold, if there is one. */
    public static OptionalInt unwritable(String text) {
        return text.codePoints().filter(XmlOutput::isUnwritable).findFirst();
    }

    /** Starts an element. */
    public XmlOutput open(String name) {
        newLine();
        out.append('<').append(name);
        unclosed.push(name);
        inTag = true;
        return this;
    }

    /**
     * Adds to the element that was just started. An unwritable character becomes a Unicode escape, here and in text.
     */
    public XmlOutput attribute(String name, String value) {
        out.append(' ').append(name).append("=\"");
        escape(value);
        out.append('"');
        return this;
    }

    /** An element that holds nothing but text. */
    public XmlOutput leaf(String name, String text) {
        newLine();
        out.append('<').append(name).append('>');
        escape(text);
        out.append("</").append(name).append('>');
        return this;
    }

    /** Ends the innermost element. */
    public XmlOutput close() {
        String name = unclosed.pop();
        if (inTag) {
            out.append("/>");
            inTag = false;
        } else {
            newLine();
            out.append("</").append(name).append('>');
        }
        return this;
    }

    @Override
    public String toString() {
        return out + "\n";
    }

    private void newLine() {
        out.append(inTag ? ">\n" : "\n").append("  ".repeat(unclosed.size()));
        inTag = false;
    }

    private void escape(String text) {
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.append(literal(c));
            }
        });
    }

    private static String literal(int c) {
        if (isUnwritable(c)) {
            return String.format(Locale.ROOT, "\\u%04X", c);
        }
        String plain = Character.toString(c);
        return Printable.of(plain).equals(plain) ? plain : "&#" + c + ";";
    }

    private static boolean isUnwritable(int c) {
        return c < ' '
                ? c != '\t' && c != '\n' && c != '\r'
                : (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
    }
}
