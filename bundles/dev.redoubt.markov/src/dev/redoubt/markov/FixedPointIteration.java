package dev.redoubt.markov;

import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.LinearOperator;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.Vectors;

/**
 * Finds a fixed point by plain sweeps and GMRES, and then proves how near it is. Residuals are relative to each entry,
 * so that small probabilities keep their digits. The proof does not depend on how the vector was found.
 *
 * <p>Precondition: neither the operator nor the vector has a negative entry, on which the proof rests.
 */
final class FixedPointIteration {
    private static final double GOAL = 1e-13;
    private static final double TIGHT = 1e-10;
    private static final double ROUGH = 0.25;
    /** The vectors that an iterating solver and its caller hold, apart from the basis of GMRES. */
    private static final int VECTORS = 10;

    private static final int SWEEPS_BETWEEN_CYCLES = 8;
    /** A proof that makes no headway is given up after this many times the sweeps that the search took. */
    private static final int PROOF_PER_SEARCH = 8;

    private static final double RESTING = 0.8;

    private static final int LEAST_PATIENCE = 3000;
    /** A residual that halves less often than this within the patience would never become small. */
    private static final int FEWEST_HALVINGS = 12;

    private static final int PATIENCE_IN_STATES = 500_000_000;
    /** The share of the old vector that a sweep keeps, which damps the oscillation of a periodic chain. */
    private static final double DAMPING = 0.125;

    private final ParallelLoops loops;
    private final int states;
    private final double rounding;
    private final int patience;
    private final Gmres gmres;
    private final double[] y;
    private final double goal;
    /** How often the last search applied its operator. */
    private int spent;

    /** Prepares for operators with a given relative error, once the chain has granted the memory. */
    FixedPointIteration(MarkovChain chain, double rounding) {
        chain.reserve(vectors(chain.states()));
        loops = chain.loops();
        states = chain.states();
        this.rounding = rounding + 2 * KahanSum.ERROR;
        goal = Math.min(GOAL, this.rounding / 2);
        // Elimination can take over from a small chain.
        patience = states <= EliminationBudget.THOROUGH.dense
                ? LEAST_PATIENCE
                : Math.max(LEAST_PATIENCE, PATIENCE_IN_STATES / states);
        gmres = new Gmres(loops, states);
        y = new double[states];
    }

    static int vectors(int states) {
        return VECTORS + Gmres.depth(states) + 1;
    }

    /**
     * Solves x = A x + b.
     *
     * <p>If A loses little in each sweep, the scale of x converges very slowly. So only its shape is iterated, with b
     * weighted by whatever the sweep has lost, and the scale follows from that weight.
     */
    Approximation solve(LinearOperator a, double[] b) {
        double[] x = b.clone();
        double source = Vectors.total(loops, b);
        if (source == 0) {
            return new Approximation(x, 0);
        }
        for (int used = 0; used < patience && sweep(a, b, x) > ROUGH; used++) {
            System.arraycopy(y, 0, x, 0, states);
        }
        settle(
                (in, out) -> {
                    a.apply(in, out);
                    add(out, loss(in, out) / source, b);
                },
                x);
        a.apply(x, y);
        double weight = loss(x, y) / source;
        if (!(weight > 0)) {
            return new Approximation(x, Double.POSITIVE_INFINITY);
        }
        Vectors.multiply(loops, x, 1 / weight);
        double residual = sweep(a, b, x);
        // A residual within a share of b is an error within that share. It is a quick proof where b has no zeros.
        double share = loops.max(states, (from, to) -> {
            double most = 0;
            for (int i = from; i < to; i++) {
                most = y[i] == 0 ? most : Math.max(most, (Math.abs(y[i] - x[i]) + rounding * y[i]) / b[i]);
            }
            return most;
        });
        return new Approximation(
                x,
                share <= Cascade.GOOD ? share : Math.min(share, certify(a, x, residual + rounding * (1 + residual))));
    }

    /**
     * Moves x towards a solution of x = G x, of any scale, and bounds its relative residual. G must conserve a positive
     * weighting of the entries.
     */
    double settle(LinearOperator g, double[] x) {
        double atLastCycle = Double.POSITIVE_INFINITY;
        double best = Double.POSITIVE_INFINITY;
        int lastHalved = 0;
        int sweeps = 0;
        for (int used = 0; ; used++) {
            g.apply(x, y);
            double residual = residual(x);
            // GMRES scales by x, so every entry must first have its order of magnitude.
            boolean ripe = ++sweeps > SWEEPS_BETWEEN_CYCLES && residual <= 1;
            boolean stuck = ripe && residual <= rounding && residual > atLastCycle / 2;
            if (residual <= best / 2 || best > 1) {
                best = residual;
                lastHalved = used;
            }
            boolean hopeless = used >= patience || used - lastHalved > patience / FEWEST_HALVINGS;
            if (!(residual > goal) || stuck || hopeless) {
                spent = used;
                return residual + rounding * (1 + residual);
            }
            loops.progress().report("iterating", Math.max(0, Math.log(residual) / Math.log(goal)));
            if (ripe) {
                used += gmres.improve(g, x, y, goal / residual);
                atLastCycle = residual;
                sweeps = 0;
            } else {
                loops.each(states, (from, to) -> {
                    for (int i = from; i < to; i++) {
                        x[i] = DAMPING * x[i] + (1 - DAMPING) * Math.max(0, y[i]);
                    }
                });
            }
        }
    }

    /**
     * Bounds the relative error of x as a solution of x = A x + b, given its relative residual.
     *
     * <p>The error is at most the residual times the sum of all A^t x. If j sweeps take every entry of x down by a
     * share c, that sum is at most j / c times x.
     */
    double certify(LinearOperator a, double[] x, double residual) {
        double[] z = x.clone();
        double[] next = y;
        double bound = Double.POSITIVE_INFINITY;
        int check = SWEEPS_BETWEEN_CYCLES;
        for (int j = 1; j <= patience && j * residual < 1; j++) {
            a.apply(z, next);
            double[] now = next;
            next = z;
            z = now;
            if (j == check) {
                check += check / 2;
                double loss = 1 - (1 + 2 * j * rounding) * ratio(now, x);
                double found = loss > 0 ? residual * j * Math.exp(j * residual) / loss : Double.POSITIVE_INFINITY;
                // A poor bound can rest for a while, until the loss has spread to the farthest state.
                boolean enough = found <= Cascade.GOOD || j > PROOF_PER_SEARCH * (spent + SWEEPS_BETWEEN_CYCLES);
                if (found <= TIGHT || (enough && !(found < RESTING * bound))) {
                    return Math.min(found, bound);
                }
                bound = Math.min(found, bound);
            }
        }
        return bound;
    }

    /** Puts A x + b into y, and returns the residual. */
    private double sweep(LinearOperator a, double[] b, double[] x) {
        a.apply(x, y);
        add(y, 1, b);
        return residual(x);
    }

    private double residual(double[] x) {
        return loops.max(states, (from, to) -> {
            double most = 0;
            for (int i = from; i < to; i++) {
                most = Math.max(most, Math.abs(y[i] - x[i]) / (x[i] + Approximation.FLOOR));
            }
            return most;
        });
    }

    private double loss(double[] before, double[] after) {
        return loops.sum(states, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += before[i] - after[i];
            }
            return sum;
        });
    }

    private void add(double[] sum, double factor, double[] b) {
        loops.each(states, (from, to) -> {
            for (int i = from; i < to; i++) {
                sum[i] += factor * b[i];
            }
        });
    }

    private double ratio(double[] z, double[] x) {
        return loops.max(states, (from, to) -> {
            double most = 0;
            for (int i = from; i < to; i++) {
                most = Math.max(most, z[i] / (x[i] + Approximation.FLOOR));
            }
            return most;
        });
    }
}
