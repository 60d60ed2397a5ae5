package dev.redoubt.core.estimation;

import java.io.Serializable;

/**
 * Estimates E[x] / E[y] from independent pairs, in constant memory: failures per task, tasks per unit of time or, with
 * y = 1, a plain mean. The variance is that of the delta method.
 */
public final class Ratio implements Serializable {
    private static final long serialVersionUID = 1L;
    /** An outcome that n observations never showed has a probability below this over n, with 97.5% confidence. */
    private static final double UNSEEN = -StrictMath.log(Quantiles.TAIL);

    /** The effective number of hits from which their own spread is believed. */
    private static final double TRUSTED_HITS = 30;

    private long count;
    private double meanX;
    private double meanY;
    private double xx;
    private double xy;
    private double yy;

    /** The state after {@code count} observations with y = 1, given the sums of x and of its square. */
    public static Ratio ofSums(long count, double sum, double squares) {
        Ratio ratio = new Ratio();
        ratio.count = count;
        ratio.meanX = sum / count;
        ratio.meanY = 1;
        ratio.xx = Math.max(0, squares - sum * ratio.meanX);
        return ratio;
    }

    public void add(double x, double y) {
        count++;
        double dx = x - meanX;
        double dy = y - meanY;
        double share = 1.0 / count;
        meanX += dx * share;
        meanY += dy * share;
        xx += dx * (x - meanX);
        xy += dx * (y - meanY);
        yy += dy * (y - meanY);
    }

    /** Takes in the observations of another. */
    public void merge(Ratio other) {
        if (other.count == 0) {
            return;
        }
        double share = (double) other.count / (count + other.count);
        double dx = other.meanX - meanX;
        double dy = other.meanY - meanY;
        xx += other.xx + dx * dx * count * share;
        xy += other.xy + dx * dy * count * share;
        yy += other.yy + dy * dy * count * share;
        meanX += dx * share;
        meanY += dy * share;
        count += other.count;
    }

    /** Whether there is an estimate: that takes two observations and a divisor. */
    public boolean isDefined() {
        return count > 1 && meanY > 0;
    }

    /** The mean of all y. */
    public double meanDivisor() {
        return meanY;
    }

    /** The sum of all x. */
    public double total() {
        return meanX * count;
    }

    /**
     * The estimate with Student's interval. Observations that all agree do not prove that none can differ, so the
     * interval then allows for an unseen one that is off by the whole value.
     */
    public Estimate estimate() {
        double value = meanX / meanY;
        double variance = variance();
        double half =
                variance > 0 ? Quantiles.student(count - 1) * Math.sqrt(variance) : Math.abs(value) * UNSEEN / count;
        return new Estimate(value, value - half, value + half);
    }

    /**
     * The estimate for an x that is never negative and may be mostly zero, with the gamma interval of Fay and Feuer
     * ("Confidence intervals for directly standardized rates"). That is the exact Poisson interval for a few equal
     * hits, and tends to Student's for many.
     *
     * @param hit how large an x that is not zero could be, which gives the upper bound if none was seen
     */
    public Estimate sparseEstimate(double hit) {
        return gammaEstimate(hit, false);
    }

    /**
     * The same for hits whose sizes differ widely, as under importance sampling. A few of those say nothing of how
     * large others could be, so until there are many the upper bound allows for one more of the largest size.
     */
    public Estimate weightedEstimate(double hit) {
        return gammaEstimate(hit, hasFewHits());
    }

    /** Whether there were hits, but so few or so unequal that they count for less than 30 equal ones. */
    public boolean hasFewHits() {
        double value = meanX / meanY;
        return value * value < TRUSTED_HITS * variance();
    }

    private Estimate gammaEstimate(double hit, boolean wary) {
        double value = meanX / meanY;
        double largest = hit / (count * meanY);
        if (value == 0) {
            return new Estimate(0, 0, UNSEEN * largest);
        }
        double widening = Quantiles.student(count - 1) / Quantiles.NORMAL;
        double variance = variance() * widening * widening;
        if (variance == 0) {
            return estimate().within(0, Double.POSITIVE_INFINITY);
        }
        double oneMore = Math.max(variance / value, wary ? largest : 0);
        return new Estimate(
                value,
                Quantiles.gamma(value, variance, false),
                Quantiles.gamma(value + oneMore, variance + oneMore * oneMore, true));
    }

    /** The variance of the estimate; zero if what remains of it is rounding. */
    private double variance() {
        double value = meanX / meanY;
        double spread = xx + value * value * yy;
        double residual = spread - 2 * value * xy;
        boolean rounding = residual <= 1e-12 * spread + 1e-22 * count * meanX * meanX;
        return rounding ? 0 : residual / (count - 1) / count / (meanY * meanY);
    }
}
