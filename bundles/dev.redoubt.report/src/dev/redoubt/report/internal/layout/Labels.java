package dev.redoubt.report.internal.layout;

import dev.redoubt.core.result.Network;
import dev.redoubt.report.internal.EscapedText;
import dev.redoubt.report.internal.TextGrid;
import dev.redoubt.report.internal.layout.NetworkGeometry.Box;

/** The text in a diagram. Its width is an estimate, so that a layout does not depend on the fonts installed. */
public final class Labels {
    public static final int LABEL_FONT_SIZE = 13;
    public static final int DETAIL_FONT_SIZE = 11;

    private static final int LONGEST = 36;
    private static final int MOST_EDGE_LABELS = 24;

    private Labels() {}

    /** What a diagram shows of a text. A long one loses its middle, since names tend to differ at their ends. */
    public static String shown(String text) {
        String line = EscapedText.line(text);
        if (line.codePointCount(0, line.length()) <= LONGEST) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, LONGEST / 2)) + "…"
                + line.substring(line.offsetByCodePoints(line.length(), 1 - LONGEST / 2));
    }

    /** Whether the edge labels are few enough to draw without clutter. */
    static boolean fitOnEdges(Network network) {
        return network.edges().stream().filter(edge -> !edge.label().isEmpty()).count() <= MOST_EDGE_LABELS;
    }

    /** The room that a node needs. */
    static Box box(Network.Node node) {
        double text = Math.max(width(node.label(), LABEL_FONT_SIZE), width(node.detail(), DETAIL_FONT_SIZE));
        return new Box(0, 0, Math.max(48, text + 20), node.detail().isEmpty() ? 30 : 40);
    }

    /** The room that an edge's label needs. */
    static Box box(Network.Edge edge) {
        return new Box(0, 0, width(edge.label(), DETAIL_FONT_SIZE) + 4, DETAIL_FONT_SIZE + 3);
    }

    private static double width(String text, int fontSize) {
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
