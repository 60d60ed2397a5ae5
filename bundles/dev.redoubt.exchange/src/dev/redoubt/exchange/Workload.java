package dev.redoubt.exchange;

import java.util.List;

/**
 * A task graph without a platform.
 *
 * @param measured whether times are in seconds and sizes in bytes, rather than plain weights
 * @param remarks what a reader of the model should know about where it came from
 */
public record Workload(String name, boolean measured, List<Task> tasks, List<Flow> flows, List<String> remarks) {
    public Workload {
        tasks = List.copyOf(tasks);
        flows = List.copyOf(flows);
        remarks = List.copyOf(remarks);
    }

    /** A task with one time for every processor, or with one for each. */
    public record Task(String name, List<Double> times) {
        public Task {
            times = List.copyOf(times);
        }
    }

    /** A flow between two positions of tasks. */
    public record Flow(int source, int target, double size) {}
}
