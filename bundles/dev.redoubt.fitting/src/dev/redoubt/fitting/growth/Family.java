package dev.redoubt.fitting.growth;

import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.fitting.search.UnivariateMaximum;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The shapes that a model allows, by two coordinates: x says how fast the rate falls, with 0 for not at all, and y how
 * its course bends. Each has nodes for a search to start from, and a single node if the model lacks it.
 */
final class Family {
    /** The greatest ln(1 + u). The likelihood of data that ask for more has no maximum to speak of. */
    private static final double STEEPEST = 200;

    private static final double LOG_POWER = 5;
    private static final double[] FIXED = {0};

    final GrowthModel model;
    final double[] xs;
    final double[] ys;

    Family(GrowthModel model) {
        this.model = model;
        this.xs = switch (model) {
            case NO_GROWTH, POWER_LAW -> FIXED;
            case CONSTANT_REMOVAL, LINEAR_REMOVAL -> UnivariateMaximum.nodes(0, 1, 4);
            case GOEL_OKUMOTO, DELAYED_S_SHAPED, WEIBULL, EXPONENTIAL_REMOVAL -> steepening(8);
            // These likelihoods may have several peaks.
            case MUSA_OKUMOTO, JELINSKI_MORANDA -> steepening(100);
        };
        this.ys = switch (model) {
            case WEIBULL, POWER_LAW -> UnivariateMaximum.nodes(-LOG_POWER, LOG_POWER, 20);
            case LINEAR_REMOVAL -> UnivariateMaximum.nodes(0, 1, 4);
            default -> FIXED;
        };
    }

    private static double[] steepening(int gaps) {
        return Arrays.stream(UnivariateMaximum.nodes(0, 1, gaps))
                .map(share -> STEEPEST * share * share * share)
                .toArray();
    }

    /** How many parameters the model has, its level included. */
    int parameterCount() {
        return 1 + (xs.length > 1 ? 1 : 0) + (ys.length > 1 ? 1 : 0);
    }

    /** Whether the coordinates' far ends are values like any other, and not limits. */
    boolean isClosed() {
        return model == GrowthModel.CONSTANT_REMOVAL || model == GrowthModel.LINEAR_REMOVAL;
    }

    IntensityShape shape(double x, double y) {
        double u = Math.expm1(x);
        return switch (model) {
            case JELINSKI_MORANDA, GOEL_OKUMOTO, EXPONENTIAL_REMOVAL, NO_GROWTH -> new IntensityShape.Exponential(u);
            case MUSA_OKUMOTO -> new IntensityShape.Logarithmic(u);
            case DELAYED_S_SHAPED -> new IntensityShape.Delayed(u);
            case WEIBULL, POWER_LAW -> new IntensityShape.Warped(new IntensityShape.Exponential(u), Math.exp(y));
            case CONSTANT_REMOVAL, LINEAR_REMOVAL -> new IntensityShape.Slowing(x, y);
        };
    }

    CountLikelihood level(IntensityShape shape, NormalizedHistory failures) {
        return model == GrowthModel.JELINSKI_MORANDA
                ? new CountLikelihood.Finite((IntensityShape.Exponential) shape, failures.total)
                : new CountLikelihood.Poisson(shape, failures.total);
    }

    /** Whether a failure at time 0 makes the likelihood 0, or lets it grow without bound. */
    boolean isSingularAtZero() {
        return switch (model) {
            case MUSA_OKUMOTO, DELAYED_S_SHAPED, WEIBULL, POWER_LAW -> true;
            default -> false;
        };
    }

    /**
     * Whether the likelihood peaks at some x above 0, where that is known exactly: it does if the failures come
     * earlier, on average, than they would at x = 0. For Jelinski and Moranda's model this is Littlewood and Verrall's
     * condition.
     */
    Optional<Boolean> showsGrowth(NormalizedHistory failures) {
        double n = failures.total;
        OptionalDouble withoutGrowth = switch (model) {
            case GOEL_OKUMOTO, EXPONENTIAL_REMOVAL, CONSTANT_REMOVAL -> OptionalDouble.of(n / 2);
            case JELINSKI_MORANDA -> failures.grouped ? OptionalDouble.empty() : OptionalDouble.of((n + 1) / 2);
            case DELAYED_S_SHAPED -> failures.grouped ? OptionalDouble.empty() : OptionalDouble.of(2 * n / 3);
            default -> OptionalDouble.empty();
        };
        return withoutGrowth.stream()
                .mapToObj(sum -> failures.sumOfTimes < sum * (1 - 1e-12))
                .findFirst();
    }
}
