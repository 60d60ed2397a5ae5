package dev.redoubt.core.system;

import java.util.ArrayList;
import java.util.List;

/** Tasks and the flows between them, which form no cycle. */
public record ApplicationInstance(String name, List<TaskInstance> tasks, List<FlowInstance> flows) {
    /** That of a system which runs nothing. */
    public static final ApplicationInstance NONE = new ApplicationInstance("", List.of(), List.of());

    public ApplicationInstance {
        tasks = List.copyOf(tasks);
        flows = List.copyOf(flows);
    }

    /** For each task, those that send it a flow. */
    public List<List<Integer>> senders() {
        List<List<Integer>> senders =
                tasks.stream().<List<Integer>>map(task -> new ArrayList<>()).toList();
        flows.forEach(flow -> senders.get(flow.target()).add(flow.source()));
        return senders;
    }
}
