package dev.redoubt.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Prints headings and tables, ready for the docs. */
public final class Markdown {
    private Markdown() {}

    /** Starts a table under a heading. */
    public static void table(String title, List<String> columns) {
        System.out.println("\n### " + title + "\n");
        row(columns);
        System.out.println("|" + String.join("|", Collections.nCopies(columns.size(), "---")) + "|");
    }

    public static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** A first cell followed by others. */
    public static List<String> cells(String first, List<String> others) {
        List<String> cells = new ArrayList<>(List.of(first));
        cells.addAll(others);
        return cells;
    }

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
