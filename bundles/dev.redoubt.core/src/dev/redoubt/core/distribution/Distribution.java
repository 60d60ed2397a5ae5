package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** The distribution of a time that is never negative. */
public sealed interface Distribution
        permits Constant,
                Empirical,
                Exponential,
                ExtremeValue,
                Gamma,
                Lognormal,
                Mixture,
                Pareto,
                Scaled,
                Uniform,
                Weibull {
    /** Infinite for some heavy tails, as the variance is. */
    double mean();

    double variance();

    /** The probability of a value above {@code x}, computed directly so that a tiny one keeps its digits. */
    double tail(double x);

    /** The probability of a value strictly below {@code x}, also computed directly. */
    double below(double x);

    /** The mean of max(0, value - x), for an {@code x} of at least 0. */
    double excess(double x);

    /** The width of the narrowest peak of the density; 0 if some single value above 0 has a probability. */
    default double finestScale() {
        return Math.sqrt(variance());
    }

    /** This time multiplied by a factor above 0. */
    default Distribution times(double factor) {
        return factor == 1 ? this : new Scaled(this, factor);
    }

    /** Independent values, drawn from one stream. */
    DoubleSupplier sampler(UniformRandomProvider random);
}
