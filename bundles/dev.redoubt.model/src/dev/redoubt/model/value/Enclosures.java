package dev.redoubt.model.value;

import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.Expression;
import dev.redoubt.model.FunctionCall;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.ParameterReference;
import dev.redoubt.model.UnaryOperation;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Interval arithmetic: a range that holds every value which an expression takes while its metrics stay within their
 * intervals. It is wider than need be where one metric appears twice, which can leave a verdict open but never wrong.
 */
public final class Enclosures {
    /** The expression has no value somewhere within the intervals. */
    private static final Interval UNDEFINED = new Interval(Double.NaN, Double.NaN);

    private final Evaluator evaluator;
    private final Function<MetricReference, Optional<Interval>> intervals;

    public Enclosures(Evaluator evaluator, Function<MetricReference, Optional<Interval>> intervals) {
        this.evaluator = evaluator;
        this.intervals = intervals;
    }

    /** The range of an expression that has a value; not-a-number if there is none. */
    public Interval of(Expression expression) {
        if (expression instanceof UnaryOperation negation) {
            Interval operand = of(negation.getOperand());
            return hull(-operand.low(), -operand.high());
        }
        if (expression instanceof BinaryOperation binary) {
            return apply(binary.getOperator(), of(binary.getLeft()), of(binary.getRight()));
        }
        if (expression instanceof FunctionCall call) {
            return call(
                    call.getFunction(),
                    call.getArguments().stream().map(this::of).toList());
        }
        if (expression instanceof ParameterReference reference && evaluator.waits(reference.getParameter())) {
            return of(reference.getParameter().getValue());
        }
        Optional<Interval> sampled =
                expression instanceof MetricReference metric ? intervals.apply(metric) : Optional.empty();
        return sampled.orElseGet(
                () -> hull(evaluator.value(expression).map(Quantity::value).orElse(Double.NaN)));
    }

    private static Interval apply(BinaryOperator operator, Interval a, Interval b) {
        return switch (operator) {
            case PLUS -> outwards(corners(a, b, (x, y) -> x + y), a, b);
            case MINUS -> outwards(corners(a, b, (x, y) -> x - y), a, b);
            case TIMES -> corners(a, b, (x, y) -> x * y);
            case DIVIDE -> holdsZero(b) ? UNDEFINED : corners(a, b, (x, y) -> x / y);
            case POWER -> power(a, b);
            default -> UNDEFINED;
        };
    }

    /** 1 - p must not shrink to the point 1 because p is tiny. */
    private static Interval outwards(Interval result, Interval a, Interval b) {
        boolean exact = a.low() == a.high() && b.low() == b.high();
        return exact ? result : hull(Math.nextDown(result.low()), Math.nextUp(result.high()));
    }

    private static Interval power(Interval base, Interval exponent) {
        boolean whole = exponent.low() == exponent.high() && exponent.low() == Math.rint(exponent.low());
        if ((base.low() < 0 && !whole) || (holdsZero(base) && exponent.low() < 0)) {
            return UNDEFINED;
        }
        Interval ends = corners(base, exponent, StrictMath::pow);
        return holdsZero(base) && exponent.high() > 0 ? hull(0, ends.low(), ends.high()) : ends;
    }

    private static Interval call(String function, List<Interval> arguments) {
        boolean exact = arguments.stream().allMatch(each -> each.low() == each.high());
        if (!exact && (function.equals("div") || function.equals("mod"))) {
            Interval quotient = apply(BinaryOperator.DIVIDE, arguments.get(0), arguments.get(1));
            return function.equals("div")
                    ? hull(Arithmetic.floor(quotient.low()), Arithmetic.floor(quotient.high()))
                    : UNDEFINED;
        }
        try {
            // Every other function but abs grows with each of its arguments.
            double low = Arithmetic.call(
                            function,
                            arguments.stream()
                                    .map(each -> Quantity.of(each.low()))
                                    .toList())
                    .value();
            double high = Arithmetic.call(
                            function,
                            arguments.stream()
                                    .map(each -> Quantity.of(each.high()))
                                    .toList())
                    .value();
            return function.equals("abs") && holdsZero(arguments.get(0)) ? hull(0, low, high) : hull(low, high);
        } catch (Arithmetic.Undefined e) {
            return UNDEFINED;
        }
    }

    private static Interval corners(Interval a, Interval b, DoubleBinaryOperator operation) {
        return hull(
                operation.applyAsDouble(a.low(), b.low()),
                operation.applyAsDouble(a.low(), b.high()),
                operation.applyAsDouble(a.high(), b.low()),
                operation.applyAsDouble(a.high(), b.high()));
    }

    private static boolean holdsZero(Interval range) {
        return range.low() <= 0 && range.high() >= 0;
    }

    /** The least and the greatest of some values; both are not-a-number if any value is. */
    private static Interval hull(double... values) {
        return new Interval(
                DoubleStream.of(values).min().orElseThrow(),
                DoubleStream.of(values).max().orElseThrow());
    }
}
