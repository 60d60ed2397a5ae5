package dev.redoubt.report.internal.layout;

import dev.redoubt.report.internal.Literal;
import dev.redoubt.report.internal.TextGrid;

/** The text in a diagram. Its width is an estimate, so that a layout does not depend on the fonts installed. */
public final class Labels {
    private static final int LONGEST = 36;

    private Labels() {}

    /** What a diagram shows of a text. A long one loses its middle, since names tend to differ at their ends. */
    public static String shown(String text) {
        String line = Literal.line(text);
        if (line.codePointCount(0, line.length()) <= LONGEST) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, LONGEST / 2)) + "…"
                + line.substring(line.offsetByCodePoints(line.length(), 1 - LONGEST / 2));
    }

    /** The width of what is shown of a text, in a sans-serif font of the given size. */
    static double width(String text, int fontSize) {
        String shown = shown(text);
        double ems = 0.58 * TextGrid.width(shown);
        for (int i = 0; i < shown.length(); i++) {
            char c = shown.charAt(i);
            if ("mwMW@%…".indexOf(c) >= 0) {
                ems += 0.36;
            } else if (Character.isUpperCase(c)) {
                ems += 0.14;
            }
        }
        return Math.ceil(ems * fontSize);
    }
}
