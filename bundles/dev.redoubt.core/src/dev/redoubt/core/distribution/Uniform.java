package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** Every value of a range is equally likely. */
public record Uniform(double min, double max) implements Distribution {
    public Uniform {
        if (!(min >= 0)) {
            throw new IllegalArgumentException(
                    "a uniform time would go below 0: its deviation can be at most its mean / sqrt(3)");
        }
        if (!(min <= max && Double.isFinite(max))) {
            throw new IllegalArgumentException("the min of a uniform time cannot be above its max");
        }
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double variance() {
        return (max - min) * (max - min) / 12;
    }

    @Override
    public double tail(double x) {
        return x >= max ? 0 : Math.min(1, (max - x) / (max - min));
    }

    @Override
    public double below(double x) {
        return x <= min ? 0 : Math.min(1, (x - min) / (max - min));
    }

    @Override
    public double excess(double x) {
        return x <= min ? mean() - x : tail(x) * Math.max(0, max - x) / 2;
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        return () -> min + (max - min) * random.nextDouble();
    }
}
