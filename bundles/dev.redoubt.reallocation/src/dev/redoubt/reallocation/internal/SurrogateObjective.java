package dev.redoubt.reallocation.internal;

/**
 * Stands in for the objective of equation 4 of Pezoa and Hayat (2014) in the trials of a search. It is quick and
 * inexact, so what the search finds must be judged again.
 */
interface SurrogateObjective {
    /** A figure that rises with the unreliability, after a change to the work of some servers. */
    double judge(ReallocationMatrix matrix, int... changed);

    /** Forgets the last call of {@link #judge}, whose change has been taken back. */
    void undo();

    /** Whether it has done as much work as it may. */
    boolean isSpent();
}
