package dev.redoubt.model.program;

import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Term.Constant;
import dev.redoubt.core.program.Term.Operator;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.program.StateValue.Choice;
import dev.redoubt.model.program.StateValue.Real;
import dev.redoubt.model.program.StateValue.Truth;
import dev.redoubt.model.program.StateValue.Whole;
import dev.redoubt.model.value.Arithmetic;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The operators of a program, with their rules for types. On constants they are those of every other expression. */
final class StateOperations {
    private final Terms terms;

    StateOperations(Terms terms) {
        this.terms = terms;
    }

    /** Arithmetic on constants. */
    interface Calculation {
        Quantity result() throws Arithmetic.Undefined;
    }

    static StateValue calculate(Calculation calculation) {
        try {
            double value = calculation.result().value();
            if (!Double.isFinite(value)) {
                throw new ProgramFault(Code.NON_FINITE, "this has no finite value");
            }
            return StateValue.number(value);
        } catch (Arithmetic.Undefined e) {
            throw new ProgramFault(e.code, e.reason);
        }
    }

    StateValue arithmetic(BinaryOperator operator, StateValue a, StateValue b) {
        if (a.constant().isPresent() && b.constant().isPresent()) {
            return calculate(() -> Arithmetic.apply(
                    operator,
                    Quantity.of(a.constant().orElseThrow()),
                    Quantity.of(b.constant().orElseThrow())));
        }
        Term left = a.asWhole();
        Term right = b.asWhole();
        return new Whole(
                switch (operator) {
                    case PLUS -> terms.apply(Operator.ADD, left, right);
                    case MINUS -> terms.apply(Operator.SUBTRACT, left, right);
                    case TIMES -> terms.apply(Operator.MULTIPLY, left, right);
                    case DIVIDE ->
                        throw new ProgramFault(Code.WRONG_TYPE, "'/' may leave a fraction; 'div(a, b)' rounds down");
                    default -> throw new ProgramFault(Code.WRONG_TYPE, "a power cannot depend on the state");
                });
    }

    Term compare(BinaryOperator operator, StateValue a, StateValue b) {
        return switch (operator) {
            case EQUAL -> equal(Operator.EQUAL, a, b);
            case UNEQUAL -> equal(Operator.UNEQUAL, a, b);
            case LESS -> order(true, a, b);
            case AT_MOST -> order(false, a, b);
            case GREATER -> order(true, b, a);
            default -> order(false, b, a);
        };
    }

    /** The value at an index. Only those that the index can reach are asked for, and they must be of one kind. */
    StateValue select(Term index, IntFunction<StateValue> option) {
        int first = (int) terms.bounds(index).low();
        int last = (int) terms.bounds(index).high();
        List<StateValue> values =
                IntStream.rangeClosed(first, last).mapToObj(option).toList();
        StateValue model = values.get(0);
        if (first == last) {
            return model;
        }
        values.forEach(value -> checkAlike(model, value, "choose between"));
        Term position = first == 0 ? index : terms.apply(Operator.SUBTRACT, index, new Constant(first));
        if (model instanceof Choice choice) {
            List<Integer> all = values.stream()
                    .flatMap(value -> ((Choice) value).options().stream())
                    .distinct()
                    .toList();
            List<Term> indices =
                    values.stream().map(value -> indexIn(all, (Choice) value)).toList();
            return new Choice(choice.ofProcesses(), all, terms.select(position, indices));
        }
        return model instanceof Truth
                ? new Truth(terms.select(
                        position, values.stream().map(StateValue::asTruth).toList()))
                : new Whole(terms.select(
                        position, values.stream().map(StateValue::asWhole).toList()));
    }

    /** Where a choice is in another list of options, or -1. */
    Term indexIn(List<Integer> options, Choice choice) {
        int size = choice.options().size();
        if (size <= options.size() && options.subList(0, size).equals(choice.options())) {
            return choice.index();
        }
        return terms.select(
                choice.index(),
                choice.options().stream()
                        .<Term>map(option -> new Constant(options.indexOf(option)))
                        .toList());
    }

    private Term equal(Operator test, StateValue a, StateValue b) {
        checkAlike(a, b, "compare");
        if (a instanceof Choice left && b instanceof Choice right) {
            return left.options().size() < right.options().size()
                    ? equal(test, b, a)
                    : terms.apply(test, left.index(), indexIn(left.options(), right));
        }
        if (a instanceof Truth) {
            return terms.apply(test, a.asTruth(), b.asTruth());
        }
        if (a instanceof Real || b instanceof Real) {
            Term same = terms.apply(Operator.AND, order(false, a, b), order(false, b, a));
            return test == Operator.EQUAL ? same : terms.apply(Operator.NOT, same);
        }
        return terms.apply(test, a.asWhole(), b.asWhole());
    }

    /** An integer is compared with a fraction, as in {@code votes > n / 2}, through the integers next to it. */
    private Term order(boolean strict, StateValue a, StateValue b) {
        if (a.constant().isPresent() && b.constant().isPresent()) {
            double difference =
                    settled(a.constant().orElseThrow() - b.constant().orElseThrow());
            return difference < 0 || (!strict && difference == 0) ? Terms.TRUE : Terms.FALSE;
        }
        StateValue left = a instanceof Real real ? rounded(real, !strict) : a;
        StateValue right = b instanceof Real real ? rounded(real, strict) : b;
        return terms.apply(strict ? Operator.LESS : Operator.AT_MOST, left.asWhole(), right.asWhole());
    }

    private static StateValue rounded(Real real, boolean up) {
        double value = settled(real.value());
        return StateValue.number(up ? Math.ceil(value) : Math.floor(value));
    }

    /** The whole number that a value differs from by rounding alone, or else the value. */
    private static double settled(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-12 ? Math.rint(value) : value;
    }

    private static void checkAlike(StateValue a, StateValue b, String verb) {
        boolean single = !(a instanceof StateValue.Group || a instanceof StateValue.Registers);
        if (!single || !a.description().equals(b.description())) {
            throw new ProgramFault(
                    Code.WRONG_TYPE, "cannot " + verb + " " + a.description() + " and " + b.description());
        }
    }
}
