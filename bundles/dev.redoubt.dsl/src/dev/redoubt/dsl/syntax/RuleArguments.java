package dev.redoubt.dsl.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.Condition;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.LiteralCondition;
import org.eclipse.xtext.NamedArgument;
import org.eclipse.xtext.Negation;
import org.eclipse.xtext.Parameter;
import org.eclipse.xtext.ParameterReference;
import org.eclipse.xtext.RuleCall;

/** What is known of the parameters of a rule of the grammar. A guard whose value is not known lets all pass. */
record RuleArguments(Map<Parameter, Boolean> known) {
    static final RuleArguments UNKNOWN = new RuleArguments(Map.of());

    RuleArguments passedBy(RuleCall call) {
        Map<Parameter, Boolean> passed = new HashMap<>();
        for (NamedArgument argument : call.getArguments()) {
            valueOf(argument.getValue()).ifPresent(value -> passed.put(argument.getParameter(), value));
        }
        return new RuleArguments(passed);
    }

    boolean allow(Group group) {
        return group.getGuardCondition() == null
                || valueOf(group.getGuardCondition()).orElse(true);
    }

    private Optional<Boolean> valueOf(Condition condition) {
        if (condition instanceof LiteralCondition literal) {
            return Optional.of(literal.isTrue());
        }
        if (condition instanceof ParameterReference reference) {
            return Optional.ofNullable(known.get(reference.getParameter()));
        }
        return condition instanceof Negation negation
                ? valueOf(negation.getValue()).map(value -> !value)
                : Optional.empty();
    }
}
