package dev.redoubt.model.workload;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.system.Activation;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.core.system.ServiceTimes;
import dev.redoubt.core.system.TaskDemands;
import dev.redoubt.core.system.TaskInstance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A job, evaluated.
 *
 * @param work one task, which is queued many times
 * @param transfer the time to transfer one task
 * @param size the data of one task; empty if batches do not cross the links
 */
public record JobInstance(
        ApplicationInstance work,
        Optional<Distribution> transfer,
        double latency,
        Optional<Double> size,
        Optional<Distribution> notice) {
    /** A job whose tasks cannot move, from their time and their number on each processor. */
    public static JobInstance of(
            String name, PlatformInstance platform, List<Distribution> services, List<Integer> tasks) {
        Map<String, Times> listed = new HashMap<>();
        IntStream.range(0, services.size())
                .forEach(i -> listed.put(platform.processors().get(i).name(), new Times.Drawn(services.get(i))));
        TaskInstance task = new TaskInstance(
                name,
                name,
                new ServiceTimes(Optional.empty(), listed, true),
                new Activation.Queued(tasks),
                TaskDemands.due(OptionalDouble.empty()),
                OptionalDouble.empty(),
                Condition.always());
        return new JobInstance(
                new ApplicationInstance(name, List.of(task), List.of()),
                Optional.empty(),
                0,
                Optional.empty(),
                Optional.empty());
    }

    /** How many tasks wait on each processor. */
    public List<Integer> tasks() {
        return ((Activation.Queued) work.tasks().get(0).activation()).counts();
    }

    /** The time of one task on a processor. */
    public Distribution service(ProcessorInstance processor) {
        return ((Times.Drawn) work.tasks().get(0).times().listedFor(processor).orElseThrow()).distribution();
    }
}
