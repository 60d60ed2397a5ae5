package dev.redoubt.fitting.growth;

import dev.redoubt.core.estimation.Quantiles;
import dev.redoubt.core.result.Metric;
import dev.redoubt.fitting.search.Peak;
import dev.redoubt.fitting.search.Roots;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The curves of a family whose log-likelihood is within the 95% cut of its peak. The range of any figure over them is
 * its profile likelihood interval, with no need to make it a parameter. Figures are monotone in the level, so only the
 * surface of the region is searched.
 */
final class Region {
    /** Half the 95% quantile of chi-squared with one degree of freedom. */
    private static final double DROP = Quantiles.NORMAL * Quantiles.NORMAL / 2;

    private static final double[] ANGLES = Peak.nodes(0, Math.PI, 8);
    /** An extreme is flat, so this error in an angle leaves about its square in a bound. */
    private static final double TOLERANCE = 1e-3;

    private final Landscape landscape;
    private final double floor;
    private final Extent ys;
    private final Map<Double, Extent> bands = new HashMap<>();
    private final Map<List<Double>, List<Curve>> surface = new HashMap<>();

    /** Takes a landscape of the likelihood, and its peak over y. */
    Region(Landscape landscape, Peak top) {
        this.landscape = landscape;
        this.floor = top.height() - DROP;
        this.ys = extent(y -> landscape.ridge(y).height(), landscape.family.ys, top);
    }

    /** The stretch of a coordinate. The region is round at its ends, so an angle walks it more evenly. */
    private record Extent(double from, double to) {
        double highest(DoubleUnaryOperator f) {
            return from == to
                    ? f.applyAsDouble(from)
                    : Peak.of(angle -> f.applyAsDouble(at(angle)), ANGLES, TOLERANCE)
                            .height();
        }

        private double at(double angle) {
            return Math.min(to, from + (to - from) * (1 - Math.cos(angle)) / 2);
        }
    }

    /** Either end may be infinite. */
    Metric.Interval range(Figure figure) {
        return new Metric.Interval(0 - highest(curve -> -figure.of(curve)), highest(figure::of));
    }

    private double highest(ToDoubleFunction<Curve> figure) {
        return ys.highest(y -> band(y).highest(x -> {
            double highest = Double.NEGATIVE_INFINITY;
            for (Curve curve : curves(x, y)) {
                highest = Math.max(highest, figure.applyAsDouble(curve));
            }
            return highest;
        }));
    }

    private Extent band(double y) {
        return bands.computeIfAbsent(
                y, unused -> extent(x -> landscape.height(x, y), landscape.family.xs, landscape.ridge(y)));
    }

    private List<Curve> curves(double x, double y) {
        return surface.computeIfAbsent(List.of(x, y), unused -> {
            double margin = landscape.height(x, y) - floor;
            // On the rim, the margin is 0 but for rounding. Between two peaks it may be well below.
            return margin > -1e-4
                    ? landscape
                            .family
                            .level(landscape.family.shape(x, y), landscape.failures)
                            .ends(Math.max(0, margin))
                    : List.of();
        });
    }

    private Extent extent(DoubleUnaryOperator height, double[] nodes, Peak peak) {
        return peak.height() <= floor
                ? new Extent(peak.at(), peak.at())
                : new Extent(rim(height, nodes, peak, 1), rim(height, nodes, peak, -1));
    }

    /** Where the height first reaches the floor, coming from one end of the nodes. */
    private double rim(DoubleUnaryOperator height, double[] nodes, Peak peak, int direction) {
        DoubleUnaryOperator margin = at -> height.applyAsDouble(at) - floor;
        int first = direction > 0 ? 0 : nodes.length - 1;
        for (int i = first; ; i += direction) {
            boolean passed = direction * (nodes[i] - peak.at()) >= 0;
            if (passed || margin.applyAsDouble(nodes[i]) >= 0) {
                return i == first
                        ? nodes[i]
                        : Roots.between(margin, nodes[i - direction], passed ? peak.at() : nodes[i]);
            }
        }
    }
}
