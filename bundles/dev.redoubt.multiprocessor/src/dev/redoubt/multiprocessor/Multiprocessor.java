package dev.redoubt.multiprocessor;

import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.multiprocessor.internal.machine.Capacity;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The system to simulate.
 *
 * @param speeds one for each processor; a replica takes its service time divided by that of its processor
 * @param workload either every type has arrivals, or none has and the load is saturated
 * @param watchdog the time after which a replica is cut off; if infinite, a result is missed at the time it was due
 * @param leastProcessors with fewer than these the system is exhausted
 * @param arrivalsAtStart whether the first task of each type arrives at time 0, and not after a gap
 */
public record Multiprocessor(
        List<Processor> processors,
        List<Double> speeds,
        List<TaskType> workload,
        Scheme scheme,
        double watchdog,
        Optional<Diagnosis> diagnosis,
        int leastProcessors,
        boolean arrivalsAtStart) {
    public Multiprocessor {
        processors = List.copyOf(processors);
        speeds = List.copyOf(speeds);
        workload = List.copyOf(workload);
        if (speeds.size() != processors.size()) {
            throw new IllegalArgumentException(
                    "there are " + processors.size() + " processors, but " + speeds.size() + " speeds");
        }
        for (int i = 0; i < speeds.size(); i++) {
            if (!(speeds.get(i) > 0 && Double.isFinite(speeds.get(i)))) {
                throw new IllegalArgumentException(
                        "the speed of '" + processors.get(i).name() + "' must be finite and above 0");
            }
        }
        if (leastProcessors < scheme.firstPhase() || leastProcessors > processors.size()) {
            throw new IllegalArgumentException("the least number of processors must fit the scheme and the platform");
        }
        if (scheme.vote().quorum(scheme.firstPhase()) > scheme.firstPhase()) {
            throw new IllegalArgumentException("the first phase must have enough replicas to deliver a result");
        }
        if (workload.stream()
                        .map(type -> type.arrivals().isPresent())
                        .distinct()
                        .count()
                != 1) {
            throw new IllegalArgumentException("the workload must be saturated or arriving as a whole");
        }
    }

    /** A system whose processors all have one speed. */
    public Multiprocessor(
            List<Processor> processors,
            double speed,
            List<TaskType> workload,
            Scheme scheme,
            double watchdog,
            Optional<Diagnosis> diagnosis,
            int leastProcessors) {
        this(
                processors,
                Collections.nCopies(processors.size(), speed),
                workload,
                scheme,
                watchdog,
                diagnosis,
                leastProcessors,
                false);
    }

    /** A processor, whose faults are a Poisson process. */
    public record Processor(String name, double faultRate, FaultMix faults) {}

    /** The same system with these speeds in place of its own, in the order of the processors. */
    public Multiprocessor withSpeeds(double... each) {
        return new Multiprocessor(
                processors,
                Arrays.stream(each).boxed().toList(),
                workload,
                scheme,
                watchdog,
                diagnosis,
                leastProcessors,
                arrivalsAtStart);
    }

    /** The same system, whose first tasks arrive at time 0 as those of a periodic application do. */
    public Multiprocessor withArrivalsAtStart() {
        return new Multiprocessor(processors, speeds, workload, scheme, watchdog, diagnosis, leastProcessors, true);
    }

    /** The speed of the slowest processor. */
    public double speed() {
        return Collections.min(speeds);
    }

    /** Whether all processors are equally fast. */
    public boolean hasOneSpeed() {
        return Collections.max(speeds).equals(speed());
    }

    /** Whether a new task is always waiting. */
    public boolean isSaturated() {
        return workload.get(0).arrivals().isEmpty();
    }

    /** The mean time of one replica, over the mix of tasks, on the slowest processor. */
    public double meanService() {
        return mix(type -> type.service().mean()) / speed();
    }

    /** The variance of that time over the square of its mean. */
    public double serviceVariability() {
        double mean = mix(type -> type.service().mean());
        double spread =
                mix(type -> type.service().variance() + Math.pow(type.service().mean() - mean, 2));
        return spread / (mean * mean);
    }

    /**
     * The tasks per unit of time that arrive or, under saturation, that so many fault-free processors complete. Those
     * are the slowest ones.
     */
    public double taskRate(int working) {
        return isSaturated()
                ? Capacity.ofSlowest(this, working) / (scheme.firstPhase() * meanService())
                : workload.stream().mapToDouble(TaskType::weight).sum();
    }

    /**
     * The share that the load asks for of what so many fault-free processors, the slowest ones, can do. From 1 on the
     * queue does not settle. With one speed it is the share of their time.
     */
    public double load(int working) {
        return taskRate(working) * scheme.firstPhase() * meanService() / Capacity.ofSlowest(this, working);
    }

    /** The faults per unit of time of all processors together. */
    public double faultRate() {
        return processors.stream().mapToDouble(Processor::faultRate).sum();
    }

    /** Whether the watchdog can cut off a replica that no fault has touched. */
    public boolean overruns() {
        // A tail that is below the smallest number counts as none, and nothing that can be measured depends on it.
        return workload.stream().anyMatch(type -> type.service().tail(watchdog * speed()) > 0);
    }

    /** Every sequence of service times and of gaps between arrivals. */
    public Stream<Times> times() {
        return workload.stream().flatMap(type -> Stream.concat(Stream.of(type.service()), type.arrivals().stream()));
    }

    private double mix(ToDoubleFunction<TaskType> quantity) {
        return workload.stream()
                        .mapToDouble(type -> type.weight() * quantity.applyAsDouble(type))
                        .sum()
                / workload.stream().mapToDouble(TaskType::weight).sum();
    }
}
