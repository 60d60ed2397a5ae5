package dev.redoubt.core.system;

import dev.redoubt.core.distribution.Times;
import java.util.List;

/** When a task is to run. */
public sealed interface Activation {
    /** Once in each iteration of its application. */
    record EachIteration() implements Activation {}

    /** Whenever it arrives. */
    record Arriving(Times gaps) implements Activation {}

    /** As a share of a load that never lets a processor idle. */
    record Saturating(double share) implements Activation {}

    /** So many times on each processor, where they all wait from the start. */
    record Queued(List<Integer> counts) implements Activation {
        public Queued {
            counts = List.copyOf(counts);
        }
    }
}
