package dev.redoubt.scheduling;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Placements that the user has fixed.
 *
 * @param tasks from a task to the processors that each get one replica of it
 * @param routings from a flow to the processor that holds its routing operation
 */
public record Pins(Map<Integer, List<Integer>> tasks, Map<Integer, Integer> routings) {
    public static final Pins NONE = new Pins(Map.of(), Map.of());

    public Pins {
        tasks = tasks.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, pin -> List.copyOf(pin.getValue())));
        routings = Map.copyOf(routings);
        for (List<Integer> processors : tasks.values()) {
            if (processors.isEmpty() || Set.copyOf(processors).size() != processors.size()) {
                throw new IllegalArgumentException("a pin needs distinct processors: " + processors);
            }
        }
    }

    Pins firstProcessorsOnly() {
        return tasks.isEmpty()
                ? NONE
                : new Pins(
                        tasks.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, pin -> pin.getValue().subList(0, 1))),
                        Map.of());
    }
}
