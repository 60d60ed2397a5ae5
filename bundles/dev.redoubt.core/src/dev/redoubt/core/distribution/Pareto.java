package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A time of at least the scale, with a tail that falls like a power. */
public record Pareto(double shape, double scale) implements Distribution {

    public Pareto {
        ArgumentChecks.between("the shape of a Pareto time", shape, 0.05, 10_000);
        ArgumentChecks.positive("the scale of a Pareto time", scale);
    }

    public static Pareto withMoments(double mean, double deviation) {
        double shape = 1 + StrictMath.hypot(1, 1 / ArgumentChecks.variation(mean, deviation));
        return new Pareto(shape, mean * (shape - 1) / shape);
    }

    @Override
    public double mean() {
        return shape > 1 ? scale * shape / (shape - 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double variance() {
        return shape > 2 ? mean() * mean() / (shape * (shape - 2)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double tail(double x) {
        return x <= scale ? 1 : StrictMath.pow(scale / x, shape);
    }

    @Override
    public double below(double x) {
        return x <= scale ? 0 : -StrictMath.expm1(-shape * StrictMath.log1p((x - scale) / scale));
    }

    @Override
    public double excess(double x) {
        return x <= scale || shape <= 1 ? mean() - x : x * tail(x) / (shape - 1);
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        ZigguratSampler.Exponential standard = ZigguratSampler.Exponential.of(random);
        return () -> scale * StrictMath.exp(standard.sample() / shape);
    }

    @Override
    public double finestScale() {
        return scale / shape;
    }
}
