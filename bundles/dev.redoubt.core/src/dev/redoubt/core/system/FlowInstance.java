package dev.redoubt.core.system;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * One flow between two positions of tasks.
 *
 * @param listed transfer times by the name of a link or topology
 */
public record FlowInstance(int source, int target, double size, Map<String, Double> listed) {
    public FlowInstance {
        listed = Map.copyOf(listed);
    }

    /** The time listed for a link, if there is one. */
    public OptionalDouble listedTimeOn(LinkInstance link) {
        Double time = listed.get(link.group());
        return time == null ? OptionalDouble.empty() : OptionalDouble.of(time);
    }
}
