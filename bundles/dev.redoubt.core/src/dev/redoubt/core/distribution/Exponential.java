package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The distribution without memory. */
public record Exponential(double mean) implements Distribution {
    public Exponential {
        if (!(mean > 0 && Double.isFinite(mean))) {
            throw new IllegalArgumentException("the mean and the rate of an exponential time must be more than 0");
        }
    }

    @Override
    public double variance() {
        return mean * mean;
    }

    @Override
    public double tail(double x) {
        return x <= 0 ? 1 : StrictMath.exp(-x / mean);
    }

    @Override
    public double below(double x) {
        return x <= 0 ? 0 : -StrictMath.expm1(-x / mean);
    }

    @Override
    public double excess(double x) {
        return mean * tail(x);
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        ZigguratSampler.Exponential standard = ZigguratSampler.Exponential.of(random);
        return () -> mean * standard.sample();
    }
}
