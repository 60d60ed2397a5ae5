package dev.redoubt.scheduling.internal.best;

import java.util.Comparator;

/** All the decisions that make one schedule, and how good it is. Nobody changes its arrays. */
final class Plan {
    /** Of plans that miss their targets, one with 4 % more work is closer only if it has 1 % less hazard. */
    private static final double WORK = 0.25;

    /**
     * Closest to the failure targets first, then to the deadlines; then the shortest, then the least busy. Where no
     * plan meets the targets, replicas that make next to no difference must not pile up, since they would flatter the
     * GSFR.
     */
    private static final Comparator<Plan> BEST_FIRST = Comparator.<Plan>comparingDouble(plan -> plan.violation == 0
                    ? Double.NEGATIVE_INFINITY
                    : plan.violation + WORK * StrictMath.log(plan.work + Double.MIN_NORMAL))
            .thenComparingDouble(plan -> plan.lateness)
            .thenComparingDouble(plan -> plan.length)
            .thenComparingDouble(plan -> plan.work);

    /** One unit of lateness weighs as much as so many of length. */
    static final double LATENESS = 3;
    /** The share of its length that a plan may have to give up to miss its targets by a factor of e less. */
    private static final double REPAIR = 0.5;

    /** The tasks, each after its predecessors. */
    final int[] order;
    /** By task. */
    final Placement[] placements;
    /** Whether routing operations go out of their way to a processor that risks spare. */
    final boolean sheltered;
    /** How far the failure targets are missed, in logarithms; 0 if they are met. */
    final double violation;

    final double lateness;
    final double length;
    final double work;

    /** The plan of a partial schedule in which every task is placed. */
    Plan(InsertionSchedule partial) {
        order = partial.order();
        placements = partial.placements();
        sheltered = partial.isSheltered();
        violation = partial.violation();
        lateness = partial.lateness();
        length = partial.length();
        work = partial.work();
    }

    boolean isFeasible() {
        return violation == 0 && lateness == 0;
    }

    /** Roughly the length that it could be repaired to. */
    double promise() {
        return (length + LATENESS * lateness) * (1 + REPAIR * violation);
    }

    boolean beats(Plan other) {
        return BEST_FIRST.compare(this, other) < 0;
    }
}
