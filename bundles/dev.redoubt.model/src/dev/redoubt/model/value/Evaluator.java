package dev.redoubt.model.value;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.Expression;
import dev.redoubt.model.FunctionCall;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.ParameterReference;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.SymbolReference;
import dev.redoubt.model.UnaryOperation;
import dev.redoubt.model.UnaryOperator;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gives expressions their values. Where there is none, the cause is reported once, at the place where it arises. */
public final class Evaluator {
    private final Findings findings;
    private final Map<Parameter, Quantity> parameters;
    private final Set<String> parameterNames;
    private final Function<MetricReference, Optional<Quantity>> metrics;

    private final boolean late;

    /** A late evaluator has values for metrics that the parameters did not have yet. */
    Evaluator(
            Findings findings,
            Map<Parameter, Quantity> parameters,
            Set<String> parameterNames,
            Function<MetricReference, Optional<Quantity>> metrics,
            boolean late) {
        this.late = late;
        this.findings = findings;
        this.parameters = parameters;
        this.parameterNames = parameterNames;
        this.metrics = metrics;
    }

    /** The same parameters, with values for metrics too. */
    public Evaluator withMetrics(Findings sink, Function<MetricReference, Optional<Quantity>> source) {
        return new Evaluator(sink, parameters, parameterNames, source, true);
    }

    public Optional<Quantity> value(Parameter parameter) {
        return waits(parameter) ? value(parameter.getValue()) : Optional.ofNullable(parameters.get(parameter));
    }

    /** Whether a parameter's value is still to be found from metrics. */
    boolean waits(Parameter parameter) {
        Quantity value = parameters.get(parameter);
        return late && value != null && Double.isNaN(value.value());
    }

    public Optional<Quantity> value(Expression expression) {
        if (expression instanceof ParameterReference reference) {
            return value(reference.getParameter());
        }
        if (expression instanceof SymbolReference reference && reference.getSymbol() instanceof Parameter parameter) {
            return value(parameter);
        }
        if (expression instanceof MetricReference reference) {
            return metrics.apply(reference);
        }
        if (expression instanceof NumberLiteral literal) {
            return unit(literal).flatMap(unit -> finite(literal, new Quantity(unit.toBase(literal.getValue()), unit)));
        }
        if (expression instanceof UnaryOperation unary && unary.getOperator() == UnaryOperator.NEGATE) {
            return value(unary.getOperand()).map(operand -> new Quantity(0 - operand.value(), operand.unit()));
        }
        if (expression instanceof BinaryOperation binary && !Conditions.isCondition(binary)) {
            return combine(
                    binary,
                    List.of(binary.getLeft(), binary.getRight()),
                    values -> Arithmetic.apply(binary.getOperator(), values.get(0), values.get(1)));
        }
        if (expression instanceof FunctionCall call) {
            return combine(call, call.getArguments(), values -> Arithmetic.call(call.getFunction(), values));
        }
        findings.add(Code.WRONG_TYPE, expression, "expected a value, but this is a condition");
        return Optional.empty();
    }

    private interface Operation {
        Quantity apply(List<Quantity> operands) throws Arithmetic.Undefined;
    }

    private Optional<Quantity> combine(Expression whole, List<Expression> operands, Operation operation) {
        List<Quantity> values = new ArrayList<>();
        operands.forEach(operand -> value(operand).ifPresent(values::add));
        if (values.size() < operands.size()) {
            return Optional.empty();
        }
        try {
            Quantity result = operation.apply(values);
            boolean known = values.stream().noneMatch(operand -> Double.isNaN(operand.value()));
            return known ? finite(whole, result) : Optional.of(result);
        } catch (Arithmetic.Undefined e) {
            findings.add(e.code, whole, e.reason);
            return Optional.empty();
        }
    }

    private Optional<Quantity> finite(Expression expression, Quantity result) {
        if (Double.isFinite(result.value())) {
            return Optional.of(result);
        }
        String message = Double.isNaN(result.value())
                ? "this has no value as a number"
                : "this value is infinite or too large to hold";
        findings.add(Code.NON_FINITE, expression, message);
        return Optional.empty();
    }

    private Optional<Unit> unit(NumberLiteral literal) {
        String symbol = literal.getUnit();
        if (symbol == null) {
            return Optional.of(Unit.NONE);
        }
        String name = symbol.substring(symbol.indexOf('/') + 1);
        Optional<Unit> unit = Units.parse(symbol);
        // Nobody reads Mbit/s as anything but a unit.
        boolean usual = name.equals("s")
                && unit.filter(each -> each.dimension().equals(Dimension.BANDWIDTH))
                        .isPresent();
        if (symbol.contains("/") && parameterNames.contains(name) && !usual) {
            findings.add(
                    Code.AMBIGUOUS_UNIT,
                    literal,
                    "'" + name + "' is both a unit and a parameter: write '/ (" + name
                            + ")' for the parameter, or '/ 1 " + name + "' for the unit");
            return Optional.empty();
        }
        if (unit.isEmpty()) {
            String unknown = symbol.replaceFirst("/.*", "");
            findings.add(
                    Code.UNKNOWN_UNIT,
                    literal,
                    RedoubtPackage.Literals.NUMBER_LITERAL__UNIT,
                    "unknown unit '" + unknown + "'"
                            + Units.ofTimeNamed(unknown)
                                    .map(meant -> "; did you mean the unit '" + meant.symbol() + "'?")
                                    .orElseGet(() -> Spelling.suggestion(unknown, Units.symbols())));
        }
        return unit;
    }
}
