package dev.redoubt.model.system;

import dev.redoubt.core.system.ComponentInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.SystemFunction;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a system can provide while nothing has failed. Its needs and its flows must have no cycle. */
final class Provision {
    private final SystemInstance system;

    /** Why each component or task that can never work cannot. */
    private final Map<Condition, String> obstacles = new HashMap<>();

    Provision(SystemInstance system) {
        this.system = system;
        List<ComponentInstance> components = system.platform().components();
        if (components.stream().anyMatch(component -> component.failures().probability() == 1)) {
            for (int position : NeedsGraph.of(system.platform()).order()) {
                ComponentInstance component = components.get(position);
                (component.failures().probability() == 1
                                ? Optional.of("'" + component.name() + "' always fails")
                                : obstacle(component.needs()))
                        .ifPresent(reason -> obstacles.put(new Condition.Works(position), reason));
            }
        }
        List<List<Integer>> senders = system.application().senders();
        for (int task : NeedsGraph.of(system.application()).order()) {
            ownObstacle(task)
                    .or(() -> obstacle(system.application().tasks().get(task).needs()))
                    .or(() -> senders.get(task).stream()
                            .flatMap(sender -> inputObstacle(sender, task).stream())
                            .findFirst())
                    .ifPresent(reason -> obstacles.put(new Condition.Delivers(task), reason));
        }
    }

    /** Reports each function that nothing can provide. With no function, that is the delivery of every task. */
    void check(SystemDefinition definition, Optional<ApplicationReader> application, Findings findings) {
        for (int i = 0; i < system.functions().size(); i++) {
            SystemFunction function = definition.getFunctions().get(i);
            obstacle(system.functions().get(i).needs())
                    .ifPresent(reason -> findings.add(
                            Code.NO_PROVIDER,
                            function,
                            "nothing can provide function '" + function.getName() + "': " + reason));
        }
        if (system.functions().isEmpty() && application.isPresent()) {
            IntStream.range(0, system.application().tasks().size())
                    .mapToObj(task -> obstacle(new Condition.Delivers(task)))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(reason -> findings.add(
                            Code.NO_PROVIDER, definition, "with no function every task must deliver, but " + reason));
        }
    }

    private Optional<String> obstacle(Condition condition) {
        return obstacles.isEmpty() || condition.holds(leaf -> !obstacles.containsKey(leaf))
                ? Optional.empty()
                : condition
                        .leaves()
                        .flatMap(leaf -> Stream.ofNullable(obstacles.get(leaf)))
                        .findFirst();
    }

    private Optional<String> ownObstacle(int position) {
        TaskInstance task = system.application().tasks().get(position);
        List<Integer> hosts = system.hosts(position);
        if (hosts.isEmpty()) {
            return Optional.of("no processor of '" + system.platform().name() + "' can run task '" + task.group() + "'"
                    + (task.times().isStated() ? "" : ", which has no wcet and no 'place'"));
        }
        if (hosts.size() < task.demands().quorum()) {
            return Optional.of("the vote on task '" + task.group() + "' needs "
                    + task.demands().quorum() + " replicas, but only " + hosts.size()
                    + " of the processors can run it");
        }
        return obstacles.isEmpty()
                ? Optional.empty()
                : obstacle(Condition.atLeast(
                        task.demands().quorum(),
                        hosts.stream().<Condition>map(Condition.Works::new).toList()));
    }

    /** A platform that has links is connected, so only one without any can keep a result from its receiver. */
    private Optional<String> inputObstacle(int sender, int receiver) {
        List<TaskInstance> tasks = system.application().tasks();
        return obstacle(new Condition.Delivers(sender))
                .or(() -> system.platform().links().isEmpty()
                                && Collections.disjoint(system.hosts(sender), system.hosts(receiver))
                        ? Optional.of(
                                "no link carries the flow " + tasks.get(sender).name() + " -> "
                                        + tasks.get(receiver).name())
                        : Optional.empty());
    }
}
