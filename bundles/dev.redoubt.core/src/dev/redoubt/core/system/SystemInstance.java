package dev.redoubt.core.system;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * An application on a platform.
 *
 * @param name empty if an analysis names the two itself
 * @param placement from the position of a task to those of the processors that each hold one replica; it lacks the
 *     tasks that are not placed by hand
 * @param functions with none, every task must deliver
 */
public record SystemInstance(
        String name,
        ApplicationInstance application,
        PlatformInstance platform,
        OptionalDouble mission,
        Map<Integer, List<Integer>> placement,
        List<FunctionInstance> functions) {
    public SystemInstance {
        placement = Map.copyOf(placement);
        functions = List.copyOf(functions);
    }

    /** A system without a name, which places nothing. */
    public static SystemInstance of(ApplicationInstance application, PlatformInstance platform) {
        return new SystemInstance("", application, platform, OptionalDouble.empty(), Map.of(), List.of());
    }

    /** The same platform and mission, with other work. */
    public SystemInstance running(ApplicationInstance work) {
        return new SystemInstance(name, work, platform, mission, Map.of(), List.of());
    }

    /** The processors that a task is placed on, or else all that can run it. */
    public List<Integer> hosts(int task) {
        List<Integer> placed = placement.get(task);
        TaskInstance instance = application.tasks().get(task);
        return placed != null
                ? placed
                : IntStream.range(0, platform.processors().size())
                        .filter(processor -> instance.timeOn(
                                        platform.processors().get(processor))
                                .isPresent())
                        .boxed()
                        .toList();
    }

    /** How many replicas of a task the model asks for. */
    public int replicas(int task) {
        return Math.max(
                placement.getOrDefault(task, List.of()).size(),
                application.tasks().get(task).demands().leastReplicas());
    }
}
