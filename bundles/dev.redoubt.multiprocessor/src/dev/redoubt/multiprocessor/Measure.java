package dev.redoubt.multiprocessor;

/** What a simulation estimates. Counts and probabilities are per mission. */
public enum Measure {
    FAILURE_PROBABILITY,
    RELIABILITY,
    MISSION_LENGTH,
    DETECTED_PROBABILITY,
    UNDETECTED_PROBABILITY,
    EXHAUSTION_PROBABILITY,
    /** Tasks that ended, with any outcome, per unit of time. */
    THROUGHPUT,
    DETECTED_PER_TASK,
    UNDETECTED_PER_TASK,
    RESPONSE_TIME,
    /** Of the tasks that have a deadline and ended, the share that ended after it. */
    MISS_RATIO,
    /** The share of all processors' time in which they ran replicas. */
    UTILIZATION,
    /** The share of time in which the system was exhausted. */
    UNAVAILABILITY,
    CORRECT_TASKS,
    DETECTED_FAILURES,
    UNDETECTED_FAILURES,
    REMOVED,
    /** Removed processors that had a permanent or an intermittent fault. */
    REMOVED_FAULTY,
    REMOVED_HEALTHY,
    /** Processors with such a fault that had not been removed when the mission ended. */
    FAULTY_KEPT,
    REMOVAL_RATE,
    HEALTHY_REMOVAL_RATE
}
