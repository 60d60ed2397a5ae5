package dev.redoubt.markov;

import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Takes a distribution x to x P^k: one step at a time or, for few states, by squaring the matrix. No entry is negative,
 * so relative errors only add up over the steps.
 */
public final class TransientSolver {
    private static final int MOST_SQUARED = 2048;
    /** The time of a step for one state, in multiplications of a dense product. */
    private static final int STEP_COST = 200;

    private static final int BETWEEN_CHECKS = 16;

    private final MarkovChain chain;
    private final ParallelLoops loops;
    private final Perturbation perturbation;
    private final long steps;
    private final boolean squaring;

    /** For a chain with jumps, or with {@link Perturbation#NONE}. */
    public TransientSolver(MarkovChain chain, Perturbation perturbation, long steps) {
        this.chain = chain;
        this.perturbation = perturbation;
        this.steps = steps;
        loops = chain.loops();
        double size = chain.states() + 1.0;
        int squarings = Long.SIZE - Long.numberOfLeadingZeros(steps);
        squaring = chain.states() <= MOST_SQUARED && (size * squarings + STEP_COST) * size < (double) STEP_COST * steps;
    }

    /** Bounds the relative error that {@link #advance} adds. */
    public double error() {
        return steps * (rounding() + (squaring ? (chain.states() + 1) * KahanSum.ROUNDING : rounding() / 2))
                + 2 * KahanSum.ERROR;
    }

    private double rounding() {
        return chain.step().rounding() + perturbation.rounding();
    }

    /** Advances x in place. */
    public void advance(double[] x) {
        run(x, null);
    }

    /** The same, but after each step what is outside a set of states is dropped. Returns all that was. */
    public double advanceWithin(double[] x, BitSet states) {
        return run(x, states);
    }

    private double run(double[] x, @Nullable BitSet within) {
        return squaring ? bySquares(x, within) : bySteps(x, within);
    }

    private double step(double[] x, double[] y, @Nullable BitSet within) {
        chain.step().advance(x, y);
        perturbation.strike(x, y);
        return within == null ? 0 : Vectors.take(loops, y, within, false);
    }

    private double bySteps(double[] x, @Nullable BitSet within) {
        double[] spare = chain.newVector();
        double[] now = x;
        double[] next = spare;
        KahanSum dropped = new KahanSum();
        for (long step = 1; step <= steps; step++) {
            double lost = step(now, next, within);
            dropped.add(lost);
            double[] old = now;
            now = next;
            next = old;
            if (step % BETWEEN_CHECKS == 0) {
                loops.progress().report("stepping", (double) step / steps);
                double hazard = lost == 0 ? 0 : Math.min(1, lost / Vectors.total(loops, next));
                if (step < steps && keepsShape(next, now, 1 - hazard)) {
                    double exponent = (steps - step) * Math.log1p(-hazard);
                    dropped.add(-Math.expm1(exponent) * Vectors.total(loops, now));
                    Vectors.multiply(loops, now, Math.exp(exponent));
                    break;
                }
            }
        }
        System.arraycopy(now, 0, x, 0, x.length);
        chain.release(spare);
        return dropped.value();
    }

    /**
     * Whether a step has only scaled the vector, to within less than its rounding. Every later step then does the same,
     * since no entry of the matrix is negative.
     */
    private boolean keepsShape(double[] before, double[] after, double factor) {
        double tolerance = rounding() / 4;
        for (int state = 0; state < before.length; state++) {
            if (Math.abs(after[state] - factor * before[state]) > tolerance * (after[state] + Approximation.FLOOR)) {
                return false;
            }
        }
        return true;
    }

    private double bySquares(double[] x, @Nullable BitSet within) {
        int states = x.length;
        // One more state holds what was dropped.
        double[][] power = new double[states + 1][states + 1];
        power[states][states] = 1;
        for (int state = 0; state < states; state++) {
            double[] unit = new double[states];
            double[] row = new double[states];
            unit[state] = 1;
            power[state][states] = step(unit, row, within);
            System.arraycopy(row, 0, power[state], 0, states);
        }
        double[] now = Arrays.copyOf(x, states + 1);
        for (long rest = steps; rest > 0; rest >>= 1) {
            now = (rest & 1) == 1 ? product(now, power) : now;
            power = rest > 1 ? square(power) : power;
        }
        System.arraycopy(now, 0, x, 0, states);
        return now[states];
    }

    private double[][] square(double[][] matrix) {
        double[][] square = new double[matrix.length][];
        loops.each(matrix.length, (long) matrix.length * matrix.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                square[i] = product(matrix[i], matrix);
            }
        });
        return square;
    }

    private static double[] product(double[] x, double[][] matrix) {
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double factor = x[i];
            double[] row = matrix[i];
            if (factor != 0) {
                for (int j = 0; j < y.length; j++) {
                    y[j] += factor * row[j];
                }
            }
        }
        return y;
    }
}
