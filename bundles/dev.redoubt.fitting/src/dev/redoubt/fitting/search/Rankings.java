package dev.redoubt.fitting.search;

import java.util.Optional;
import java.util.stream.IntStream;

/** How fitted models are ranked, and drawn against their data. */
public final class Rankings {
    /** With more in one plot, there would be more curves than colours. */
    public static final int DRAWN_TOGETHER = 4;

    private static final int FEW_FAILURES = 20;
    private static final int MOST_POINTS = 2000;

    private Rankings() {}

    /** Akaike's information criterion; the lowest is best. */
    public static double aic(int parameters, double logLikelihood) {
        return 2 * parameters - 2 * logLikelihood;
    }

    /** The note for data with so many failures, if they are few. */
    public static Optional<String> caveat(double failures) {
        return Optional.of("With fewer than " + FEW_FAILURES + " failures, the ranking and the intervals are rough.")
                .filter(unused -> failures < FEW_FAILURES);
    }

    /** Which of so many points of data to draw: all, or evenly spaced ones that end with the last. */
    public static IntStream drawn(int points) {
        int stride = 1 + points / MOST_POINTS;
        return IntStream.iterate((points - 1) % stride, i -> i < points, i -> i + stride);
    }
}
