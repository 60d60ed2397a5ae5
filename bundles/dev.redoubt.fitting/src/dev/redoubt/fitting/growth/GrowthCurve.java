package dev.redoubt.fitting.growth;

import dev.redoubt.fitting.search.Roots;

/** A model with all its parameters. */
sealed interface GrowthCurve {
    IntensityShape shape();

    /** The expected number of failures from the start until a time. */
    double expected(double time);

    /** The expected number from time 1 until a later time, given what was seen. */
    double further(double time);

    /** The failure rate after a test time. */
    double rate(double time);

    double totalFaults();

    /** The faults that are left at time 1. */
    double remainingFaults();

    /** The test time beyond 1 after which the rate is down to a target; infinite if it never is. */
    default double testingUntil(double target) {
        if (rate(1) <= target) {
            return 0;
        }
        // Every rate has at most one peak, so there is one crossing.
        double early = 1;
        double late = 2;
        while (!(rate(late) <= target)) {
            early = late;
            late *= late < 1e3 ? 2 : 1e3;
            if (late > 1e18) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return Roots.between(time -> rate(time) / target - 1, early, late) - 1;
    }

    /** A Poisson process with the rate amplitude × density. */
    record Poisson(IntensityShape shape, double amplitude) implements GrowthCurve {
        @Override
        public double expected(double time) {
            return amplitude * shape.mass(0, time);
        }

        @Override
        public double further(double time) {
            return amplitude * shape.mass(1, time);
        }

        @Override
        public double rate(double time) {
            return amplitude * shape.density(time);
        }

        @Override
        public double totalFaults() {
            return expected(1) + remainingFaults();
        }

        @Override
        public double remainingFaults() {
            return amplitude * shape.left();
        }
    }

    /** Jelinski and Moranda's fixed number of faults, each found at the rate u, of which some have been. */
    record Finite(IntensityShape.Exponential shape, double found, double rateNow) implements GrowthCurve {
        @Override
        public double expected(double time) {
            return firstRate() * shape.mass(0, time);
        }

        @Override
        public double further(double time) {
            return rateNow * shape.mass(0, time - 1);
        }

        @Override
        public double rate(double time) {
            return time < 1 ? firstRate() * shape.density(time) : rateNow * shape.density(time - 1);
        }

        @Override
        public double totalFaults() {
            return found + remainingFaults();
        }

        @Override
        public double remainingFaults() {
            return rateNow / shape.u();
        }

        private double firstRate() {
            return rateNow + found * shape.u();
        }
    }
}
