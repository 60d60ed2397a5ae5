package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** The distribution of a time that is never negative. */
public sealed interface Distribution permits Constant, Exponential, Uniform {
    double mean();

    double variance();

    /** The probability of a value above {@code x}, computed directly so that a tiny one keeps its digits. */
    double tail(double x);

    /** Independent values, drawn from one stream. */
    DoubleSupplier sampler(UniformRandomProvider random);
}
