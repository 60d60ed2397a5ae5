package dev.redoubt.core.format;

import java.util.regex.Pattern;

/** How the language writes a name, for whatever prints model text. */
public final class NameToken {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private NameToken() {}

    /** The name itself if it is a plain word, otherwise the name in quotes. */
    public static String of(String name) {
        return PLAIN.matcher(name).matches() && !name.equals("not") ? name : quoted(name);
    }

    /** Any text in quotes, with escapes. */
    public static String quoted(String text) {
        return '"' + Printable.of(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
}
