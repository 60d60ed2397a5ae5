package dev.redoubt.multiprocessor;

import java.util.List;

/**
 * Why a sample cannot vouch for some of its intervals, which are widened for that reason.
 *
 * @param task the type of task that is most to blame; empty if the cause is none
 * @param length about how long those tasks, gaps or repairs are; 0 if that is not the point
 * @param rewards by name
 */
public record Doubt(Cause cause, String task, double length, List<Measure> measures, List<String> rewards) {
    public Doubt {
        measures = List.copyOf(measures);
        rewards = List.copyOf(rewards);
    }

    /** The kinds of reason. */
    public enum Cause {
        /** Tasks of some type or length were drawn too seldom. */
        UNSEEN_TASKS,
        /** Faults met them too seldom. */
        UNSTRUCK_TASKS,
        /** They were skipped, and credited without the delays that they cause to others. */
        SKIPPED_DELAYS,
        /** Long gaps between arrivals were drawn too seldom. */
        UNSEEN_GAPS,
        /** Long repairs were. */
        UNSEEN_REPAIRS,
        /** A healthy replica can overrun the watchdog, too seldom to be seen. */
        UNSEEN_OVERRUNS,
        /** Tasks can be late without any fault, too seldom for those that were simulated to show it. */
        UNSEEN_MISSES,
        /** The weighted hits count for less than 30 equal ones, as when one weight dominates. */
        FEW_HITS
    }
}
