package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Network;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.system.CommonCauseInstance;
import dev.redoubt.core.system.ComponentInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.FunctionInstance;
import dev.redoubt.core.system.LinkInstance;
import dev.redoubt.core.system.RiskInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The picture of what rests on what in a system. An array is one node, so that a large system stays legible. */
final class SystemGraph {
    private final SystemInstance system;
    private final SystemCharts charts;
    private final List<Network.Node> nodes = new ArrayList<>();
    private final Set<Network.Edge> edges = new LinkedHashSet<>();
    private final Map<Condition, Integer> nodeOf = new HashMap<>();

    SystemGraph(SystemInstance system, SystemCharts charts) {
        this.system = system;
        this.charts = charts;
    }

    Network network() {
        List<ComponentInstance> components = system.platform().components();
        List<TaskInstance> tasks = system.application().tasks();
        groups(components, ComponentInstance::group).forEach((name, members) -> {
            ComponentInstance first = components.get(members.get(0));
            members.forEach(position -> nodeOf.put(new Condition.Works(position), nodes.size()));
            nodes.add(new Network.Node(
                    label(name, members),
                    PlatformGraph.failures(first.failures(), false, charts),
                    first instanceof LinkInstance ? Network.Shape.MEDIUM : Network.Shape.COMPONENT));
        });
        groups(tasks, TaskInstance::group).forEach((name, members) -> {
            members.forEach(position -> nodeOf.put(new Condition.Delivers(position), nodes.size()));
            nodes.add(new Network.Node(label(name, members), "task", Network.Shape.ACTIVITY));
        });
        for (int position = 0; position < components.size(); position++) {
            int user = node(new Condition.Works(position));
            connect(components.get(position).needs(), user, "");
            if (components.get(position) instanceof LinkInstance link) {
                link.ends().forEach(end -> connect(new Condition.Works(end), user, "on"));
            }
        }
        for (int position = 0; position < tasks.size(); position++) {
            int user = node(new Condition.Delivers(position));
            connect(tasks.get(position).needs(), user, "");
            system.placement()
                    .getOrDefault(position, List.of())
                    .forEach(host -> connect(new Condition.Works(host), user, "runs"));
        }
        system.application()
                .flows()
                .forEach(flow -> connect(
                        new Condition.Delivers(flow.source()), node(new Condition.Delivers(flow.target())), ""));
        for (FunctionInstance function : system.functions()) {
            connect(function.needs(), nodes.size(), "");
            nodes.add(new Network.Node(function.name(), "function", Network.Shape.ACTIVITY));
        }
        for (CommonCauseInstance cause : system.platform().commonCauses()) {
            cause.members()
                    .forEach(
                            member -> edges.add(new Network.Edge(nodes.size(), node(new Condition.Works(member)), "")));
            nodes.add(new Network.Node("common cause", Readings.of(cause.share(), Unit.PERCENT), Network.Shape.RISK));
        }
        for (RiskInstance risk : system.platform().risks()) {
            risk.members()
                    .keySet()
                    .forEach(
                            member -> edges.add(new Network.Edge(nodes.size(), node(new Condition.Works(member)), "")));
            nodes.add(new Network.Node(risk.name(), Readings.of(risk.probability(), Unit.NONE), Network.Shape.RISK));
        }
        return new Network(
                "System " + system.name(),
                "An arrow leads from a component or a task to what needs it, runs on it or takes its result,"
                        + " and from a processor to a link that it is on. An array stands once, with its size.",
                true,
                nodes,
                List.copyOf(edges));
    }

    private static <T> Map<String, List<Integer>> groups(List<T> elements, Function<T, String> group) {
        return IntStream.range(0, elements.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        position -> group.apply(elements.get(position)), LinkedHashMap::new, Collectors.toList()));
    }

    private static String label(String name, List<Integer> members) {
        return members.size() == 1 ? name : name + " \u00D7 " + members.size();
    }

    private void connect(Condition needs, int user, String label) {
        String shown = label.isEmpty()
                        && needs instanceof Condition.AtLeast gate
                        && gate.count() < gate.members().size()
                ? gate.count() + " of " + gate.members().size()
                : label;
        if (needs instanceof Condition.AtLeast gate) {
            gate.members().forEach(member -> connect(member, user, shown));
        } else if (node(needs) != user) {
            edges.add(new Network.Edge(node(needs), user, shown));
        }
    }

    private int node(Condition leaf) {
        return Objects.requireNonNull(nodeOf.get(leaf));
    }
}
