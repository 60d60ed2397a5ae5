package dev.redoubt.analysis.scheduling;

import dev.redoubt.model.semantics.ApplicationInstance.FlowInstance;
import dev.redoubt.model.semantics.ApplicationInstance.TaskInstance;
import dev.redoubt.model.semantics.PlatformInstance;
import dev.redoubt.model.semantics.SchedulingSetup;
import dev.redoubt.scheduling.ExecutionTimes;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Pins;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** Turns an evaluated scheduling analysis into the engine's terms. Positions are the same on both sides. */
final class Translation {
    private Translation() {}

    static SchedulingProblem problem(SchedulingSetup setup) {
        PlatformInstance platform = setup.platform();
        return new SchedulingProblem(
                setup.application().tasks().stream()
                        .map(task -> task(task, platform))
                        .toList(),
                setup.application().flows().stream()
                        .map(flow -> flow(flow, platform))
                        .toList(),
                platform.processors().stream()
                        .map(processor -> new SchedulingProblem.Processor(processor.name(), processor.failureRate()))
                        .toList(),
                platform.links().stream()
                        .map(link -> new SchedulingProblem.Link(
                                link.name(),
                                link.ends(),
                                link.latency(),
                                link.bandwidth(),
                                link.failureRate(),
                                link.declaration().isContentionFree()))
                        .toList());
    }

    /** The limit on replicas and the pins, without an objective. */
    static Goal limits(SchedulingSetup setup) {
        return new Goal(
                OptionalDouble.empty(), setup.maxReplicas(), new Pins(setup.pinnedTasks(), setup.pinnedRoutings()));
    }

    private static SchedulingProblem.Task task(TaskInstance task, PlatformInstance platform) {
        double[] times = platform.processors().stream()
                .mapToDouble(processor -> task.timeOn(processor).orElse(ExecutionTimes.NEVER))
                .toArray();
        return new SchedulingProblem.Task(task.name(), ExecutionTimes.of(times));
    }

    private static SchedulingProblem.Flow flow(FlowInstance flow, PlatformInstance platform) {
        Map<Integer, Double> wcct = new HashMap<>();
        for (int link = 0; link < platform.links().size() && !flow.listed().isEmpty(); link++) {
            int position = link;
            flow.listedTimeOn(platform.links().get(link)).ifPresent(time -> wcct.put(position, time));
        }
        return new SchedulingProblem.Flow(flow.source(), flow.target(), flow.size(), wcct);
    }
}
