package dev.redoubt.markov;

import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.SparseVector;
import java.util.Arrays;

/**
 * The triangular factors of I - Q, for the moves Q within a set of states, as {@link GthElimination} leaves them. No
 * solution with them subtracts, so for a vector without negative entries each entry has a small relative error:
 * O'Cinneide, "Entrywise perturbation theory and error analysis for Markov chains" (1993).
 */
final class LuFactors {
    private static final int OVERHEAD = 24;

    private final int[] order;
    private final double[] pivots;
    /** For each eliminated state its column of multipliers, then its row. */
    private final SparseVector entries = new SparseVector();

    private final int[] columnStart;
    private final int[] rowStart;
    private int done;
    private double touched;

    LuFactors(int states) {
        order = new int[states];
        pivots = new double[states];
        columnStart = new int[states + 1];
        rowStart = new int[states];
    }

    /** Adds to the column or, once it is ended, to the row of the state that is being eliminated. */
    void add(int state, double value) {
        entries.add(state, value);
    }

    void endColumn() {
        rowStart[done] = entries.size();
        touched += rowStart[done] - columnStart[done];
    }

    void endRow(int state, double pivot) {
        order[done] = state;
        pivots[done] = pivot;
        columnStart[++done] = entries.size();
    }

    /** Its memory, in entries. */
    int size() {
        return entries.size() + 2 * order.length + OVERHEAD;
    }

    /**
     * Bounds the relative error of a solution. By the matrix-tree theorem, a relative change in one row changes it by
     * at most twice as much (O'Cinneide), and each multiplier stands for a few roundings in one row.
     *
     * @param input the relative error of the matrix
     */
    double error(double input) {
        return (12 * touched + 2.0 * entries.size() + 4.0 * order.length) * KahanSum.ROUNDING
                + 2 * input * order.length;
    }

    /** Replaces b by the x with x = b + x Q. */
    void solveForward(double[] b) {
        for (int k = 0; k < order.length; k++) {
            b[order[k]] /= pivots[k];
            scatter(rowStart[k], columnStart[k + 1], b[order[k]], b);
        }
        for (int k = order.length - 1; k >= 0; k--) {
            b[order[k]] += gather(columnStart[k], rowStart[k], b);
        }
    }

    /** Replaces c by the h with h = c + Q h. */
    void solveBackward(double[] c) {
        for (int k = 0; k < order.length; k++) {
            scatter(columnStart[k], rowStart[k], c[order[k]], c);
        }
        for (int k = order.length - 1; k >= 0; k--) {
            c[order[k]] = (c[order[k]] + gather(rowStart[k], columnStart[k + 1], c)) / pivots[k];
        }
    }

    /** The stationary distribution of a set that is never left. Its ratios may be beyond the range of a double. */
    double[] stationary() {
        double[] x = new double[order.length];
        long[] exponents = new long[order.length];
        x[order[order.length - 1]] = 1;
        for (int k = order.length - 2; k >= 0; k--) {
            long top = Integer.MIN_VALUE;
            for (int i = columnStart[k]; i < rowStart[k]; i++) {
                top = Math.max(top, exponents[entries.index(i)] + Math.getExponent(entries.value(i)));
            }
            double sum = 0;
            for (int i = columnStart[k]; i < rowStart[k]; i++) {
                sum += scaled(entries.value(i) * x[entries.index(i)], exponents[entries.index(i)] - top);
            }
            x[order[k]] = scaled(sum, -Math.getExponent(sum));
            exponents[order[k]] = top + Math.getExponent(sum);
        }
        long top = Arrays.stream(exponents).max().orElseThrow();
        Arrays.setAll(x, state -> scaled(x[state], exponents[state] - top));
        double total = KahanSum.of(x, 0, x.length);
        Arrays.setAll(x, state -> x[state] / total);
        return x;
    }

    private static double scaled(double value, long exponent) {
        return Math.scalb(value, (int) Math.max(Short.MIN_VALUE, exponent));
    }

    private void scatter(int from, int to, double factor, double[] vector) {
        for (int i = from; i < to; i++) {
            vector[entries.index(i)] += factor * entries.value(i);
        }
    }

    private double gather(int from, int to, double[] vector) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += entries.value(i) * vector[entries.index(i)];
        }
        return sum;
    }
}
