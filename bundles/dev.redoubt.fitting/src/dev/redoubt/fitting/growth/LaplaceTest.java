package dev.redoubt.fitting.growth;

import dev.redoubt.core.estimation.Quantiles;

/**
 * Laplace's test: how far the failures' mean time lies from the middle of the observation, in standard errors. Without
 * a trend it is close to a standard normal variable, and growth makes it negative.
 */
final class LaplaceTest {
    /** Beyond this, to either side, the trend is significant at the 5% level. */
    static final double SIGNIFICANT = Quantiles.NORMAL;

    private LaplaceTest() {}

    /** The factor as it stood at each entry; not a number while there is too little to tell. */
    static double[] factors(NormalizedHistory failures) {
        double[] factors = new double[failures.times.length];
        double count = 0;
        double sum = 0;
        double cubes = 0;
        for (int i = 0; i < factors.length; i++) {
            double end = failures.times[i];
            if (failures.grouped) {
                count += failures.counts[i];
                sum += failures.counts[i] * failures.middle(i);
                // The middles of periods vary less than the times within them.
                cubes += Math.pow(end - failures.start(i), 3);
                factors[i] = i == 0 ? Double.NaN : factor(count, sum, end, end * end - cubes / end);
            } else {
                // A failure that ends the observation is not a random time within it.
                factors[i] = factor(count, sum, end, end * end);
                count += failures.counts[i];
                sum += failures.counts[i] * end;
            }
        }
        return factors;
    }

    private static double factor(double count, double sum, double end, double twelveVariances) {
        return (sum - count * end / 2) / Math.sqrt(count * twelveVariances / 12);
    }

    static String verdict(double factor) {
        if (factor < -SIGNIFICANT) {
            return "Laplace's test shows that reliability grows.";
        }
        return factor > SIGNIFICANT
                ? "Laplace's test shows that failures are becoming more frequent, so no forecast of"
                        + " growth can be trusted."
                : "Laplace's test shows no significant trend, so a forecast of growth has little support.";
    }
}
