package dev.redoubt.fitting.growth;

import dev.redoubt.core.estimation.Quantiles;
import dev.redoubt.core.result.Metric;
import dev.redoubt.fitting.search.Roots;
import dev.redoubt.fitting.search.UnivariateMaximum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The curves of a family whose log-likelihood is within the 95% cut of its peak. The range of any figure over them is
 * its profile likelihood interval, with no need to make it a parameter. Figures are monotone in the level, so only the
 * surface of the region is searched.
 *
 * <p>The cut is that of Wilks, "The large-sample distribution of the likelihood ratio for testing composite hypotheses"
 * (1938), and holds only roughly for few failures.
 */
final class LikelihoodRegion {
    /** Half the 95% quantile of chi-squared with one degree of freedom. */
    private static final double DROP = Quantiles.NORMAL * Quantiles.NORMAL / 2;

    private static final double[] ANGLES = UnivariateMaximum.nodes(0, Math.PI, 8);
    /** An extreme is flat, so this error in an angle leaves about its square in a bound. */
    private static final double TOLERANCE = 1e-3;

    private final ProfileObjective profile;
    private final double floor;
    private final Extent ys;
    private final Map<Double, Extent> bands = new HashMap<>();
    private final Map<List<Double>, List<GrowthCurve>> surface = new HashMap<>();

    /** Takes a profile of the likelihood, and its peak over y. */
    LikelihoodRegion(ProfileObjective profile, UnivariateMaximum top) {
        this.profile = profile;
        this.floor = top.height() - DROP;
        this.ys = extent(y -> profile.ridge(y).height(), profile.family.ys, top);
    }

    /** The stretch of a coordinate. The region is round at its ends, so an angle walks it more evenly. */
    private record Extent(double from, double to) {
        double highest(DoubleUnaryOperator f) {
            return from == to
                    ? f.applyAsDouble(from)
                    : UnivariateMaximum.of(angle -> f.applyAsDouble(at(angle)), ANGLES, TOLERANCE)
                            .height();
        }

        private double at(double angle) {
            return Math.min(to, from + (to - from) * (1 - Math.cos(angle)) / 2);
        }
    }

    /** Either end may be infinite. */
    Metric.Interval range(DerivedQuantity figure) {
        return new Metric.Interval(0 - highest(curve -> -figure.of(curve)), highest(figure::of));
    }

    private double highest(ToDoubleFunction<GrowthCurve> figure) {
        return ys.highest(y -> band(y).highest(x -> {
            double highest = Double.NEGATIVE_INFINITY;
            for (GrowthCurve curve : curves(x, y)) {
                highest = Math.max(highest, figure.applyAsDouble(curve));
            }
            return highest;
        }));
    }

    private Extent band(double y) {
        return bands.computeIfAbsent(
                y, unused -> extent(x -> profile.height(x, y), profile.family.xs, profile.ridge(y)));
    }

    private List<GrowthCurve> curves(double x, double y) {
        return surface.computeIfAbsent(List.of(x, y), unused -> {
            double margin = profile.height(x, y) - floor;
            // On the rim, the margin is 0 but for rounding. Between two peaks it may be well below.
            return margin > -1e-4
                    ? profile.family
                            .level(profile.family.shape(x, y), profile.failures)
                            .ends(Math.max(0, margin))
                    : List.of();
        });
    }

    private Extent extent(DoubleUnaryOperator height, double[] nodes, UnivariateMaximum peak) {
        return peak.height() <= floor
                ? new Extent(peak.at(), peak.at())
                : new Extent(rim(height, nodes, peak, 1), rim(height, nodes, peak, -1));
    }

    /** Where the height first reaches the floor, coming from one end of the nodes. */
    private double rim(DoubleUnaryOperator height, double[] nodes, UnivariateMaximum peak, int direction) {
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
