package dev.redoubt.markov;

import dev.redoubt.core.Progress;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.SparseVector;
import java.util.Arrays;
import java.util.BitSet;

/** A chain in continuous time with stored rates, uniformized. It has only the methods that a chain must have. */
final class RateChain implements MarkovChain, TransitionOperator {
    private static final ParallelLoops ONE_THREAD = new ParallelLoops(1, Progress.NONE);

    /** Steps in a unit of time. */
    final double pace;

    private final SparseVector[] rows;

    /** The diagonal is ignored. */
    RateChain(double[][] rates, double pace) {
        this.pace = pace;
        rows = new SparseVector[rates.length];
        for (int from = 0; from < rates.length; from++) {
            rows[from] = new SparseVector();
            for (int to = 0; to < rates.length; to++) {
                if (to != from && rates[from][to] > 0) {
                    rows[from].add(to, rates[from][to] / pace);
                }
            }
        }
    }

    /** The long run from state 0. */
    LongRunSolver longRun(Discount discount) {
        return new LongRunSolver(this, components(), discount, this::first, closed -> false);
    }

    /** With some states frozen. */
    StrongComponents components(int... frozen) {
        BitSet states = new BitSet();
        Arrays.stream(frozen).forEach(states::set);
        return new StrongComponents(this, states);
    }

    /** The distribution that is sure of state 0. */
    double[] first() {
        double[] x = newVector();
        x[0] = 1;
        return x;
    }

    @Override
    public int states() {
        return rows.length;
    }

    @Override
    public Rows newRows() {
        return state -> rows[state];
    }

    @Override
    public TransitionOperator step() {
        return this;
    }

    @Override
    public double rounding() {
        return (rows.length + 2) * KahanSum.ROUNDING + KahanSum.ERROR;
    }

    @Override
    public ParallelLoops loops() {
        return ONE_THREAD;
    }

    @Override
    public void advance(double[] x, double[] y) {
        push(x, y);
        Arrays.setAll(y, state -> y[state] + x[state] * (1 - rows[state].total()));
    }

    @Override
    public void push(double[] x, double[] y) {
        Arrays.fill(y, 0);
        for (int from = 0; from < rows.length; from++) {
            for (int i = 0; i < rows[from].size(); i++) {
                y[rows[from].index(i)] += x[from] * rows[from].value(i);
            }
        }
    }

    @Override
    public void pull(double[] x, double[] y) {
        Arrays.fill(y, 0);
        for (int from = 0; from < rows.length; from++) {
            for (int i = 0; i < rows[from].size(); i++) {
                y[from] += rows[from].value(i) * x[rows[from].index(i)];
            }
        }
    }
}
