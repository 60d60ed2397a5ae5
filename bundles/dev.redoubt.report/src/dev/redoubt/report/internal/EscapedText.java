package dev.redoubt.report.internal;

import dev.redoubt.core.format.Printable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Users' text, with a Unicode escape for each character that would act instead of show, or that no file can hold. */
public final class EscapedText {
    /** A well-formed surrogate pair is one code point to a pattern, so only lone halves match. */
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

    private static final Pattern BETWEEN_BREAKS = Pattern.compile("[^\\n\\t]+");

    private EscapedText() {}

    /** The text on one line. */
    public static String line(String text) {
        if (isPlain(text, ' ')) {
            return text;
        }
        return UNWRITABLE
                .matcher(Printable.of(text))
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04X", (int) found.group().charAt(0)));
    }

    /** The text with its tabs and line breaks, the latter as line feeds. */
    public static String lines(String text) {
        if (isPlain(text, '\n')) {
            return text;
        }
        return BETWEEN_BREAKS
                .matcher(text.replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll(found -> Matcher.quoteReplacement(line(found.group())));
    }

    private static boolean isPlain(String text, char alsoPlain) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' || c > '~') && c != alsoPlain) {
                return false;
            }
        }
        return true;
    }
}
