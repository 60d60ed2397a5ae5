package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.markov.TransitionOperator;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.SparseVector;
import java.util.Arrays;

/** Synchronous steps, one row at a time. It needs no memory, and serves where a {@link ProductStep} has too little. */
final class RowStep implements TransitionOperator {
    private final ProgramChain chain;
    private final double rounding;

    RowStep(ProgramChain chain) {
        this.chain = chain;
        int[] fanIn = new int[chain.states()];
        int most = 0;
        SuccessorGenerator row = chain.newRows();
        for (int state = 0; state < fanIn.length; state++) {
            chain.loops().progress().checkCancelled();
            SparseVector moves = row.moves(state);
            for (int i = 0; i < moves.size(); i++) {
                most = Math.max(most, ++fanIn[moves.index(i)]);
            }
        }
        rounding = chain.rounding() + most * KahanSum.ROUNDING;
    }

    @Override
    public void advance(double[] x, double[] y) {
        scatter(x, y, true);
    }

    @Override
    public void push(double[] x, double[] y) {
        scatter(x, y, false);
    }

    @Override
    public void pull(double[] x, double[] y) {
        chain.loops().each(x.length, (from, to) -> {
            SuccessorGenerator row = chain.newRows();
            for (int state = from; state < to; state++) {
                chain.loops().progress().checkCancelled();
                SparseVector moves = row.moves(state);
                KahanSum sum = new KahanSum();
                for (int i = 0; i < moves.size(); i++) {
                    sum.add(moves.value(i) * x[moves.index(i)]);
                }
                y[state] = sum.value();
            }
        });
    }

    @Override
    public double rounding() {
        return rounding;
    }

    /** On one thread, since any state may lead anywhere. */
    private void scatter(double[] x, double[] y, boolean stay) {
        Arrays.fill(y, 0);
        SuccessorGenerator row = chain.newRows();
        for (int state = 0; state < x.length; state++) {
            if (x[state] != 0) {
                chain.loops().progress().checkCancelled();
                SparseVector moves = row.moves(state);
                for (int i = 0; i < moves.size(); i++) {
                    y[moves.index(i)] += moves.value(i) * x[state];
                }
                y[state] += stay ? row.stay() * x[state] : 0;
            }
        }
    }
}
