package dev.redoubt.multiprocessor;

import java.util.List;

/**
 * One mission, or the start of a long run, as it happened.
 *
 * @param length the time that it covers
 * @param complete false if the record was full before the mission ended
 * @param hastening the factor by which its fault rates were raised, so that it has faults to show
 * @param replicas those around one fault: the first that lasts, or else the first of all
 */
public record History(
        double length,
        boolean complete,
        double hastening,
        List<Incident> incidents,
        List<Alpha> alphas,
        List<Replica> replicas) {
    /** Something that happened to a processor, or to the system if {@code processor} is -1. */
    public record Incident(double time, int processor, Kind kind) {}

    /** The kinds of incident. */
    public enum Kind {
        TRANSIENT_FAULT,
        INTERMITTENT_FAULT,
        PERMANENT_FAULT,
        SUSPENDED,
        REINSTATED,
        REMOVED,
        REPAIRED,
        DETECTED_FAILURE,
        UNDETECTED_FAILURE,
        EXHAUSTED
    }

    /** A processor's alpha from a time on. */
    public record Alpha(double time, int processor, double value) {}

    /** One execution; {@code task} counts the tasks that were simulated. */
    public record Replica(int processor, long task, double start, double end, Fate fate, boolean diagnostic) {}

    /** How an execution ended. */
    public enum Fate {
        CORRECT,
        WRONG,
        TIMED_OUT,
        ABORTED
    }
}
