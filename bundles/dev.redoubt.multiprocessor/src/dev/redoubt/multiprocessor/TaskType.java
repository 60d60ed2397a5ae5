package dev.redoubt.multiprocessor;

import dev.redoubt.core.distribution.Times;
import java.util.Optional;

/**
 * One kind of task.
 *
 * @param share its part of a saturated load
 * @param arrivals the gaps between its arrivals; empty under saturation
 * @param values the size of its result type; a wrong result is any of the other values, with equal chances
 * @param independent whether each replica has a service time of its own
 * @param deadline the longest response time that is not late; infinite if there is none
 */
public record TaskType(
        String name,
        double share,
        Times service,
        Optional<Times> arrivals,
        double values,
        boolean independent,
        double deadline) {
    public TaskType {
        if (!(values >= 2 && service.mean() > 0 && arrivals.map(Times::mean).orElse(1.0) > 0)) {
            throw new IllegalArgumentException("a task needs two result values, and mean times above 0");
        }
    }

    /** How often it occurs, relative to the other types. */
    public double weight() {
        return arrivals.map(gaps -> 1 / gaps.mean()).orElse(share);
    }
}
