package dev.redoubt.scheduling;

/** What came of scheduling for a goal. Every schedule in an outcome has passed the verifier. */
public sealed interface Outcome {
    /** An outcome with a whole schedule. */
    sealed interface Scheduled extends Outcome {
        Schedule schedule();
    }

    /** A schedule that meets the goal and every task's demands. */
    record Met(Schedule schedule) implements Scheduled {}

    /**
     * The whole schedule that came closest.
     *
     * @param task the one that misses its deadline or its rate by most; else the first of the block that exceeds its
     *     share of the objective by most
     */
    record Missed(Schedule schedule, Shortfall shortfall, int task) implements Scheduled {}

    /**
     * No schedule: BSH finds no allowed set of processors on which a task meets the objective.
     *
     * @param bestRate the lowest GSFR of its block, given where its predecessors were put
     * @param replicas how many replicas that takes
     */
    record Blocked(int task, double bestRate, int replicas) implements Outcome {}

    /** What a schedule misses. Of several, the first is named. */
    enum Shortfall {
        OBJECTIVE,
        /** The objective, only or mainly because of shared risks. */
        RISKS,
        TASK_RATE,
        DEADLINE
    }
}
