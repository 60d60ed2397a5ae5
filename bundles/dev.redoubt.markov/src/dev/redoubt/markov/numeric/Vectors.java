package dev.redoubt.markov.numeric;

import java.util.BitSet;

/** Sums and products of vectors over the states, in parallel and with the same digits at every thread count. */
public final class Vectors {
    private Vectors() {}

    public static double total(ParallelLoops loops, double[] x) {
        return loops.sum(x.length, (from, to) -> KahanSum.of(x, from, to));
    }

    public static double total(ParallelLoops loops, double[] x, BitSet states, boolean members) {
        return loops.sum(x.length, (from, to) -> {
            KahanSum sum = new KahanSum();
            for (int state = from; state < to; state++) {
                sum.add(states.get(state) == members ? x[state] : 0);
            }
            return sum.value();
        });
    }

    /** Sets the entries of the states that are, or are not, members of a set to zero, and returns what they held. */
    public static double take(ParallelLoops loops, double[] x, BitSet states, boolean members) {
        return loops.sum(x.length, (from, to) -> {
            KahanSum sum = new KahanSum();
            for (int state = from; state < to; state++) {
                if (states.get(state) == members) {
                    sum.add(x[state]);
                    x[state] = 0;
                }
            }
            return sum.value();
        });
    }

    public static void multiply(ParallelLoops loops, double[] x, double factor) {
        loops.each(x.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                x[state] *= factor;
            }
        });
    }

    public static void multiply(ParallelLoops loops, double[] x, double[] factors) {
        loops.each(x.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                x[state] *= factors[state];
            }
        });
    }
}
