package dev.redoubt.model.part;

import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.model.BasicPart;
import dev.redoubt.model.Part;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.part.DesignInstance.Fitted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Puts one design together for one analysis. A part gets one position, however often it is used. */
final class DesignBuilder {
    private final Map<Integer, PartTemplate> templates;
    private final DesignScope scope;
    private final Findings findings;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Integer, Integer> positions = new HashMap<>();
    private final Set<Part> parts = new LinkedHashSet<>();
    private final List<Fitted> fitted = new ArrayList<>();
    private final Map<Part, List<Integer>> componentsOf = new HashMap<>();
    private final Map<Integer, ComponentBlocks.Symptoms> runAsParts = new HashMap<>();
    private final Optional<ComponentBlocks> components;

    /** The templates must be complete and without cycles. */
    DesignBuilder(Map<Integer, PartTemplate> templates, DesignScope scope, Findings findings) {
        this.templates = templates;
        this.scope = scope;
        this.findings = findings;
        components = scope.system()
                .map(system ->
                        new ComponentBlocks(system.instance(), scope.mission().orElse(1.0), runAsParts, this::add));
    }

    /** Finds the components of a hardware part that is in the design, before any block is added; false if it cannot. */
    boolean bind(BasicPart part, int elements, ComponentBlocks.Symptoms symptoms) {
        if (scope.system().isEmpty()) {
            findings.add(
                    Code.MISSING_VALUE,
                    scope.analysis(),
                    "'" + part.getName() + "' is a component, so an evaluation of it must be 'for' a system");
            return false;
        }
        requireMission();
        List<Integer> selected =
                scope.system().get().platform().select(part.getComponent()).orElse(List.of());
        if (!selected.isEmpty() && selected.size() != elements) {
            findings.add(
                    Code.ARRAY_MISMATCH,
                    part.getComponent(),
                    "each element of '" + part.getName() + "' is one component, but it has " + elements
                            + " and this names " + selected.size());
        }
        for (int component : selected) {
            ComponentBlocks.Symptoms other = runAsParts.put(component, symptoms);
            if (other != null && !other.equals(symptoms)) {
                findings.add(
                        Code.CONFLICTING_OPTIONS,
                        part.getComponent(),
                        "another part is this component too, with other shares of 'detected' and 'hangs'");
            }
        }
        componentsOf.put(part, selected);
        return selected.size() == elements;
    }

    DesignInstance design(String name, int top) {
        position(top);
        return finish(name);
    }

    /** The design of the functions of the scope's system. */
    DesignInstance functions() {
        requireMission();
        Block top = components.orElseThrow().functions();
        add(top);
        return finish(top.name());
    }

    /** The position in the design of a part, given its number in the model. */
    int position(int part) {
        Integer known = positions.get(part);
        if (known == null) {
            PartTemplate template = Objects.requireNonNull(templates.get(part));
            known = add(template.block().apply(this));
            positions.put(part, known);
            parts.add(template.declaration());
        }
        return known;
    }

    OptionalInt position(OptionalInt part) {
        return part.isPresent() ? OptionalInt.of(position(part.getAsInt())) : part;
    }

    int add(Block block) {
        blocks.add(block);
        return blocks.size() - 1;
    }

    /** The block of one element of a hardware part that is bound to its components. */
    Block component(BasicPart part, int index, double time) {
        List<Integer> series = new ArrayList<>();
        if (time > 0) {
            series.add(add(new Block.Basic(part.getName(), 0, 0, 1, 0, time)));
        }
        series.addAll(components
                .orElseThrow()
                .inSeries(Objects.requireNonNull(componentsOf.get(part)).get(index)));
        return new Block.Series(part.getName(), series);
    }

    /** The time over which the failure rate counts of the basic part that is being added. */
    double exposure(BasicPart part, Optional<Double> ownTime) {
        // A time that is wrong, or waits for another analysis, is no cause for a second error.
        double exposure = scope.mission().or(() -> ownTime).orElse(part.getTime() == null ? 0.0 : 1.0);
        if (exposure == 0) {
            findings.add(
                    Code.MISSING_VALUE,
                    scope.analysis(),
                    "'" + part.getName() + "' has a failure rate, which needs a time to count over: give it a 'time',"
                            + " or an evaluation a 'mission'");
        }
        if (part.getGrowth() != null) {
            fitted.add(new Fitted(blocks.size(), String.valueOf(part.getGrowth().getName()), exposure));
        }
        return exposure;
    }

    private void requireMission() {
        if (scope.mission().isEmpty()) {
            findings.add(
                    Code.MISSING_VALUE,
                    scope.analysis(),
                    "components fail over time: give the system or the evaluation a 'mission'");
        }
    }

    private DesignInstance finish(String name) {
        return new DesignInstance(
                name,
                new Design(blocks),
                parts.stream().map(PartInstance::of).toList(),
                fitted,
                components.map(ComponentBlocks::used).orElse(Set.of()),
                runAsParts.keySet());
    }
}
