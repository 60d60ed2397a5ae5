package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** Always the same value. */
public record Constant(double value) implements Distribution {
    public Constant {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("a time must be finite and not negative");
        }
    }

    @Override
    public double mean() {
        return value;
    }

    @Override
    public double variance() {
        return 0;
    }

    @Override
    public double tail(double x) {
        return x < value ? 1 : 0;
    }

    @Override
    public double below(double x) {
        return value < x ? 1 : 0;
    }

    @Override
    public double excess(double x) {
        return Math.max(0, value - x);
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        return () -> value;
    }
}
