package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.History;

/** Follows a machine in detail. Times are those of its clock. */
public interface Observer {
    /** Follows nothing. */
    Observer NONE = new Observer() {};

    default void incident(int processor, History.Kind kind) {}

    default void alpha(int processor, double value) {}

    /** In the time that was just skipped, an alpha fell from a value at this rate. */
    default void faded(int processor, double from, double rate, double time) {}

    default void replica(int processor, long task, double start, History.Fate fate, boolean diagnostic) {}
}
