package dev.redoubt.core.result;

import dev.redoubt.core.units.Unit;
import java.util.List;

/** A Gantt chart: bars in lanes over time. Bars of one lane overlap only where the resource has no contention. */
public record Timeline(String title, String caption, Unit timeUnit, List<String> lanes, List<Bar> bars)
        implements Chart {
    public Timeline {
        lanes = List.copyOf(lanes);
        bars = List.copyOf(bars);
    }

    /** How much attention a bar deserves. */
    public enum Style {
        /** The work itself. It may take no time. */
        PRIMARY,
        /** Work in support of it, such as a transfer. */
        SECONDARY,
        /** An instant, such as a routing operation. */
        MARKER
    }

    /**
     * A bar.
     *
     * @param lane a position in the list of lanes
     * @param group bars with the same number, from 0, belong together and share a colour
     * @param detail one more line about it, or empty
     */
    public record Bar(int lane, double start, double end, String label, int group, Style style, String detail) {}
}
