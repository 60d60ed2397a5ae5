package dev.redoubt.multiprocessor.internal.machine;

/** Draws whether an intermittent fault spoils a replica, where that can meet another error in one vote. */
public interface Relapses {
    /**
     * Whether it does.
     *
     * @param chance the true probability
     * @param joining whether the task has an error already, rather than another replica that may get one
     */
    boolean draw(double chance, boolean joining);
}
