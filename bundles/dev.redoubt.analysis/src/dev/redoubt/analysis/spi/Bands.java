package dev.redoubt.analysis.spi;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Plot;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;

/** Curves of estimates, each between the bounds of its intervals. */
public final class Bands {
    private Bands() {}

    /** The line through some estimates, by their x, and then its two bounds. */
    public static List<Plot.Series> of(String name, SortedMap<Double, Estimate> values) {
        return List.of(
                series(name, Plot.Style.LINE, values, Estimate::value),
                series(name + ", lower bound", Plot.Style.BOUND, values, Estimate::low),
                series(name + ", upper bound", Plot.Style.BOUND, values, Estimate::high));
    }

    private static Plot.Series series(
            String name, Plot.Style style, SortedMap<Double, Estimate> values, ToDoubleFunction<Estimate> part) {
        return new Plot.Series(
                name,
                style,
                values.entrySet().stream()
                        .map(point -> new Plot.Point(
                                point.getKey(), part.applyAsDouble(point.getValue()), "", Optional.empty()))
                        .toList());
    }
}
