package dev.redoubt.fitting.log;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells how coarse a log's clock is. Nodes that fail within one tick would otherwise seem to fail together. */
final class ClockResolution {
    private static final MathContext WRITTEN = new MathContext(15);
    /** A step this small a part of the log explains no coincidence, so a smaller one need not be found. */
    private static final double FINE = 1e-9;

    private static final double JITTER = 1.15;
    private static final int RECURRENT = 3;

    private ClockResolution() {}

    /** The greatest step of which all the differences between some readings are multiples; 0 if they are all equal. */
    static double step(double[] readings) {
        BigDecimal origin = new BigDecimal(readings[0], WRITTEN);
        BigDecimal step = BigDecimal.ZERO;
        double span = Arrays.stream(readings).max().orElseThrow()
                - Arrays.stream(readings).min().orElseThrow();
        for (double reading : readings) {
            if (step.signum() > 0 && step.doubleValue() < FINE * span) {
                break;
            }
            BigDecimal gap = new BigDecimal(reading, WRITTEN).subtract(origin);
            int scale = Math.max(step.scale(), gap.scale());
            step = new BigDecimal(
                    step.setScale(scale).unscaledValue().gcd(gap.setScale(scale).unscaledValue()), scale);
        }
        return step.doubleValue();
    }

    /**
     * The least gap between times in ascending order if it recurs, as with months or with polls that are not quite
     * regular; otherwise 0. A gap that occurs once says only that the log is sparse.
     */
    static double period(double[] times) {
        double[] gaps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        return gaps.length >= RECURRENT && gaps[RECURRENT - 1] <= JITTER * gaps[0] ? gaps[0] : 0;
    }
}
