package dev.redoubt.markov;

/** How much {@link GthElimination} may cost before it gives up. The limits are counts, the same on every machine. */
enum EliminationBudget {
    /** Less than iteration would. */
    QUICK(512, 3e7, 1 << 23, 6),
    /** After iteration has failed. */
    THOROUGH(4096, 2e9, 1 << 25, 4096);

    /** The states that may be left when the matrix has filled up. */
    final int dense;
    /** The operations on sparse rows, beyond a few for each state. */
    final double work;
    /** The entries of all factors together. */
    final int entries;
    /** The moves within its component that a state may have on average, if the component is too large to fill up. */
    final int degree;

    EliminationBudget(int dense, double work, int entries, int degree) {
        this.dense = dense;
        this.work = work;
        this.entries = entries;
        this.degree = degree;
    }
}
