package dev.redoubt.scheduling;

import dev.redoubt.core.distribution.Distribution;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An acyclic task graph and the connected platform to run it on. Times and rates may be in any one unit.
 *
 * <p>Failures of processors and links are transient, independent and of constant rate, and silent unless the task is
 * {@link Voting voted on}. Shared risks come on top of those.
 */
public record SchedulingProblem(
        List<Task> tasks, List<Flow> flows, List<Processor> processors, List<Link> links, List<Risk> risks) {
    public SchedulingProblem {
        tasks = List.copyOf(tasks);
        flows = List.copyOf(flows);
        processors = List.copyOf(processors);
        links = List.copyOf(links);
        risks = List.copyOf(risks);
        for (Risk risk : risks) {
            for (int processor : risk.members().keySet()) {
                require(processor >= 0 && processor < processors.size(), "a risk names no processor", risk.name());
            }
        }
        for (Task task : tasks) {
            require(task.wcet().processors() == processors.size(), "a task needs one time per processor", task.name());
            require(!Double.isNaN(task.wcet().mean()), "no processor can run the task", task.name());
        }
        for (Flow flow : flows) {
            require(Math.max(flow.source(), flow.target()) < tasks.size(), "a flow names no task", flow);
        }
        for (Link link : links) {
            for (int processor : link.processors()) {
                require(processor >= 0 && processor < processors.size(), "a link names no processor", link);
            }
        }
    }

    /** A problem without shared risks. */
    public SchedulingProblem(List<Task> tasks, List<Flow> flows, List<Processor> processors, List<Link> links) {
        this(tasks, flows, processors, links, List.of());
    }

    /** A task, which the paper calls an operation. */
    public record Task(String name, ExecutionTimes wcet, Demands demands) {
        /** A task that demands nothing of its own. */
        public Task(String name, ExecutionTimes wcet) {
            this(name, wcet, Demands.NONE);
        }
    }

    /**
     * An event that may happen once, at a random time. The events of a problem exclude each other.
     *
     * @param members from a processor to the probability that the event crashes it for good, independently of the
     * others
     */
    public record Risk(String name, double probability, Distribution time, Map<Integer, Double> members) {
        public Risk {
            members = Map.copyOf(members);
            require(probability >= 0 && probability <= 1, "a risk needs a probability", name);
            require(members.values().stream().allMatch(p -> p >= 0 && p <= 1), "a crash needs a probability", name);
        }
    }

    /**
     * Data that one task passes to another.
     *
     * @param wcct transfer times by link, for links on which it is not {@code latency + size / bandwidth}
     */
    public record Flow(int source, int target, double size, Map<Integer, Double> wcct) {
        public Flow {
            wcct = Map.copyOf(wcct);
            require(source >= 0 && target >= 0, "a flow names no task", source + " -> " + target);
            requireAmount(size, "a flow's size");
            wcct.values().forEach(time -> requireAmount(time, "a transfer time"));
        }

        /** A flow whose transfer times follow from its size. */
        public Flow(int source, int target, double size) {
            this(source, target, size, Map.of());
        }
    }

    /** A processor. */
    public record Processor(String name, double failureRate) {
        public Processor {
            requireAmount(failureRate, "a failure rate");
        }
    }

    /**
     * A point-to-point link or, with more than two processors, a bus.
     *
     * @param contentionFree whether it carries any number of transfers at once
     */
    public record Link(
            String name,
            List<Integer> processors,
            double latency,
            double bandwidth,
            double failureRate,
            boolean contentionFree) {
        public Link {
            processors = List.copyOf(processors);
            require(Set.copyOf(processors).size() == processors.size(), "a link repeats a processor", name);
            require(bandwidth > 0, "a bandwidth must be positive", bandwidth);
            requireAmount(latency, "a latency");
            requireAmount(failureRate, "a failure rate");
        }
    }

    /** How long a flow takes over a link. */
    public double transferTime(int flow, int link) {
        Flow data = flows.get(flow);
        Double listed = data.wcct().isEmpty() ? null : data.wcct().get(link);
        return listed != null
                ? listed
                : links.get(link).latency() + data.size() / links.get(link).bandwidth();
    }

    /** Failure rate times duration: the slot has no transient fault with probability {@code exp(-hazard)}. */
    public double hazard(Slot slot) {
        if (slot instanceof Slot.Replica r) {
            return processors.get(r.processor()).failureRate()
                    * tasks.get(r.task()).wcet().on(r.processor());
        }
        return slot instanceof Slot.Transfer t
                ? links.get(t.link()).failureRate() * transferTime(t.flow(), t.link())
                : 0;
    }

    private static void requireAmount(double value, String what) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(what + " must be finite and zero or more: " + value);
        }
    }

    private static void require(boolean condition, String message, Object subject) {
        if (!condition) {
            throw new IllegalArgumentException(message + ": " + subject);
        }
    }
}
