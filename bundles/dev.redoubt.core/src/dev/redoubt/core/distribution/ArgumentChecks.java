package dev.redoubt.core.distribution;

import dev.redoubt.core.format.Numbers;

/** Checks the arguments of distributions, with messages for users. */
final class ArgumentChecks {
    private ArgumentChecks() {}

    static void positive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(what + " must be finite and more than 0");
        }
    }

    static void between(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    what + " must be from " + Numbers.exact(least) + " to " + Numbers.exact(most));
        }
    }

    /** The deviation over the mean. */
    static double variation(double mean, double deviation) {
        positive("the mean", mean);
        between("the deviation divided by the mean", deviation / mean, 0.001, 100);
        return deviation / mean;
    }
}
