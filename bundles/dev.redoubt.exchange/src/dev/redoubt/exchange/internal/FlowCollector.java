package dev.redoubt.exchange.internal;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.exchange.TaskGraph;
import dev.redoubt.model.check.Cycles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The flows that a file lists. Arcs between the same two tasks become one flow, and a cycle is refused in place. */
final class FlowCollector {

    private final Map<List<Integer>, Arc> arcs = new LinkedHashMap<>();

    private record Arc(int number, TaskGraph.Flow flow, Function<String, BadInputException> blame) {}

    /**
     * Adds an arc.
     *
     * @param blame makes an error at its place in the file
     */
    void add(int source, int target, double size, Function<String, BadInputException> blame) {
        arcs.merge(
                List.of(source, target),
                new Arc(arcs.size(), new TaskGraph.Flow(source, target, size), blame),
                (old, added) ->
                        new Arc(old.number, new TaskGraph.Flow(source, target, old.flow.size() + size), old.blame));
    }

    /** The flows between these tasks. */
    List<TaskGraph.Flow> flows(List<TaskGraph.Task> tasks) {
        Cycles graph = new Cycles(tasks.size());
        arcs.values().forEach(arc -> graph.add(arc.flow.source(), arc.flow.target()));
        List<List<Integer>> cycles = graph.find();
        if (!cycles.isEmpty()) {
            throw refusal(cycles.get(0), tasks);
        }
        return arcs.values().stream().map(Arc::flow).toList();
    }

    /** Blames the arc that was written last, and ends the path with it. */
    private BadInputException refusal(List<Integer> cycle, List<TaskGraph.Task> tasks) {
        Arc last = IntStream.range(1, cycle.size())
                .mapToObj(i -> Objects.requireNonNull(arcs.get(cycle.subList(i - 1, i + 1))))
                .max(Comparator.comparingInt(Arc::number))
                .orElseThrow();
        List<Integer> path = new ArrayList<>(cycle.subList(1, cycle.size()));
        Collections.rotate(path, -path.indexOf(last.flow.target()));
        path.add(last.flow.target());
        return last.blame.apply("the flows form a cycle: "
                + Cycles.path(path, task -> tasks.get(task).name()));
    }
}
