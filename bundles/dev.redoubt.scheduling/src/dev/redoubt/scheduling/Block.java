package dev.redoubt.scheduling;

import java.util.List;

/**
 * One block of the reliability block diagram: a task's replicas in parallel, each with its transfers.
 *
 * @param processors where the replicas run, by branch
 * @param hazard minus the logarithm of the block's reliability
 * @param utilization the time that all its slots take together
 */
public record Block(int task, List<Integer> processors, double hazard, double utilization) {
    public Block {
        processors = List.copyOf(processors);
    }

    /** The block's own GSFR; 0 if it takes no time. */
    public double gsfr() {
        return utilization == 0 ? 0 : hazard / utilization;
    }

    /** The probability that every branch fails in one iteration. */
    public double unreliability() {
        return -Math.expm1(-hazard);
    }
}
