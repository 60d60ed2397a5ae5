package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** A sequence of times: drawn at random, or replayed from measurements. */
public sealed interface Times {
    double mean();

    double variance();

    /** The share of the times that are above {@code x}. */
    double tail(double x);

    /** The sequence from its start. */
    DoubleSupplier start(UniformRandomProvider random);

    /** Independent draws from a distribution. */
    record Drawn(Distribution distribution) implements Times {
        @Override
        public double mean() {
            return distribution.mean();
        }

        @Override
        public double variance() {
            return distribution.variance();
        }

        @Override
        public double tail(double x) {
            return distribution.tail(x);
        }

        @Override
        public DoubleSupplier start(UniformRandomProvider random) {
            return distribution.sampler(random);
        }
    }

    /** Measured times in their order, and after the last the first again. */
    final class Replayed implements Times {
        private final double[] values;
        private final Empirical shuffled;

        public Replayed(double[] trace) {
            values = trace.clone();
            shuffled = new Empirical(trace);
        }

        /** The same values without their order. */
        public Distribution shuffled() {
            return shuffled;
        }

        @Override
        public double mean() {
            return shuffled.mean();
        }

        @Override
        public double variance() {
            return shuffled.variance();
        }

        @Override
        public double tail(double x) {
            return shuffled.tail(x);
        }

        @Override
        public DoubleSupplier start(UniformRandomProvider random) {
            return new DoubleSupplier() {
                private int next;

                @Override
                public double getAsDouble() {
                    double value = values[next];
                    next = next + 1 == values.length ? 0 : next + 1;
                    return value;
                }
            };
        }
    }
}
