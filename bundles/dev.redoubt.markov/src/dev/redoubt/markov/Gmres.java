package dev.redoubt.markov;

import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.LinearOperator;
import dev.redoubt.markov.numeric.ParallelLoops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Restarted GMRES for I - G: Saad and Schultz, "GMRES: a generalized minimal residual algorithm for solving
 * nonsymmetric linear systems" (1986).
 *
 * <p>Deviation: every entry is measured against that of the current solution, or the small probabilities would get no
 * digits. Precondition: each entry already has its order of magnitude. The result has no bound;
 * {@link FixedPointIteration} proves one.
 */
final class Gmres {
    private static final int MOST_DEPTH = 60;
    private static final int LEAST_DEPTH = 3;
    private static final int ENTRIES = 40_000_000;
    /** Beyond this reduction, one cycle would only chase its own rounding. */
    private static final double MOST_GAIN = 1e-9;

    private static final double MOST_SHRINKING = 1e-3;

    private final ParallelLoops loops;
    private final int states;
    private final List<double[]> basis = new ArrayList<>();

    Gmres(ParallelLoops loops, int states) {
        this.loops = loops;
        this.states = states;
    }

    static int depth(int states) {
        return Math.max(LEAST_DEPTH, Math.min(MOST_DEPTH, ENTRIES / states));
    }

    /**
     * Corrects x, and returns how often it applied G.
     *
     * @param image what one sweep makes of x; it is overwritten
     * @param wanted the share of the residual that may remain
     */
    int improve(LinearOperator g, double[] x, double[] image, double wanted) {
        int depth = depth(states);
        double[] first = vector(0);
        loops.each(states, (from, to) -> {
            for (int i = from; i < to; i++) {
                first[i] = (image[i] - x[i]) / (x[i] + Approximation.FLOOR);
            }
        });
        double[] rest = new double[depth + 1];
        rest[0] = normalize(first);
        double enough = rest[0] * Math.max(MOST_GAIN, wanted / 4);
        double[][] columns = new double[depth][];
        double[] cosines = new double[depth];
        double[] sines = new double[depth];
        int count = 0;
        while (count < depth && Math.abs(rest[count]) > enough) {
            double[] column = extend(g, x, image, count);
            for (int i = 0; i < count; i++) {
                rotate(column, i, cosines[i], sines[i]);
            }
            double length = Math.hypot(column[count], column[count + 1]);
            if (!(length > 0)) {
                break;
            }
            cosines[count] = column[count] / length;
            sines[count] = column[count + 1] / length;
            rotate(column, count, cosines[count], sines[count]);
            rotate(rest, count, cosines[count], sines[count]);
            columns[count++] = column;
        }
        for (int j = count - 1; j >= 0; j--) {
            rest[j] /= columns[j][j];
            for (int i = 0; i < j; i++) {
                rest[i] -= columns[j][i] * rest[j];
            }
        }
        correct(x, rest, count);
        return count;
    }

    /** One step of Arnoldi's process. Returns the column of the Hessenberg matrix. */
    private double[] extend(LinearOperator g, double[] x, double[] scratch, int last) {
        double[] v = vector(last);
        double[] next = vector(last + 1);
        loops.each(states, (from, to) -> {
            for (int i = from; i < to; i++) {
                scratch[i] = v[i] * (x[i] + Approximation.FLOOR);
            }
        });
        g.apply(scratch, next);
        loops.each(states, (from, to) -> {
            for (int i = from; i < to; i++) {
                next[i] = v[i] - next[i] / (x[i] + Approximation.FLOOR);
            }
        });
        double[] column = new double[last + 2];
        column[0] = loops.sum(states, (from, to) -> dot(next, basis.get(0), from, to));
        for (int j = 0; j <= last; j++) {
            double share = column[j];
            double[] old = basis.get(j);
            double[] following = basis.get(j + 1);
            column[j + 1] = loops.sum(states, (from, to) -> {
                for (int i = from; i < to; i++) {
                    next[i] -= share * old[i];
                }
                return dot(next, following, from, to);
            });
        }
        column[last + 1] = normalize(next);
        return column;
    }

    private void correct(double[] x, double[] weights, int count) {
        double[] change = vector(count);
        loops.each(states, (from, to) -> {
            Arrays.fill(change, from, to, 0);
            for (int j = 0; j < count; j++) {
                double[] v = basis.get(j);
                double weight = weights[j];
                for (int i = from; i < to; i++) {
                    change[i] += weight * v[i];
                }
            }
            for (int i = from; i < to; i++) {
                x[i] = Math.max(x[i] + change[i] * (x[i] + Approximation.FLOOR), x[i] * MOST_SHRINKING);
            }
        });
    }

    private double normalize(double[] v) {
        double length = Math.sqrt(loops.sum(states, (from, to) -> dot(v, v, from, to)));
        double factor = length > 0 ? 1 / length : 0;
        loops.each(states, (from, to) -> {
            for (int i = from; i < to; i++) {
                v[i] *= factor;
            }
        });
        return length;
    }

    /** Four sums side by side, since one would wait for each addition. */
    private static double dot(double[] u, double[] v, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += u[i] * v[i];
            second += u[i + 1] * v[i + 1];
            third += u[i + 2] * v[i + 2];
            fourth += u[i + 3] * v[i + 3];
        }
        for (; i < to; i++) {
            first += u[i] * v[i];
        }
        return first + second + third + fourth;
    }

    private static void rotate(double[] vector, int at, double cosine, double sine) {
        double upper = cosine * vector[at] + sine * vector[at + 1];
        vector[at + 1] = cosine * vector[at + 1] - sine * vector[at];
        vector[at] = upper;
    }

    private double[] vector(int index) {
        if (index == basis.size()) {
            basis.add(new double[states]);
        }
        return basis.get(index);
    }
}
