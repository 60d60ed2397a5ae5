package dev.redoubt.scheduling;

/** One entry of a schedule. Blocks and branches place it in the reliability block diagram, and count from 0. */
public sealed interface Slot {
    double start();

    double end();

    /** One execution of a task. */
    record Replica(int task, int processor, double start, double end, int block, int branch) implements Slot {}

    /**
     * One hop of one copy of a flow's data. On its way to the routing operation a copy belongs to its sender's branch,
     * and from there to its receiver's.
     */
    record Transfer(int flow, int link, int from, int to, double start, double end, int block, int branch)
            implements Slot {}

    /** The point at which the copies of a flow meet and leave again. It takes no time and cannot fail. */
    record Routing(int flow, int processor, double start) implements Slot {
        @Override
        public double end() {
            return start;
        }
    }
}
