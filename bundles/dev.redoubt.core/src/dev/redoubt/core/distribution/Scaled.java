package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** Another time, multiplied by a factor. */
public record Scaled(Distribution base, double factor) implements Distribution {
    public Scaled {
        ArgumentChecks.positive("a factor", factor);
    }

    @Override
    public double mean() {
        return factor * base.mean();
    }

    @Override
    public double variance() {
        return factor * factor * base.variance();
    }

    @Override
    public double tail(double x) {
        return base.tail(x / factor);
    }

    @Override
    public double below(double x) {
        return base.below(x / factor);
    }

    @Override
    public double excess(double x) {
        return factor * base.excess(x / factor);
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        DoubleSupplier unscaled = base.sampler(random);
        return () -> factor * unscaled.getAsDouble();
    }

    @Override
    public double finestScale() {
        return factor * base.finestScale();
    }
}
