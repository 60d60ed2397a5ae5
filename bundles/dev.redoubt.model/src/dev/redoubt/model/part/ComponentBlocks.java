package dev.redoubt.model.part;

import dev.redoubt.core.system.CommonCauseInstance;
import dev.redoubt.core.system.ComponentInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.Failures;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.tolerance.Adjudication;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The components and conditions of a system as blocks, over one mission. Each component and each common cause is one
 * block however many rest on it, so that whatever they share fails them together.
 *
 * <p>A component that is run as a hardware part has all its faults, and shows them as the part says. One that is only
 * needed has its lasting faults, and is silent. An intermittent fault and a common cause count as permanent.
 */
final class ComponentBlocks {
    private static final Symptoms SILENT = new Symptoms(1, 0);

    private final SystemInstance system;
    private final List<ComponentInstance> components;
    private final double mission;
    private final Map<Integer, Symptoms> runAsParts;
    private final ToIntFunction<Block> design;
    private final Map<Object, Integer> blocks = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();
    private final List<List<Integer>> senders;

    /** The shares of a component's failures that it signals, and in which it hangs. The rest are wrong results. */
    record Symptoms(double detected, double hangs) {
        private Block block(String name, double failure) {
            return new Block.Basic(name, failure, 0, detected, hangs, 0);
        }
    }

    private record OwnFailure(int component) {}

    private record Replicas(int task) {}

    /** The design takes a block, and gives its position. */
    ComponentBlocks(
            SystemInstance system, double mission, Map<Integer, Symptoms> runAsParts, ToIntFunction<Block> design) {
        this.system = system;
        this.mission = mission;
        this.runAsParts = runAsParts;
        this.design = design;
        components = system.platform().components();
        senders = system.application().senders();
    }

    /** The components that have a block so far. */
    Set<Integer> used() {
        return used;
    }

    /** The blocks that must all work for a component to: its needs, its common causes, and itself. */
    List<Integer> inSeries(int position) {
        ComponentInstance component = components.get(position);
        used.add(position);
        List<Integer> series = new ArrayList<>();
        if (!component.needs().isEmpty()) {
            series.add(holds(component.needs()));
        }
        List<CommonCauseInstance> causes = system.platform().commonCauses();
        for (int index = 0; index < causes.size(); index++) {
            CommonCauseInstance cause = causes.get(index);
            if (cause.members().contains(position)) {
                series.add(commonCause(cause, index, symptoms(position)));
            }
        }
        series.add(once(new OwnFailure(position), () -> own(position)));
        return series;
    }

    /** The block that works if all functions are provided, or with none, if every task delivers. */
    Block functions() {
        return new Block.Series(
                system.name(),
                system.functions().isEmpty()
                        ? IntStream.range(0, senders.size())
                                .mapToObj(this::replicas)
                                .toList()
                        : system.functions().stream()
                                .map(function -> holds(function.needs()))
                                .toList());
    }

    private int holds(Condition condition) {
        return once(condition, () -> {
            if (condition instanceof Condition.Works works) {
                String name = label(works.component());
                // What needs a component goes without it if it hangs, and does not wait.
                List<Integer> series = inSeries(works.component()).stream()
                        .map(block -> symptoms(works.component()).hangs() > 0
                                ? design.applyAsInt(new Block.Watchdog(name, block, 0, 1))
                                : block)
                        .toList();
                return gate(
                        name, series.size(), series, series.size() > 1 || runAsParts.containsKey(works.component()));
            }
            if (condition instanceof Condition.Delivers delivers) {
                return new Block.Series(
                        label(system.application().tasks().get(delivers.task())),
                        withSenders(delivers.task()).stream()
                                .map(this::replicas)
                                .toList());
            }
            Condition.AtLeast gate = (Condition.AtLeast) condition;
            return gate(
                    gate.count() + " of " + gate.members().size(),
                    gate.count(),
                    gate.members().stream().map(this::holds).toList(),
                    false);
        });
    }

    /** A task apart from its inputs. One that is not placed is taken to run wherever it can. */
    private int replicas(int position) {
        return once(new Replicas(position), () -> {
            TaskInstance task = system.application().tasks().get(position);
            List<Condition> hosts = system.hosts(position).stream()
                    .<Condition>map(Condition.Works::new)
                    .toList();
            Stream<Condition> needs = Stream.of(Condition.atLeast(task.demands().quorum(), hosts), task.needs());
            return new Block.Series(
                    label(task),
                    needs.filter(each -> !each.isEmpty()).map(this::holds).toList());
        });
    }

    /** A task, and all from which flows lead to it. */
    private Set<Integer> withSenders(int task) {
        Set<Integer> all = new LinkedHashSet<>(List.of(task));
        for (Deque<Integer> open = new ArrayDeque<>(all); !open.isEmpty(); ) {
            senders.get(open.remove()).stream().filter(all::add).forEach(open::add);
        }
        return all;
    }

    /** A tested gate turns a member's wrong result into a signalled failure, since only its working is asked. */
    private Block gate(String name, int count, List<Integer> members, boolean tested) {
        if (count > members.size() || count == 0) {
            return new Block.Basic(name, count == 0 ? 0 : 1, 0, 1, 0, 0);
        }
        if (count == members.size() && (!tested || runAsParts.isEmpty())) {
            return new Block.Series(name, members);
        }
        return new Block.Redundant(
                name,
                members,
                Scheme.of(new Vote.Acceptance(1), List.of(members.size())),
                Adjudication.testing(count, 0, 0),
                0,
                0,
                OptionalInt.empty());
    }

    private Block own(int position) {
        Failures failures = components.get(position).failures();
        double exposure = system.platform().ownShare(position) * mission;
        double otherwise = -StrictMath.log1p(-failures.probability())
                - failures.lifetime()
                        .map(time -> StrictMath.log1p(-time.below(Math.nextUp(mission))))
                        .orElse(0.0);
        double lasting = -StrictMath.expm1(-failures.lastingRate() * exposure - otherwise);
        double all = -StrictMath.expm1(-rate(position) * exposure - otherwise);
        Symptoms symptoms = symptoms(position);
        return new Block.Basic(
                label(position), all, all > lasting ? 1 - lasting / all : 0, symptoms.detected(), symptoms.hangs(), 0);
    }

    /** The event as it shows in the members with some symptoms. Where they differ, it sets off one failure for each. */
    private int commonCause(CommonCauseInstance cause, int index, Symptoms symptoms) {
        double probability = -StrictMath.expm1(-cause.rate(this::rate) * mission);
        if (cause.members().stream().map(this::symptoms).allMatch(symptoms::equals)) {
            return once(index, () -> symptoms.block(cause.name(), probability));
        }
        int event = once(index, () -> SILENT.block(cause.name(), probability));
        return symptoms.equals(SILENT)
                ? event
                : once(
                        List.of(index, symptoms),
                        () -> new Block.Redundant(
                                cause.name(),
                                List.of(event, design.applyAsInt(symptoms.block(cause.name(), 1))),
                                Scheme.of(new Vote.Acceptance(0), List.of(1, 1)),
                                Adjudication.testing(1, 0, 0),
                                0,
                                0,
                                OptionalInt.empty()));
    }

    private Symptoms symptoms(int component) {
        return runAsParts.getOrDefault(component, SILENT);
    }

    private double rate(int position) {
        Failures failures = components.get(position).failures();
        return runAsParts.containsKey(position)
                ? Math.max(failures.rate(), failures.lastingRate())
                : failures.lastingRate();
    }

    /** With its kind, so that no part has the same name. */
    private String label(int position) {
        ComponentInstance component = components.get(position);
        return component.kind() + " " + component.group();
    }

    private static String label(TaskInstance task) {
        return "task " + task.group();
    }

    private int once(Object key, Supplier<Block> block) {
        Integer known = blocks.get(key);
        if (known == null) {
            known = design.applyAsInt(block.get());
            blocks.put(key, known);
        }
        return known;
    }
}
