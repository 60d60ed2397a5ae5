package dev.redoubt.multiprocessor;

import dev.redoubt.core.estimation.Estimate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What a simulation found.
 *
 * @param measures all that apply and have a value: there is no response time if no task ended
 * @param rewards by name, in the study's order
 * @param firsts the first failures that some missions had
 * @param unreliability the probability of mission failure up to some times; empty in the steady state
 * @param observations the missions, batches or cycles behind the estimates
 * @param events those simulated for them, without the pilot runs
 * @param batchLength the length that the pilot runs chose, if there are batches
 * @param overloaded whether, at some time, more load arrived than the processors in service could carry
 * @param hasty whether the budget cut the pilot runs of importance sampling so short that upper bounds are widened
 * @param doubts why some intervals are wider than the spread of the sample alone would make them
 */
public record Estimates(
        Map<Measure, Estimate> measures,
        Map<String, Estimate> rewards,
        List<First> firsts,
        List<Point> unreliability,
        long observations,
        long events,
        OptionalDouble batchLength,
        boolean overloaded,
        boolean hasty,
        List<Doubt> doubts) {
    /** Estimates without doubts. */
    public Estimates(
            Map<Measure, Estimate> measures,
            Map<String, Estimate> rewards,
            List<First> firsts,
            List<Point> unreliability,
            long observations,
            long events,
            OptionalDouble batchLength,
            boolean overloaded,
            boolean hasty) {
        this(measures, rewards, firsts, unreliability, observations, events, batchLength, overloaded, hasty, List.of());
    }

    /** The time of the first of some events and the correct tasks before it, in the missions that have one. */
    public record First(Condition event, long missions, Estimate time, Estimate correctTasks) {}

    /** A probability at a time. */
    public record Point(double time, Estimate probability) {}

    /** The estimate of a measure that has one. */
    public Estimate get(Measure measure) {
        return Objects.requireNonNull(measures.get(measure), measure.name());
    }
}
