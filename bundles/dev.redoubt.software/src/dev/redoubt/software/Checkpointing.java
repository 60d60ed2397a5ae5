package dev.redoubt.software;

import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.software.internal.CheckpointSegments;

/**
 * What checkpoints cost and save a computation, leaving permanent failures aside. Without a journal this is Daly's
 * model, solved exactly, and with no checkpoint after the last of the work.
 *
 * @param interval the work between checkpoints; all of it if there are none
 * @param completionTime the mean; infinite if it is beyond the range of numbers
 * @param availability the share of that time that goes to useful work
 */
public record Checkpointing(double interval, long checkpoints, double completionTime, double availability) {
    /** With the computation's own interval, or else the best. */
    public static Checkpointing of(Computation computation) {
        return of(CheckpointSegments.of(computation));
    }

    /** With the interval that gives the least completion time. */
    public static Checkpointing best(Computation computation) {
        return of(CheckpointSegments.best(computation));
    }

    private static Checkpointing of(CheckpointSegments segments) {
        double time = segments.completionTime();
        return new Checkpointing(
                segments.interval(),
                segments.count() - 1,
                time,
                segments.computation().work() / time);
    }
}
