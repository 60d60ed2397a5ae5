package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Gumbel's distribution of a largest value. A value below 0 counts as 0. */
public record ExtremeValue(double location, double scale) implements Distribution {

    private static final double EULER = 0.5772156649015329;

    /** From this argument on, the exponential integral is below rounding. */
    private static final double LARGE = 40;

    public ExtremeValue {
        if (!(location >= 0 && Double.isFinite(location))) {
            throw new IllegalArgumentException(
                    "an extreme value time would too often be below 0: its location cannot be negative");
        }
        ArgumentChecks.positive("the scale of an extreme value time", scale);
    }

    /** The moments are those before values below 0 are raised. */
    public static ExtremeValue withMoments(double mean, double deviation) {
        double scale = mean * ArgumentChecks.variation(mean, deviation) * Math.sqrt(6) / Math.PI;
        return new ExtremeValue(mean - EULER * scale, scale);
    }

    @Override
    public double mean() {
        return excess(0);
    }

    @Override
    public double variance() {
        if (intensity(0) > LARGE) {
            return Math.PI * Math.PI * scale * scale / 6;
        }
        double square = 2
                * new IterativeLegendreGaussIntegrator(16, 1e-12, 0)
                        .integrate(100_000, this::excess, 0, location + LARGE * scale);
        return square - mean() * mean();
    }

    @Override
    public double tail(double x) {
        return x < 0 ? 1 : -StrictMath.expm1(-intensity(x));
    }

    @Override
    public double below(double x) {
        return x <= 0 ? 0 : StrictMath.exp(-intensity(x));
    }

    @Override
    public double excess(double x) {
        double y = intensity(x);
        if (y > LARGE) {
            return location + EULER * scale - x;
        }
        // The entire exponential integral, as the mean harmonic number of a Poisson count: no term cancels another.
        double sum = 0;
        double harmonic = 0;
        double poisson = StrictMath.exp(-y);
        for (int k = 1; k < 20 + 3 * y; k++) {
            harmonic += 1.0 / k;
            poisson *= y / k;
            sum += harmonic * poisson;
        }
        return scale * sum;
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        ZigguratSampler.Exponential standard = ZigguratSampler.Exponential.of(random);
        return () -> Math.max(0, location - scale * StrictMath.log(standard.sample()));
    }

    @Override
    public double finestScale() {
        return scale;
    }

    private double intensity(double x) {
        return StrictMath.exp((location - x) / scale);
    }
}
