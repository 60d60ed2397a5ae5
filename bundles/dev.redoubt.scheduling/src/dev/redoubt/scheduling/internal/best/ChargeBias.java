package dev.redoubt.scheduling.internal.best;

/**
 * How the charges of a {@link FailureBudget} are biased while a plan is built greedily, to make up for what a greedy
 * choice cannot see.
 *
 * @param foresight the share of each outgoing flow's typical hazard that a replicated block is charged in advance
 * @param floor a block is charged at least this multiple of its share of the budget, so that no time is spent on making
 *     it safer than that
 */
record ChargeBias(double foresight, double floor) {
    static final ChargeBias NONE = new ChargeBias(0, 0);
}
