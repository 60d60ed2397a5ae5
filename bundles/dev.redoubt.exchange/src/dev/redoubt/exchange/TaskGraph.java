package dev.redoubt.exchange;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A task graph without a platform.
 *
 * @param measured whether times are in seconds and sizes in bytes, rather than plain weights
 * @param remarks what a reader of the model should know about where it came from
 */
public record TaskGraph(
        String name, boolean measured, List<Task> tasks, List<Flow> flows, List<String> remarks, Hardware hardware) {
    public TaskGraph {
        tasks = List.copyOf(tasks);
        flows = List.copyOf(flows);
        remarks = List.copyOf(remarks);
    }

    /** A graph whose file says nothing of hardware. */
    public TaskGraph(String name, boolean measured, List<Task> tasks, List<Flow> flows, List<String> remarks) {
        this(name, measured, tasks, flows, remarks, Hardware.UNKNOWN);
    }

    /** A task with one time for every processor, or with one for each kind, infinite where it cannot run. */
    public record Task(String name, List<Double> times, OptionalDouble deadline) {
        public Task {
            times = List.copyOf(times);
        }

        public Task(String name, List<Double> times) {
            this(name, times, OptionalDouble.empty());
        }
    }

    /** A flow between two positions of tasks. */
    public record Flow(int source, int target, double size) {}

    /**
     * What the file says or implies about the platform.
     *
     * @param kinds the names of the processors for which it lists times
     * @param speed the one that suits its times
     * @param bandwidth in its own units
     */
    public record Hardware(List<String> kinds, double speed, OptionalDouble bandwidth) {
        public static final Hardware UNKNOWN = new Hardware(List.of(), 1, OptionalDouble.empty());

        public Hardware {
            kinds = List.copyOf(kinds);
        }
    }
}
