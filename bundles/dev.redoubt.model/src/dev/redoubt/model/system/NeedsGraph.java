package dev.redoubt.model.system;

import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.ComponentInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.model.Need;
import dev.redoubt.model.Provider;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Cycles;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Which components, or which tasks, rest on which. They are the first nodes; each gate of a condition is one more, so
 * that a condition which a whole array shares is held once.
 */
final class NeedsGraph {
    private final List<String> names;
    private final ToIntFunction<Condition> nodeOfLeaf;
    private final List<List<Integer>> needs = new ArrayList<>();
    private final List<List<Integer>> inputs;
    private final IdentityHashMap<Condition, Integer> gates = new IdentityHashMap<>();
    private final Cycles graph;

    private NeedsGraph(
            List<String> names,
            List<Condition> conditions,
            List<List<Integer>> inputs,
            ToIntFunction<Condition> nodeOfLeaf) {
        this.names = names;
        this.inputs = inputs;
        this.nodeOfLeaf = nodeOfLeaf;
        names.forEach(name -> needs.add(new ArrayList<>()));
        for (int owner = 0; owner < names.size(); owner++) {
            connect(owner, conditions.get(owner));
        }
        graph = new Cycles(needs.size());
        for (int node = 0; node < needs.size(); node++) {
            for (int other : needs.get(node)) {
                graph.add(node, other);
            }
            for (int other : inputsOf(node)) {
                graph.add(node, other);
            }
        }
    }

    static NeedsGraph of(PlatformInstance platform) {
        List<ComponentInstance> all = platform.components();
        return new NeedsGraph(
                all.stream().map(ComponentInstance::name).toList(),
                all.stream().map(ComponentInstance::needs).toList(),
                List.of(),
                leaf -> ((Condition.Works) leaf).component());
    }

    /** A task also rests on those that send it a flow. */
    static NeedsGraph of(ApplicationInstance application) {
        List<TaskInstance> all = application.tasks();
        return new NeedsGraph(
                all.stream().map(TaskInstance::name).toList(),
                all.stream().map(TaskInstance::needs).toList(),
                application.senders(),
                leaf -> leaf instanceof Condition.Delivers task ? task.task() : -1);
    }

    /** The components or tasks, each after all that it rests on; none if there is a cycle. */
    List<Integer> order() {
        return graph.find().isEmpty()
                ? nodesInOrder().stream().filter(node -> node < names.size()).toList()
                : List.of();
    }

    /** Reports cycles and chains that are too long. One of flows alone has its own error. */
    void check(List<? extends Provider> declarations, Findings findings) {
        List<List<Integer>> cycles = graph.find();
        Set<Need> blamed = new HashSet<>();
        for (List<Integer> cycle : cycles) {
            List<Integer> named =
                    cycle.stream().filter(node -> node < names.size()).toList();
            IntStream.range(1, cycle.size())
                    .filter(step -> cycle.get(step - 1) < names.size()
                            && needs.get(cycle.get(step - 1)).contains(cycle.get(step)))
                    .mapToObj(step -> declarations.get(cycle.get(step - 1)).getNeeds())
                    .reduce((earlier, later) -> later)
                    .filter(blamed::add)
                    .ifPresent(need -> findings.add(
                            Code.CYCLE, need, "the needs form a cycle: " + Cycles.path(named, names::get)));
        }
        int[] depths = new int[needs.size()];
        for (int node : cycles.isEmpty() ? nodesInOrder() : List.<Integer>of()) {
            int step = node < names.size() ? 1 : 0;
            depths[node] = IntStream.concat(
                            needs.get(node).stream().mapToInt(other -> depths[other] + step),
                            inputsOf(node).stream().mapToInt(other -> depths[other]))
                    .max()
                    .orElse(0);
            if (depths[node] > Limits.NESTING) {
                findings.add(
                        Code.TOO_LARGE,
                        declarations.get(node),
                        "this ends a chain of needs that is longer than the limit of " + Limits.NESTING);
                return;
            }
        }
    }

    private List<Integer> nodesInOrder() {
        List<Integer> order = graph.order();
        Collections.reverse(order);
        return order;
    }

    private List<Integer> inputsOf(int node) {
        return node < inputs.size() ? inputs.get(node) : List.of();
    }

    private void connect(int from, Condition condition) {
        if (!(condition instanceof Condition.AtLeast gate)) {
            IntStream.of(nodeOfLeaf.applyAsInt(condition))
                    .filter(node -> node >= 0)
                    .forEach(needs.get(from)::add);
        } else if (!gate.isEmpty()) {
            Integer known = gates.putIfAbsent(gate, needs.size());
            int node = known == null ? needs.size() : known;
            needs.get(from).add(node);
            if (known == null) {
                needs.add(new ArrayList<>());
                gate.members().forEach(member -> connect(node, member));
            }
        }
    }
}
