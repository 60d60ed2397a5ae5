package dev.redoubt.markov.numeric;

/**
 * A sum of numbers that are not negative, whose rounding error does not grow with their count: Kahan, "Further remarks
 * on reducing truncation errors" (1965).
 */
public final class KahanSum {
    /** The relative error of one operation. */
    public static final double ROUNDING = 0x1p-53;

    /** Bounds the relative error of any sum made here, also when a {@link ParallelLoops} adds up its pieces. */
    public static final double ERROR = 24 * ROUNDING;

    private static final int BATCH = 16;

    private double total;
    private double lost;
    private double batch;
    private int count;

    public static double of(double[] values, int from, int to) {
        KahanSum sum = new KahanSum();
        for (int i = from; i < to; i++) {
            sum.add(values[i]);
        }
        return sum.value();
    }

    /** Only batches are compensated, which takes a quarter of the time. */
    public void add(double value) {
        batch += value;
        if (++count == BATCH) {
            double corrected = batch - lost;
            double next = total + corrected;
            lost = (next - total) - corrected;
            total = next;
            batch = 0;
            count = 0;
        }
    }

    public double value() {
        return total + (batch - lost);
    }
}
