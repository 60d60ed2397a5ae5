package dev.redoubt.model.value;

import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.ParameterReference;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Cycles;
import dev.redoubt.model.check.Findings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Evaluates parameters, each after those that it uses, so that a long chain of them needs no deep stack. */
public final class Parameters {
    private final List<Parameter> declared;
    private final List<Parameter> order;
    private final Map<Parameter, Quantity> values = new HashMap<>();
    private final Evaluator evaluator;

    public Parameters(
            List<Parameter> declared,
            Map<String, Quantity> overrides,
            Function<MetricReference, Optional<Quantity>> metrics,
            Findings findings) {
        this(declared, usedFirst(declared, findings), overrides, metrics, findings);
    }

    private Parameters(
            List<Parameter> declared,
            List<Parameter> order,
            Map<String, Quantity> overrides,
            Function<MetricReference, Optional<Quantity>> metrics,
            Findings findings) {
        this.declared = declared;
        this.order = order;
        Set<String> names = declared.stream().map(Parameter::getName).collect(Collectors.toSet());
        evaluator = new Evaluator(findings, values, names, metrics, false);
        for (Parameter parameter : order) {
            Optional.ofNullable(overrides.get(parameter.getName()))
                    .or(() -> evaluator.value(parameter.getValue()))
                    .ifPresent(value -> values.put(parameter, value));
        }
    }

    /** The same parameters under other values. */
    public Parameters under(
            Map<String, Quantity> overrides, Function<MetricReference, Optional<Quantity>> metrics, Findings findings) {
        return new Parameters(declared, order, overrides, metrics, findings);
    }

    /** Whether the parameters among some declarations have the values that they have in another evaluation. */
    public boolean agree(Parameters other, Set<EObject> declarations) {
        return declared.stream()
                .filter(declarations::contains)
                .allMatch(each -> Objects.equals(values.get(each), other.values.get(each)));
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    /** The parameters that have a value, by name and in order of declaration. */
    public Map<String, Quantity> byName() {
        Map<String, Quantity> result = new LinkedHashMap<>();
        for (Parameter parameter : declared) {
            Optional.ofNullable(values.get(parameter)).ifPresent(value -> result.put(parameter.getName(), value));
        }
        return result;
    }

    /** An order in which to evaluate them; none of them if some depend on themselves. */
    private static List<Parameter> usedFirst(List<Parameter> declared, Findings findings) {
        Cycles uses = uses(declared);
        List<List<Integer>> cycles = uses.find();
        for (List<Integer> cycle : cycles) {
            findings.add(
                    Code.CIRCULAR_PARAMETER,
                    declared.get(cycle.get(0)),
                    "this parameter depends on itself: "
                            + Cycles.path(cycle, index -> declared.get(index).getName()));
        }
        List<Integer> order = cycles.isEmpty() ? uses.order() : new ArrayList<>();
        Collections.reverse(order);
        return order.stream().map(declared::get).toList();
    }

    private static Cycles uses(List<Parameter> declared) {
        Map<Parameter, Integer> positions = new HashMap<>();
        declared.forEach(parameter -> positions.put(parameter, positions.size()));
        Cycles uses = new Cycles(declared.size());
        positions.forEach((user, from) -> user.eAllContents().forEachRemaining(part -> {
            if (part instanceof ParameterReference reference) {
                Optional.ofNullable(positions.get(reference.getParameter())).ifPresent(to -> uses.add(from, to));
            }
        }));
        return uses;
    }
}
