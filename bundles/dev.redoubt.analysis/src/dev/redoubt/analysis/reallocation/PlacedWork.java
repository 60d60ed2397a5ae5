package dev.redoubt.analysis.reallocation;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.model.Assessment;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.workload.JobInstance;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One run of a system's own tasks as a job. All that matters to its loss is how long each processor is busy. */
final class PlacedWork {
    private PlacedWork() {}

    /** Empty if a task has no place or no time, which has then been reported. */
    static Optional<JobInstance> of(SystemInstance system, Assessment assessment, Findings findings) {
        List<TaskInstance> tasks = system.application().tasks();
        List<ProcessorInstance> processors = system.platform().processors();
        double[] busy = new double[processors.size()];
        int[] counts = new int[processors.size()];
        for (int position = 0; position < tasks.size(); position++) {
            TaskInstance task = tasks.get(position);
            List<Integer> hosts = system.hosts(position);
            if (!task.times().isStated()
                    || (hosts.size() != 1 && !system.placement().containsKey(position))) {
                findings.add(
                        Code.MISSING_VALUE,
                        assessment,
                        "task '" + task.group() + "' needs a "
                                + (task.times().isStated() ? "'place' in the system" : "'wcet'")
                                + "; or assess a job, with 'of'");
                return Optional.empty();
            }
            for (int host : hosts) {
                double time = task.timeOn(processors.get(host)).orElseThrow();
                busy[host] += time;
                counts[host] += time > 0 ? 1 : 0;
            }
        }
        if (IntStream.of(counts).sum() == 0) {
            findings.add(
                    Code.EMPTY,
                    assessment,
                    "system '" + system.name() + "' has no work; give it an application, or assess a job, with 'of'");
            return Optional.empty();
        }
        double longest = DoubleStream.of(busy).max().orElseThrow();
        return Optional.of(JobInstance.of(
                system.name(),
                system.platform(),
                IntStream.range(0, busy.length)
                        .<Distribution>mapToObj(i -> new Constant(counts[i] == 0 ? longest : busy[i] / counts[i]))
                        .toList(),
                IntStream.of(counts).boxed().toList()));
    }
}
