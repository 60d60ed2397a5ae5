package dev.redoubt.fitting.growth;

import dev.redoubt.core.Progress;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion.Estimator;
import dev.redoubt.fitting.search.UnivariateMaximum;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * An estimator's objective over the shapes of a family, with the level profiled out: set to its best for each shape.
 * That leaves at most two coordinates to search.
 */
final class ProfileObjective {
    private static final double TOLERANCE = 1e-8;
    private static final String NO_GROWTH = "no finite estimate: to this model, the failures show no growth";
    private static final String CROWDED = "no finite estimate: the failures are too close together";

    final Family family;
    final NormalizedHistory failures;
    private final Estimator estimator;
    private final Progress progress;
    private final double[] cumulative;
    private final Map<Double, UnivariateMaximum> ridges = new HashMap<>();

    ProfileObjective(Family family, NormalizedHistory failures, Estimator estimator, Progress progress) {
        this.family = family;
        this.failures = failures;
        this.estimator = estimator;
        this.progress = progress;
        this.cumulative = failures.cumulative();
    }

    /** Higher is better. For the likelihood, it is the logarithm without {@link NormalizedHistory#constant}. */
    double height(double x, double y) {
        progress.checkCancelled();
        IntensityShape shape = family.shape(x, y);
        return switch (estimator) {
            case LIKELIHOOD -> {
                CountLikelihood level = family.level(shape, failures);
                yield shape.logLikelihood(failures) + level.height(level.best());
            }
            case LEAST_SQUARES -> -squares(shape);
            case MOMENTS -> -mismatch((IntensityShape.Removal) shape);
        };
    }

    /** The best x for a y. */
    UnivariateMaximum ridge(double y) {
        return ridges.computeIfAbsent(y, unused -> peak(x -> height(x, y), family.xs));
    }

    Optimum estimate() {
        int needed = family.parameterCount();
        if (failures.total < needed || failures.times.length < needed) {
            return new Optimum.None("no estimate: there are too few failures or periods");
        }
        if (!failures.grouped && failures.times[0] == 0 && family.isSingularAtZero()) {
            return new Optimum.None("no finite estimate: a failure is at time 0");
        }
        if (family.model == GrowthModel.WEIBULL && failures.isConcentrated()) {
            return new Optimum.None(CROWDED);
        }
        UnivariateMaximum top = peak(y -> ridge(y).height(), family.ys);
        double y = top.at();
        double x = ridge(y).at();
        double floor = top.height() - (estimator == Estimator.LIKELIHOOD ? 1e-12 * failures.total : 1e-15);
        if (!family.isClosed() && runsAway(x, y, floor)) {
            return new Optimum.None(CROWDED);
        }
        Optional<Boolean> known = estimator == Estimator.LIKELIHOOD ? family.showsGrowth(failures) : Optional.empty();
        if (family.xs.length > 1 && !known.orElseGet(() -> height(0, y) < floor)) {
            String powerLaw =
                    "no finite estimate: the best number of faults is unlimited, which is the power-law model";
            return new Optimum.Limit(family.model == GrowthModel.WEIBULL ? powerLaw : NO_GROWTH, top);
        }
        if (family.model == GrowthModel.LINEAR_REMOVAL && ridge(0).height() >= floor) {
            return new Optimum.Limit(
                    "no finite estimate: removal does not slow, which is the constant-removal model", top);
        }
        // Growth that is proved but too slight for the search to see is given the least steepness that it resolves.
        IntensityShape shape = family.shape(family.xs.length > 1 ? Math.max(x, TOLERANCE) : x, y);
        CountLikelihood level = family.level(shape, failures);
        return new Optimum.Found(
                estimator == Estimator.LEAST_SQUARES
                        ? new GrowthCurve.Poisson(shape, amplitude(masses(shape)))
                        : level.curve(level.best()),
                top);
    }

    /** Whether a far end of a coordinate is as good as the peak. */
    private boolean runsAway(double x, double y, double floor) {
        double steepest = family.xs[family.xs.length - 1];
        if (family.xs.length > 1 && (x > 0.99 * steepest || height(steepest, y) >= floor)) {
            return true;
        }
        return family.ys.length > 1
                && Math.max(
                                ridge(family.ys[0]).height(),
                                ridge(family.ys[family.ys.length - 1]).height())
                        >= floor;
    }

    private static UnivariateMaximum peak(DoubleUnaryOperator f, double[] nodes) {
        return UnivariateMaximum.of(f, nodes, TOLERANCE).sharpened(f, nodes[0], nodes[nodes.length - 1]);
    }

    /** The mean square by which the expected failures miss the running total, as shares of all failures. */
    private double squares(IntensityShape shape) {
        double[] masses = masses(shape);
        double amplitude = amplitude(masses);
        double sum = 0;
        for (int i = 0; i < masses.length; i++) {
            double miss = (cumulative[i] - amplitude * masses[i]) / failures.total;
            sum += miss * miss;
        }
        return sum / masses.length;
    }

    private double[] masses(IntensityShape shape) {
        double[] masses = new double[cumulative.length];
        Arrays.setAll(masses, i -> shape.mass(0, failures.times[i]));
        return masses;
    }

    private double amplitude(double[] masses) {
        double cross = 0;
        double square = 0;
        for (int i = 0; i < masses.length; i++) {
            cross += cumulative[i] * masses[i];
            square += masses[i] * masses[i];
        }
        return cross / square;
    }

    /** It is 0 where the moments of the failure times agree. Grouped failures count at their middles, on both sides. */
    private double mismatch(IntensityShape.Removal shape) {
        double sum = 0;
        for (int power = 1; power < family.parameterCount(); power++) {
            double seen = 0;
            double expected = failures.grouped ? 0 : shape.moment(power);
            for (int i = 0; i < failures.times.length; i++) {
                double term = power == 1 ? failures.middle(i) : failures.middle(i) * failures.middle(i);
                seen += failures.counts[i] * term;
                expected += failures.grouped ? shape.mass(failures.start(i), failures.times[i]) * term : 0;
            }
            sum += Math.pow(seen / failures.total - expected / shape.mass(0, 1), 2);
        }
        return sum;
    }
}
