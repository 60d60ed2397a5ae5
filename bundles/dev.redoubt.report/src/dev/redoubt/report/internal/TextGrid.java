package dev.redoubt.report.internal;

import java.util.List;
import java.util.function.IntPredicate;

/** Aligns rows of cells for a font of fixed width. */
public final class TextGrid {
    /** One long name overflows its own row rather than widen all the others. */
    private static final int WIDEST_COLUMN = 48;

    private TextGrid() {}

    /** One line for each row. The rows are of equal length. */
    public static List<String> align(List<List<String>> rows, IntPredicate toTheRight) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, width(row.get(i))));
            }
        }
        return rows.stream().map(row -> line(row, widths, toTheRight)).toList();
    }

    /** The count of character cells that a text takes: none for an accent, two for an ideograph or an emoji. */
    public static int width(String text) {
        return text.codePoints().map(TextGrid::cells).sum();
    }

    private static String line(List<String> row, int[] widths, IntPredicate toTheRight) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                String padding = " ".repeat(Math.max(0, widths[i] - width(row.get(i))));
                line.append(toTheRight.test(i) ? padding + row.get(i) : row.get(i) + padding);
                line.append("  ");
            }
        }
        return line.toString().stripTrailing();
    }

    private static int cells(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
        return wide ? 2 : 1;
    }
}
