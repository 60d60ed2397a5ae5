package dev.redoubt.multiprocessor.internal.machine;

/** Draws, for importance sampling, whether an intermittent fault spoils a replica. */
public interface Relapses {
    /**
     * Whether it does.
     *
     * @param chance the true probability
     * @param errors how many other replicas of the task have failed, or for a hang may have
     * @param hang whether the replica would hang until the watchdog cuts it off
     */
    boolean draw(double chance, int errors, boolean hang);
}
