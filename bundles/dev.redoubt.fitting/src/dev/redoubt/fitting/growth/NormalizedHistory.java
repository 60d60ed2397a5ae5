package dev.redoubt.fitting.growth;

import dev.redoubt.core.growth.FailureHistory;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/** A history on the scale on which observation ends at 1. An entry is a failure, a period, or the quiet end. */
final class NormalizedHistory {
    final boolean grouped;
    final double[] times;
    final double[] counts;
    final double total;
    /** The sum of the failures' times, or of the middles of their periods. */
    final double sumOfTimes;

    private @Nullable Warp lastWarp;

    private record Warp(double power, NormalizedHistory failures) {}

    private double sumOfLogs = Double.NaN;

    private NormalizedHistory(boolean grouped, double[] times, double[] counts) {
        this.grouped = grouped;
        this.times = times;
        this.counts = counts;
        this.total = sum(i -> 1);
        this.sumOfTimes = sum(this::middle);
    }

    static NormalizedHistory of(List<FailureHistory.Entry> entries, boolean grouped) {
        double end = entries.get(entries.size() - 1).time();
        return new NormalizedHistory(
                grouped,
                entries.stream().mapToDouble(entry -> entry.time() / end).toArray(),
                entries.stream().mapToDouble(FailureHistory.Entry::failures).toArray());
    }

    /** When an entry's period starts. */
    double start(int entry) {
        return entry == 0 ? 0 : times[entry - 1];
    }

    /** A failure's time, or the middle of a period. */
    double middle(int entry) {
        return grouped ? (start(entry) + times[entry]) / 2 : times[entry];
    }

    /** The sum over all failures of a term that depends on the entry. */
    double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                sum += counts[i] * term.applyAsDouble(i);
            }
        }
        return sum;
    }

    /** The sum over single failures of the logarithm of a factor, with one logarithm for many of them. */
    double logProduct(DoubleUnaryOperator factor) {
        double sum = 0;
        double product = 1;
        for (int i = 0; i < (int) total; i++) {
            product *= factor.applyAsDouble(times[i]);
            if (product < 1e-150) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return sum + Math.log(product);
    }

    /** The sum of the logarithms of the failures' times. */
    double sumOfLogs() {
        if (Double.isNaN(sumOfLogs)) {
            sumOfLogs = sum(i -> Math.log(times[i]));
        }
        return sumOfLogs;
    }

    /** The same with all times raised to a power. A search asks for one power many times in a row. */
    NormalizedHistory warped(double power) {
        if (lastWarp == null || lastWarp.power() != power) {
            double[] raised =
                    Arrays.stream(times).map(time -> Math.pow(time, power)).toArray();
            lastWarp = new Warp(power, new NormalizedHistory(grouped, raised, counts));
        }
        return lastWarp.failures();
    }

    /** What every model's log-likelihood shares, given the end of observation in the data's unit. */
    double constant(double end) {
        return grouped
                ? -Arrays.stream(counts).map(count -> Gamma.logGamma(count + 1)).sum()
                : -total * Math.log(end);
    }

    /** The failures up to and including each entry. */
    double[] cumulative() {
        double[] sums = counts.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }

    /** Whether all the failures are at one time, or in one period or two that are neighbours. */
    boolean isConcentrated() {
        int[] entries =
                IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
        int last = entries[entries.length - 1];
        return grouped ? last - entries[0] <= 1 : times[last] == times[entries[0]];
    }
}
