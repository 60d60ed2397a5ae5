package dev.redoubt.scheduling.internal.best;

/**
 * How one greedy construction weighs its choices.
 *
 * @param price the time that it would give to save the whole failure budget
 * @param thrift the time that it would give to save one unit of busy time
 * @param noise by how much the priorities of tasks are blurred, relative to their times
 * @param urgent whether deadlines come before the critical path in the order of the tasks
 */
record GreedyParameters(Shape shape, double price, ChargeBias bias, double thrift, double noise, boolean urgent) {
    /** Earliest finish, with no thought for the objective. */
    static final GreedyParameters PLAIN =
            new GreedyParameters(new Shape(1, 0, false, false), 0, ChargeBias.NONE, 0, 0, true);

    /**
     * The kind of schedule aimed at.
     *
     * @param replicas the fewest that a task gets where it may have so many
     * @param groups if more than 0, tasks go to so many fixed groups of that many processors, where they can
     * @param oneBlock whether tasks stay in the lanes of their predecessors at any price
     * @param sheltered whether routing operations go out of their way to a processor that risks spare
     */
    record Shape(int replicas, int groups, boolean oneBlock, boolean sheltered) {}

    GreedyParameters with(Shape other) {
        return new GreedyParameters(other, price, bias, thrift, noise, urgent);
    }

    GreedyParameters with(double otherPrice, ChargeBias otherBias) {
        return new GreedyParameters(shape, otherPrice, otherBias, thrift, noise, urgent);
    }
}
