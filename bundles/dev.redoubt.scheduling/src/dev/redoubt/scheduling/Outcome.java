package dev.redoubt.scheduling;

/** What came of scheduling for a goal. Every schedule in an outcome has passed the verifier. */
public sealed interface Outcome {
    /** A schedule that meets the goal. */
    record Met(Schedule schedule) implements Outcome {}

    /**
     * A whole schedule that misses the objective because of what is pinned.
     *
     * @param culprit the block that exceeds its share of the objective by most
     */
    record Missed(Schedule schedule, Block culprit) implements Outcome {}

    /**
     * No schedule: a task cannot meet the objective on any allowed set of processors.
     *
     * @param bestRate the lowest GSFR of its block, given where its predecessors were put
     * @param replicas how many replicas that takes
     */
    record Blocked(int task, double bestRate, int replicas) implements Outcome {}
}
