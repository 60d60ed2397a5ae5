package dev.redoubt.markov;

import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.SparseVector;

/**
 * What the solvers ask of a finite chain in discrete time, whose states are numbered from 0. It need store no
 * transition: elimination asks for single rows, and iteration for products with whole vectors. Both must describe the
 * same matrix.
 */
public interface MarkovChain {
    /** Works out rows of the matrix, for one thread. */
    interface Rows {
        /** The other states that a step leads to, with probabilities above 0. Valid until the next call. */
        SparseVector moves(int state);
    }

    int states();

    Rows newRows();

    TransitionOperator step();

    /** Bounds the relative error of a transition's probability, and of the sum of those that leave a state. */
    double rounding();

    /** The threads to work on, and the progress to report to. */
    ParallelLoops loops();

    /** Bounds the number of moves that lead to one state. A closer bound gives a smaller error bound. */
    default double fanIn() {
        return states();
    }

    /** Called before a solver allocates so many vectors over the states. A chain that has no room throws. */
    default void reserve(int vectors) {}

    /** A vector of zeros over the states. */
    default double[] newVector() {
        return new double[states()];
    }

    /** Offers a vector that is no longer used, for {@link #newVector} to hand out again. */
    default void release(double[] vector) {}

    /** How many vectors a solver will {@link #reserve} if it has to iterate. */
    static int vectorsToIterate(int states) {
        return FixedPointIteration.vectors(states);
    }
}
