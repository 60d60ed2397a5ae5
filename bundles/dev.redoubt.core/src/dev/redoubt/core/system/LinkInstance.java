package dev.redoubt.core.system;

import java.util.List;
import java.util.OptionalDouble;

/** One medium; its ends are positions of processors. */
public record LinkInstance(
        String name,
        String group,
        Failures failures,
        Condition needs,
        OptionalDouble cost,
        List<Integer> ends,
        double latency,
        double bandwidth,
        boolean contentionFree)
        implements ComponentInstance {
    public LinkInstance {
        ends = List.copyOf(ends);
    }
}
