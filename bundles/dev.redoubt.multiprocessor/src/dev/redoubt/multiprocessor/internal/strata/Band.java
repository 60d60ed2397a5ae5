package dev.redoubt.multiprocessor.internal.strata;

import dev.redoubt.core.distribution.Distribution;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The values of a distribution in a range. All is computed from the tail, so a band of 1e-20 keeps its digits.
 *
 * @param least the smallest value that it can have
 * @param most the largest, which may be infinite
 * @param beyond the probability of a larger value
 */
public record Band(Distribution time, double least, double most, double probability, double beyond) {
    /** Each band ends at this many times its start. */
    private static final double RATIO = 3;

    private static final int MOST_BANDS = 40;
    private static final int NODES = 64;

    /** A rest with less than this share of the third moment is not divided further. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The bands that have any probability: up to {@code first}, then growing, and one for all that is past the cap. */
    public static List<Band> of(Distribution time, double first, double cap) {
        List<Band> bands = new ArrayList<>();
        double above = 1;
        double edge = first;
        for (int i = 1; above > 0; i++) {
            double beyond = Double.isInfinite(edge) ? 0 : time.tail(edge);
            if (beyond < above) {
                double most = Double.isInfinite(edge) && time.tail(Double.MAX_VALUE) > 0 ? edge : inverse(time, beyond);
                bands.add(new Band(time, inverse(time, Math.nextDown(above)), most, above - beyond, beyond));
                above = beyond;
            }
            boolean last = edge >= cap || i >= MOST_BANDS || above * StrictMath.pow(cap / first, 3) < NEGLIGIBLE;
            edge = last ? Double.POSITIVE_INFINITY : edge * RATIO;
        }
        return bands;
    }

    /** The least value that is exceeded with at most a probability. Bisecting its bits finds a constant exactly. */
    public static double inverse(Distribution time, double tail) {
        long low = -1;
        long high = Double.doubleToLongBits(Double.MAX_VALUE);
        while (high - low > 1) {
            long middle = low + (high - low) / 2;
            if (time.tail(Double.longBitsToDouble(middle)) <= tail) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Double.longBitsToDouble(high);
    }

    /** The mean of a value in the band. */
    public double mean() {
        if (least == most) {
            return least;
        }
        double rest = beyond > 0 ? time.excess(most) + (most - least) * beyond : 0;
        return least + Math.max(0, time.excess(least) - rest) / probability;
    }

    /** The mean of a power of a value in the band, which counts up to a cap. */
    public double moment(int order, double cap) {
        double from = Math.min(least, cap);
        double to = Math.min(most, cap);
        // An open band may be far wider than the part of it that has the probability, so its steps grow.
        boolean wide = from > 0 && to > RATIO * from;
        // They start where the values do count, however near to 0 the least of them is.
        double start = Math.max(from, Math.min(mean(), to) / NODES);
        double sum = StrictMath.pow(from, order);
        double left = from;
        for (int node = 1; node <= NODES && from < to; node++) {
            double part = (double) node / NODES;
            double right = wide ? start * StrictMath.pow(to / start, part) : from + (to - from) * part;
            sum += (StrictMath.pow(right, order) - StrictMath.pow(left, order)) * above((left + right) / 2);
            left = right;
        }
        return sum;
    }

    /** The probability that a value in the band is above {@code x}. */
    public double above(double x) {
        return x >= most ? 0 : Math.max(0, Math.min(1, (time.tail(x) - beyond) / probability));
    }

    /** A value in the band. */
    public double draw(UniformRandomProvider random) {
        return at(beyond + probability * random.nextDouble());
    }

    /** The value in the band that the whole distribution exceeds with a probability. */
    double at(double tail) {
        return least == most ? least : Math.max(least, Math.min(most, inverse(time, tail)));
    }

    /** The same band of a time that is the longest of so many independent ones. */
    double probabilityOfLongest(int count) {
        return anyOf(count, beyond + probability) - anyOf(count, beyond);
    }

    /** The probability of at least one hit in so many trials. */
    static double anyOf(double trials, double chance) {
        return trials == 0 ? 0 : -StrictMath.expm1(trials * StrictMath.log1p(-Math.min(1, chance)));
    }
}
