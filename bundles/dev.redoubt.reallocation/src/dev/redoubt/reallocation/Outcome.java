package dev.redoubt.reallocation;

import dev.redoubt.core.estimation.Estimate;
import java.util.List;
import java.util.Optional;

/**
 * What a method found.
 *
 * @param unreliability the probability that some task is not served
 * @param byEvent the same given each of {@link Cluster#events}; empty for one that was never sampled
 * @param completionTime the mean time until the last task is served, if nothing fails
 * @param servedShare the mean share of the tasks that are served; only simulation gives it
 * @param precise whether the unreliability has the precision that was asked for
 */
public record Outcome(
        Estimate unreliability,
        List<Optional<Estimate>> byEvent,
        Estimate completionTime,
        Optional<Estimate> servedShare,
        boolean precise) {
    public Outcome {
        byEvent = List.copyOf(byEvent);
    }
}
