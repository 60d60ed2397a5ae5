package dev.redoubt.markov.numeric;

import dev.redoubt.core.estimation.Estimate;

/**
 * A vector without negative entries. Since the bound is relative, it carries over to every sum and product of them.
 *
 * @param error bounds the relative error of each entry, to first order, so that the errors of successive stages add up
 */
@SuppressWarnings("ArrayRecordComponent") // a vector over all states is never copied or compared
public record Approximation(double[] values, double error) {
    /** Beyond this, a bound says nothing. */
    public static final double USELESS = 0.1;

    /** Entries below this are not held to a relative error. */
    public static final double FLOOR = 1e-280;

    public boolean isBounded() {
        return error < USELESS;
    }

    /** A value with the interval that a relative error gives it, the terms of higher order included. */
    public static Estimate estimate(double value, double error) {
        double margin = (error + 2 * KahanSum.ROUNDING) / (1 - 4 * error);
        return new Estimate(value, value * (1 - margin), value * (1 + margin));
    }
}
