package dev.redoubt.scheduling;

import java.util.OptionalDouble;

/**
 * What a schedule must satisfy.
 *
 * @param gsfr the highest acceptable global system failure rate; without one, only pinned tasks are replicated
 * @param maxReplicas the most replicas of a task that is not pinned
 */
public record Goal(OptionalDouble gsfr, int maxReplicas, Pins pins) {
    /** A rate this close above the objective, relatively, differs from it by rounding alone. */
    private static final double ROUNDING = 1e-12;

    public Goal {
        if (maxReplicas < 1 || !(gsfr.orElse(1) > 0)) {
            throw new IllegalArgumentException("the objective and the limit on replicas must be positive");
        }
    }

    /** One replica of each task, wherever it is fastest. */
    public static Goal unreplicated() {
        return new Goal(OptionalDouble.empty(), 1, Pins.NONE);
    }

    /** An objective with nothing pinned. */
    public static Goal of(double gsfr, int maxReplicas) {
        return new Goal(OptionalDouble.of(gsfr), maxReplicas, Pins.NONE);
    }

    /** The same goal with another objective. */
    public Goal withGsfr(double objective) {
        return new Goal(OptionalDouble.of(objective), maxReplicas, pins);
    }

    /** The baseline for the cost of replication: one replica of each task, a pinned one on its first processor. */
    public Goal withoutReplication() {
        return new Goal(OptionalDouble.empty(), 1, pins.firstProcessorsOnly());
    }

    /** The highest rate that counts as meeting the objective; infinite without one. */
    public double limit() {
        return gsfr.orElse(Double.POSITIVE_INFINITY) * (1 + ROUNDING);
    }
}
