package dev.redoubt.multiprocessor.internal.run;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Importance sampling where processors' fault rates are far apart. Two faults are as likely with the good processor
 * struck first as with it struck second, but rates that are all raised by one factor would never draw the first order.
 */
final class UnevenRates {
    /** Rates that differ by less are sampled well enough in proportion. */
    private static final double FAR_APART = 4;

    private UnevenRates() {}

    /** Whether the highest rate of some kind of fault is far above its lowest that is not 0. */
    static boolean areIn(double[][] ratesByKind) {
        return Arrays.stream(ratesByKind)
                .map(UnevenRates::ofPossible)
                .anyMatch(rates -> rates.getCount() > 1 && rates.getMax() > FAR_APART * rates.getMin());
    }

    /** How many times the mean of some rates is above their lowest, if that is far; otherwise 1. */
    static double spread(double[] rates) {
        DoubleSummaryStatistics possible = ofPossible(rates);
        return possible.getCount() > 1 && possible.getMax() > FAR_APART * possible.getMin()
                ? possible.getAverage() / possible.getMin()
                : 1;
    }

    /**
     * By processor, its share of what a plan adds over its share of the truth. Half is added evenly, half in
     * proportion.
     */
    static double[] tilts(double[] rates) {
        double mean = ofPossible(rates).getAverage();
        return Arrays.stream(rates)
                .map(rate -> rate > 0 ? (1 + mean / rate) / 2 : 0)
                .toArray();
    }

    private static DoubleSummaryStatistics ofPossible(double[] rates) {
        return Arrays.stream(rates).filter(rate -> rate > 0).summaryStatistics();
    }
}
