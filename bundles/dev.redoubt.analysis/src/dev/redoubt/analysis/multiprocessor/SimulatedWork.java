package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.system.Activation;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.core.system.ServiceTimes;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskDemands;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.multiprocessor.TaskType;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The processors of a system that a simulation runs on, and what it runs there.
 *
 * @param system with the workload as its application, unless its own tasks run
 * @param hosts the positions of the processors
 * @param tasks the positions of the tasks that can run on some of them
 * @param types those tasks as the engine takes them
 * @param displaced the system as it is declared, if a workload takes the place of its own work
 */
public record SimulatedWork(
        SystemInstance system,
        List<Integer> hosts,
        List<Integer> tasks,
        List<TaskType> types,
        Optional<SystemInstance> displaced) {
    /** Two wrong results of a workload agree no more often than two integers do. */
    private static final double INTEGER_VALUES = 0x1p32;

    /** Nothing is known of what an application's task returns, so its wrong results all agree. */
    private static final double WORST_VALUES = 2;

    /** A workload on some processors of a system. */
    static SimulatedWork of(SystemInstance system, List<Integer> hosts, ApplicationInstance workload) {
        List<TaskType> types = workload.tasks().stream()
                .map(task -> new TaskType(
                        task.name(),
                        task.activation() instanceof Activation.Saturating load
                                ? load.share()
                                : 1.0 / workload.tasks().size(),
                        task.times().general().orElseThrow(),
                        task.activation() instanceof Activation.Arriving arriving
                                ? Optional.of(arriving.gaps())
                                : Optional.empty(),
                        task.resultValues().orElse(INTEGER_VALUES),
                        task.times().independent(),
                        task.demands().deadline().orElse(Double.POSITIVE_INFINITY)))
                .toList();
        return new SimulatedWork(
                system.running(workload),
                hosts,
                IntStream.range(0, types.size()).boxed().toList(),
                types,
                Optional.of(system));
    }

    /**
     * A system's own tasks, each once in every period, or without one as a saturated load. The period is the deadline
     * of those without their own. Those that take no time get no type.
     */
    static SimulatedWork of(SystemInstance system, List<Integer> hosts, OptionalDouble period) {
        List<TaskInstance> all = system.application().tasks();
        List<Integer> tasks = IntStream.range(0, all.size())
                .filter(task -> !Collections.disjoint(system.hosts(task), hosts))
                .boxed()
                .toList();
        List<Integer> timed = tasks.stream()
                .filter(task -> work(system, task, hosts).max().orElse(0) > 0)
                .toList();
        List<TaskType> types = timed.stream()
                .map(task -> new TaskType(
                        all.get(task).name(),
                        1.0 / timed.size(),
                        ServiceTimes.fixed(work(system, task, hosts).max().orElseThrow()),
                        period.isPresent() ? Optional.of(ServiceTimes.fixed(period.getAsDouble())) : Optional.empty(),
                        WORST_VALUES,
                        false,
                        all.get(task).demands().deadline().orElse(period.orElse(Double.POSITIVE_INFINITY))))
                .toList();
        return new SimulatedWork(system, hosts, tasks, types, Optional.empty());
    }

    List<ProcessorInstance> processors() {
        return hosts.stream().map(system.platform().processors()::get).toList();
    }

    /** The kinds of fault of a processor. */
    static FaultMix faults(ProcessorInstance processor) {
        return processor.failures().faults().orElse(FaultMix.TRANSIENT);
    }

    /** The scheme that all tasks ask for, if they ask for one and the same. */
    Optional<Scheme> commonScheme() {
        List<Optional<Scheme>> schemes = tasks.stream()
                .map(task -> task(task).demands().voter().map(TaskDemands.Voter::scheme))
                .distinct()
                .toList();
        return schemes.size() == 1 ? schemes.get(0) : Optional.empty();
    }

    /** Whether the engine, which gives a replica to whichever processor is free, runs a task as the system says. */
    boolean isPlacedAsSimulated(int task, Scheme scheme) {
        DoubleSummaryStatistics work = work(system, task, hosts).summaryStatistics();
        return system.hosts(task).containsAll(hosts)
                && work.getMax() - work.getMin() <= 1e-12 * work.getMax()
                && (!system.placement().containsKey(task)
                        || (system.hosts(task).size() == hosts.size() && scheme.firstPhase() == hosts.size()));
    }

    TaskInstance task(int position) {
        return system.application().tasks().get(position);
    }

    /** The time of a task at speed 1, as each of some processors that can run it has it. */
    private static DoubleStream work(SystemInstance system, int task, List<Integer> hosts) {
        TaskInstance instance = system.application().tasks().get(task);
        return hosts.stream()
                .map(system.platform().processors()::get)
                .flatMapToDouble(
                        processor -> instance.timeOn(processor).stream().map(time -> time * processor.speed()));
    }
}
