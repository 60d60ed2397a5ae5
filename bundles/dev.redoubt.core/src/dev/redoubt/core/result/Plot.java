package dev.redoubt.core.result;

import dev.redoubt.core.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Points and curves over two axes. */
public record Plot(String title, String caption, Axis x, Axis y, List<Series> series) implements Chart {
    public Plot {
        series = List.copyOf(series);
    }

    /** An axis. On a logarithmic one, every value is positive. */
    public record Axis(String label, Unit unit, boolean logarithmic) {}

    /** How the points of a series are joined. */
    public enum Style {
        /** Not at all. */
        POINTS,
        /** By straight lines. */
        LINE,
        /** Each y holds until the next x. */
        STEPS,
        /** By a faint line: one side of the interval of the last series before it that is not a bound. */
        BOUND
    }

    /** Points in ascending order of x. */
    public record Series(String name, Style style, List<Point> points) {
        public Series {
            points = List.copyOf(points);
        }
    }

    /**
     * A point.
     *
     * @param label what it is, or empty
     * @param detail the chart that the reader can open from it, made only if a renderer asks
     */
    public record Point(double x, double y, String label, Optional<Supplier<Chart>> detail) {}
}
