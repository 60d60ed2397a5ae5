package dev.redoubt.core.estimation;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** The quantiles that intervals need. The solvers' accuracy is absolute, so it is scaled to the size of the answer. */
public final class Quantiles {
    /** The probability on each side of a 95% interval. */
    static final double TAIL = 0.025;

    /** The standard errors to each side of a normal 95% interval. */
    public static final double NORMAL = 1.959963984540054;

    /** From here on the expansions are right to six digits, and the solvers get slow. */
    private static final double LARGE = 2000;

    private Quantiles() {}

    static double student(long freedom) {
        return freedom > LARGE
                ? NORMAL * (1 + (NORMAL * NORMAL + 1) / (4.0 * freedom))
                : new TDistribution(null, (double) freedom).inverseCumulativeProbability(1 - TAIL);
    }

    static double beta(double a, double b, double probability) {
        return new BetaDistribution(null, a, b, 1e-9 * Math.min(a, b) / (a + b))
                .inverseCumulativeProbability(probability);
    }

    /** The lower or upper 2.5% point of the gamma distribution with a mean and a variance. */
    static double gamma(double mean, double variance, boolean upper) {
        double shape = mean / variance * mean;
        if (shape > LARGE) {
            // Wilson and Hilferty's cube
            double root = 1 - 1 / (9 * shape) + (upper ? NORMAL : -NORMAL) / (3 * Math.sqrt(shape));
            return mean * root * root * root;
        }
        if (!upper && shape < 0.1) {
            return 0;
        }
        return variance
                / mean
                * new GammaDistribution(null, shape, 1, shape < 1 ? 1e-20 : 1e-9)
                        .inverseCumulativeProbability(upper ? 1 - TAIL : TAIL);
    }
}
