package dev.redoubt.core.distribution;

import static org.apache.commons.math3.special.Gamma.logGamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A lifetime whose hazard rises with age if the shape is above 1, and falls if it is below. */
public record Weibull(double shape, double scale) implements Distribution {

    private static final double LEAST_SHAPE = 0.05;
    private static final double MOST_SHAPE = 10_000;

    public Weibull {
        ArgumentChecks.between("the shape of a Weibull time", shape, LEAST_SHAPE, MOST_SHAPE);
        ArgumentChecks.positive("the scale and the mean of a Weibull time", scale);
    }

    public static Weibull withMean(double shape, double mean) {
        return new Weibull(shape, mean / new Weibull(shape, 1).mean());
    }

    public static Weibull withMoments(double mean, double deviation) {
        double variation = ArgumentChecks.variation(mean, deviation);
        double wanted = StrictMath.log1p(variation * variation);
        return withMean(
                new BrentSolver(1e-14, 1e-14, 0).solve(1000, shape -> spread(shape) - wanted, LEAST_SHAPE, MOST_SHAPE),
                mean);
    }

    @Override
    public double mean() {
        return scale * StrictMath.exp(logGamma(1 + 1 / shape));
    }

    @Override
    public double variance() {
        return mean() * mean() * StrictMath.expm1(spread(shape));
    }

    @Override
    public double tail(double x) {
        return StrictMath.exp(-hazard(x));
    }

    @Override
    public double below(double x) {
        return -StrictMath.expm1(-hazard(x));
    }

    @Override
    public double excess(double x) {
        double hazard = hazard(x);
        // With a large shape the hazard underflows well above 0.
        if (hazard < 1e-17) {
            return mean() - x;
        }
        return hazard > 1000 ? 0 : mean() * regularizedGammaQ(1 / shape, hazard);
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        ZigguratSampler.Exponential standard = ZigguratSampler.Exponential.of(random);
        return () -> scale * StrictMath.pow(standard.sample(), 1 / shape);
    }

    private double hazard(double x) {
        return x <= 0 ? 0 : StrictMath.pow(x / scale, shape);
    }

    /** The logarithm of the second moment over the squared mean. */
    private static double spread(double shape) {
        return logGamma(1 + 2 / shape) - 2 * logGamma(1 + 1 / shape);
    }
}
