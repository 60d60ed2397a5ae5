package dev.redoubt.core.estimation;

import dev.redoubt.core.result.Metric;
import dev.redoubt.core.units.Unit;
import java.util.Optional;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** A sampled value and its 95% interval. */
public record Estimate(double value, double low, double high) {
    /** A value that is known without sampling. */
    public static Estimate exact(double value) {
        return new Estimate(value, value, value);
    }

    /** The share of independent trials that were hits, with the interval of Clopper and Pearson. */
    public static Estimate proportion(long hits, long trials) {
        double low = hits == 0 ? 0 : Quantiles.beta((double) hits, trials - hits + 1.0, Quantiles.TAIL);
        double high = hits == trials ? 1 : Quantiles.beta(hits + 1.0, (double) (trials - hits), 1 - Quantiles.TAIL);
        return new Estimate((double) hits / trials, low, high);
    }

    /**
     * The value below which a share of a distribution lies, from independent draws in ascending order. The count of
     * draws below it is binomial, whatever the distribution. Too few leave an end of the interval open.
     */
    public static Estimate percentile(double[] sorted, double share) {
        BinomialDistribution below = new BinomialDistribution(null, sorted.length, share);
        int low = below.inverseCumulativeProbability(Quantiles.TAIL) - 1;
        int high = below.inverseCumulativeProbability(1 - Quantiles.TAIL);
        return new Estimate(
                sorted[(int) Math.ceil(share * sorted.length) - 1],
                low < 0 ? Double.NEGATIVE_INFINITY : sorted[low],
                high < sorted.length ? sorted[high] : Double.POSITIVE_INFINITY);
    }

    /** The longer side of the interval as a share of the value; infinite for a zero that is only bounded. */
    public double precision() {
        return low == high ? 0 : Math.max(high - value, value - low) / Math.abs(value);
    }

    /** The same, cut to the range that the quantity is known to lie in. */
    public Estimate within(double least, double most) {
        return new Estimate(
                Math.min(most, Math.max(least, value)),
                Math.min(most, Math.max(least, low)),
                Math.min(most, Math.max(least, high)));
    }

    /** This estimate as a metric of a result. */
    public Metric asMetric(String key, String label, Unit unit) {
        return new Metric(
                key, label, value, unit, low == high ? Optional.empty() : Optional.of(new Metric.Interval(low, high)));
    }

    /** One minus this probability. The bounds move outwards, since the subtraction rounds a tiny one away. */
    public Estimate complement() {
        return low == high
                ? exact(1 - value)
                : new Estimate(1 - value, Math.nextDown(1 - high), Math.nextUp(1 - low)).within(0, 1);
    }
}
