package dev.redoubt.model.program;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Term.Constant;
import dev.redoubt.core.program.Term.Operator;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.program.StateValue.Choice;
import dev.redoubt.model.program.StateValue.Group;
import dev.redoubt.model.program.StateValue.Truth;
import dev.redoubt.model.program.StateValue.Whole;
import dev.redoubt.model.value.Arithmetic;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The functions and aggregates of a program. */
final class StateFunctions {
    static final List<String> AGGREGATES = List.of("all", "any", "argmax", "argmin", "count", "max", "min", "sum");
    static final List<String> FUNCTIONS = Stream.concat(
                    Arithmetic.FUNCTIONS.stream(), Stream.of("count", "distance", "if", "range"))
            .sorted()
            .toList();

    private final Terms terms;
    private final StateOperations operations;
    private final ProcessGraph graph;

    StateFunctions(Terms terms, StateOperations operations, ProcessGraph graph) {
        this.terms = terms;
        this.operations = operations;
        this.graph = graph;
    }

    static void checkCount(String function, List<?> arguments, int count) {
        if (arguments.size() != count) {
            throw new ProgramFault(Code.WRONG_TYPE, function + " takes " + count + (count == 1 ? " value" : " values"));
        }
    }

    StateValue call(String function, List<StateValue> arguments) {
        if (!FUNCTIONS.contains(function)) {
            throw unknown(function, FUNCTIONS, AGGREGATES, "takes a set, as in '%s(q in neighbours: q.x > 0)'");
        }
        StateValue first = arguments.get(0);
        if (Arithmetic.FUNCTIONS.contains(function)) {
            return arguments.stream().allMatch(value -> value.constant().isPresent())
                    ? StateOperations.calculate(() -> Arithmetic.call(
                            function,
                            arguments.stream()
                                    .map(value -> Quantity.of(value.asConstant(function)))
                                    .toList()))
                    : new Whole(ofIntegers(function, each(arguments, StateValue::asWhole)));
        }
        if (function.equals("count")) {
            checkCount(function, arguments, 1);
            return StateValue.number(first.asGroup().size());
        }
        checkCount(function, arguments, 2);
        return function.equals("range")
                ? range(first.asInteger("a range"), arguments.get(1).asInteger("a range"))
                : distance(first.asProcess(), arguments.get(1).asProcess());
    }

    /** An aggregate of the values that its body has for the members of its set. */
    StateValue aggregate(String function, List<StateValue> members, List<StateValue> values) {
        if (members.isEmpty() && (function.endsWith("min") || function.endsWith("max"))) {
            throw new ProgramFault(Code.EMPTY, "the set is empty, so it has no " + function);
        }
        return switch (function) {
            case "all" -> new Truth(terms.apply(Operator.AND, each(values, StateValue::asTruth)));
            case "any" -> new Truth(terms.apply(Operator.OR, each(values, StateValue::asTruth)));
            case "count" -> new Whole(terms.apply(Operator.ADD, each(values, StateValue::asTruth)));
            case "sum" -> new Whole(terms.apply(Operator.ADD, each(values, StateValue::asWhole)));
            case "min", "max" -> call(function, values);
            case "argmin", "argmax" -> {
                List<Term> numbers = each(values, StateValue::asWhole);
                yield operations.select(firstAt(ofIntegers(function.substring(3), numbers), numbers), members::get);
            }
            default -> throw unknown(function, AGGREGATES, FUNCTIONS, "takes values, not a set; see '%s(...)'");
        };
    }

    private Term ofIntegers(String function, List<Term> operands) {
        return switch (function) {
            case "min" -> terms.apply(Operator.MIN, operands);
            case "max" -> terms.apply(Operator.MAX, operands);
            case "div", "mod" -> {
                checkCount(function, operands, 2);
                yield terms.apply(function.equals("div") ? Operator.DIVIDE : Operator.MODULO, operands);
            }
            case "abs" -> {
                checkCount(function, operands, 1);
                Term zero = new Constant(0);
                yield terms.apply(
                        Operator.MAX, zero, operands.get(0), terms.apply(Operator.SUBTRACT, zero, operands.get(0)));
            }
            default ->
                throw new ProgramFault(Code.WRONG_TYPE, "the argument of " + function + " cannot depend on the state");
        };
    }

    /** The first position at which a list has a value that it is known to have. */
    private Term firstAt(Term value, List<Term> list) {
        Term last = new Constant(list.size() - 1);
        return terms.apply(
                Operator.MIN,
                IntStream.range(0, list.size())
                        .mapToObj(i -> terms.apply(
                                Operator.IF, terms.apply(Operator.EQUAL, list.get(i), value), new Constant(i), last))
                        .toList());
    }

    private Group range(int first, int last) {
        terms.spend(Math.max(0, (long) last - first));
        return new Group(
                IntStream.rangeClosed(first, last).mapToObj(StateValue::number).toList());
    }

    private StateValue distance(Choice from, Choice to) {
        terms.spend((long) from.options().size() * to.options().size());
        return operations.select(
                from.index(),
                i -> operations.select(
                        to.index(),
                        j -> StateValue.number(graph.distance(
                                from.options().get(i), to.options().get(j)))));
    }

    private static List<Term> each(List<StateValue> values, Function<StateValue, Term> term) {
        return values.stream().map(term).toList();
    }

    private static ProgramFault unknown(String function, List<String> known, List<String> otherKind, String advice) {
        return otherKind.contains(function)
                ? new ProgramFault(Code.WRONG_TYPE, function + " " + advice.replace("%s", function))
                : new ProgramFault(
                        Code.UNKNOWN_NAME,
                        "unknown function '" + function + "'" + Spelling.suggestion(function, known));
    }
}
