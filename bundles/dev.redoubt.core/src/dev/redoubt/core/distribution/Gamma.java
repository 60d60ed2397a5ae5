package dev.redoubt.core.distribution;

import static org.apache.commons.math3.special.Gamma.regularizedGammaP;
import static org.apache.commons.math3.special.Gamma.regularizedGammaQ;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** For a whole shape, the sum of that many exponential times whose mean is the scale. */
public record Gamma(double shape, double scale) implements Distribution {

    public Gamma {
        ArgumentChecks.between("the shape of a gamma time", shape, 1e-4, 1e6);
        ArgumentChecks.positive("the scale and the mean of a gamma time", scale);
    }

    public static Gamma withMoments(double mean, double deviation) {
        double inverse = 1 / ArgumentChecks.variation(mean, deviation);
        return new Gamma(inverse * inverse, mean / (inverse * inverse));
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double variance() {
        return shape * scale * scale;
    }

    @Override
    public double tail(double x) {
        return x <= 0 ? 1 : regularizedGammaQ(shape, standard(x));
    }

    @Override
    public double below(double x) {
        return x <= 0 ? 0 : regularizedGammaP(shape, standard(x));
    }

    @Override
    public double excess(double x) {
        return Math.max(0, mean() * regularizedGammaQ(shape + 1, standard(x)) - x * tail(x));
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale)::sample;
    }

    /** Cut where every tail is 0, since the library's continued fraction diverges at infinity. */
    private double standard(double x) {
        return Math.min(x / scale, 1e9);
    }
}
