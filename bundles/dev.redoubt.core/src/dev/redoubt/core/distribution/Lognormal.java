package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A time whose logarithm is normal, with the deviation sigma. */
public record Lognormal(double median, double sigma) implements Distribution {

    public Lognormal {
        ArgumentChecks.positive("the median of a lognormal time", median);
        ArgumentChecks.between("the sigma of a lognormal time", sigma, 1e-4, 10);
    }

    public static Lognormal withMoments(double mean, double deviation) {
        double variation = ArgumentChecks.variation(mean, deviation);
        return new Lognormal(mean / StrictMath.hypot(1, variation), Math.sqrt(StrictMath.log1p(variation * variation)));
    }

    @Override
    public double mean() {
        return median * StrictMath.exp(sigma * sigma / 2);
    }

    @Override
    public double variance() {
        return mean() * mean() * StrictMath.expm1(sigma * sigma);
    }

    @Override
    public double tail(double x) {
        return normalTail(score(x));
    }

    @Override
    public double below(double x) {
        return normalTail(-score(x));
    }

    @Override
    public double excess(double x) {
        return Math.max(0, mean() * normalTail(score(x) - sigma) - x * tail(x));
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        return () -> median * StrictMath.exp(sigma * normal.sample());
    }

    private double score(double x) {
        return StrictMath.log(Math.max(0, x) / median) / sigma;
    }

    private static double normalTail(double score) {
        return Erf.erfc(score / Math.sqrt(2)) / 2;
    }
}
