package dev.redoubt.model.part;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.BasicPart;
import dev.redoubt.model.CompositePart;
import dev.redoubt.model.Computation;
import dev.redoubt.model.Model;
import dev.redoubt.model.Part;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Cycles;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Expansion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Evaluates and checks all parts, used or not, and puts designs together from them. */
public final class Parts {
    private static final int MOST = 5000;

    private final Function<Analysis, Map<String, Dimension>> metrics;
    private final Amounts amounts;
    private final Findings findings;
    private final Expansion expansion;
    private final Map<Integer, PartTemplate> templates = new HashMap<>();
    private final boolean wellNested;

    /** The metrics are those that an analysis will have, for parts that take their rate from one. */
    public Parts(
            List<Model> models,
            Function<Analysis, Map<String, Dimension>> metrics,
            Amounts amounts,
            Findings findings) {
        this.amounts = amounts;
        this.findings = findings;
        this.metrics = metrics;
        List<Model> importedFirst = new ArrayList<>(models);
        Collections.reverse(importedFirst);
        List<Part> parts = Imports.declarations(importedFirst, Part.class);
        expansion = new Expansion(parts, "parts", MOST, new Names(findings), amounts, findings);
        for (Part part : parts) {
            List<Integer> elements = expansion.all(part);
            for (int index = 0; index < elements.size(); index++) {
                int number = elements.get(index);
                read(part, index).ifPresent(template -> templates.put(number, template));
            }
        }
        wellNested = isWellNested(parts);
    }

    /** The design of one part; empty if something in it is wrong, which has then been reported. */
    public Optional<DesignInstance> design(PartSelection selection, DesignScope scope) {
        List<Integer> tops = expansion.select(selection.getPart(), selection).orElse(List.of());
        if (tops.size() > 1) {
            findings.add(Code.ARRAY_MISMATCH, selection, CompositeReader.oneElement(selection));
        }
        if (tops.size() != 1 || !wellNested || !isRead(selection.getPart())) {
            return Optional.empty();
        }
        DesignBuilder builder = new DesignBuilder(templates, scope, findings);
        boolean bound = true;
        for (Part part : within(selection.getPart())) {
            List<Integer> elements = expansion.all(part);
            Optional<ComponentBlocks.Symptoms> symptoms =
                    Objects.requireNonNull(templates.get(elements.get(0))).symptoms();
            bound &= symptoms.isEmpty() || builder.bind((BasicPart) part, elements.size(), symptoms.get());
        }
        return bound ? Optional.of(builder.design(expansion.name(tops.get(0)), tops.get(0))) : Optional.empty();
    }

    /** The design of the functions of a scope's system, which must be valid. */
    public DesignInstance functions(DesignScope scope) {
        return new DesignBuilder(templates, scope, findings).functions();
    }

    /** Other parts may be wrong, or wait for the very analysis of this one. */
    private boolean isRead(Part top) {
        return within(top).stream()
                .map(expansion::all)
                .allMatch(elements -> !elements.isEmpty() && templates.keySet().containsAll(elements));
    }

    /** A part, and all that it uses however indirectly. */
    public static Set<Part> within(Part top) {
        Set<Part> seen = new LinkedHashSet<>(List.of(top));
        Deque<Part> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            used(open.remove()).stream().filter(seen::add).forEach(open::add);
        }
        return seen;
    }

    private static List<Part> used(Part part) {
        List<Part> used = new ArrayList<>();
        part.eContents().forEach(content -> {
            if (content instanceof PartSelection selection && selection.getPart() != null) {
                used.add(selection.getPart());
            }
        });
        return used;
    }

    private Optional<PartTemplate> read(Part part, int index) {
        if (part instanceof CompositePart composite) {
            return new CompositeReader(composite, index, expansion, amounts, findings).template();
        }
        LeafReader reader = new LeafReader(amounts, findings);
        return part instanceof BasicPart basic ? reader.read(basic, index, metrics) : reader.read((Computation) part);
    }

    private boolean isWellNested(List<Part> parts) {
        Map<Part, Integer> numbers = new HashMap<>();
        parts.forEach(part -> numbers.put(part, numbers.size()));
        Cycles graph = new Cycles(parts.size());
        numbers.forEach((part, from) -> used(part).stream()
                .filter(numbers::containsKey)
                .forEach(member -> graph.add(from, numbers.getOrDefault(member, from))));
        List<List<Integer>> cycles = graph.find();
        cycles.forEach(cycle -> findings.add(
                Code.CYCLE,
                parts.get(cycle.get(0)),
                "a part cannot contain itself: "
                        + Cycles.path(cycle, number -> parts.get(number).getName())));
        if (!cycles.isEmpty()) {
            return false;
        }
        List<Integer> order = graph.order();
        Collections.reverse(order);
        Map<Part, Integer> depths = new HashMap<>();
        for (int number : order) {
            Part part = parts.get(number);
            int depth = used(part).stream()
                    .mapToInt(member -> depths.getOrDefault(member, 0) + 1)
                    .max()
                    .orElse(0);
            if (depth > Limits.NESTING) {
                findings.add(Code.TOO_LARGE, part, "parts are nested deeper than the limit of " + Limits.NESTING);
                return false;
            }
            depths.put(part, depth);
        }
        return true;
    }
}
