package dev.redoubt.model.program;

import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Term.Apply;
import dev.redoubt.core.program.Term.Constant;
import dev.redoubt.core.program.Term.Operator;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Limits;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;

/**
 * Builds the terms of one program. It knows bounds on each term's values, with which it folds what cannot vary and
 * refuses what could overflow or divide by zero.
 */
public final class Terms {
    public static final Term FALSE = new Constant(0);
    public static final Term TRUE = new Constant(1);

    private final IdentityHashMap<Term, Extent> extents = new IdentityHashMap<>();
    private long spent;

    /** Bounds on the values of a term. */
    record Bounds(long low, long high) {
        boolean isPoint() {
            return low == high;
        }
    }

    /** A term's size counts a shared part each time that it is used. */
    private record Extent(Bounds bounds, long size, int depth) {}

    Term read(int variable, int least, int greatest) {
        return noted(new Term.Read(variable), new Extent(new Bounds(least, greatest), 1, 1));
    }

    Term apply(Operator operator, Term... operands) {
        return apply(operator, List.of(operands));
    }

    Term apply(Operator operator, List<Term> given) {
        if (operator == Operator.IF && given.get(0) instanceof Constant condition) {
            return given.get(condition.value() != 0 ? 1 : 2);
        }
        boolean associative = List.of(Operator.ADD, Operator.AND, Operator.OR).contains(operator);
        List<Term> operands = associative ? flattened(operator, given) : given;
        if (operands.size() == 1 && operator != Operator.NOT) {
            return operands.get(0);
        }
        Bounds bounds = bounds(operator, operands.stream().map(this::bounds).toList());
        if (bounds.low() < Integer.MIN_VALUE || bounds.high() > Integer.MAX_VALUE) {
            throw new ProgramFault(Code.TOO_LARGE, "this could exceed " + Integer.MAX_VALUE + ", the largest integer");
        }
        long size = 1;
        int depth = 0;
        for (Term operand : operands) {
            size += extent(operand).size();
            depth = Math.max(depth, extent(operand).depth());
        }
        if (size > Limits.PROGRAM_OPERATIONS || depth > Limits.PROGRAM_DEPTH) {
            throw tooLarge();
        }
        return noted(new Apply(operator, operands), new Extent(bounds, size, depth + 1));
    }

    /** The option at an index, which must lie within the list, by bisection. */
    Term select(Term index, List<Term> options) {
        Bounds bounds = bounds(index);
        return select(index, options, (int) bounds.low(), (int) bounds.high());
    }

    Bounds bounds(Term term) {
        return extent(term).bounds();
    }

    /** Counts a term as part of the finished program. */
    Term use(Term term) {
        spend(extent(term).size());
        return term;
    }

    /** Counts work, so that a program too large to write out is refused before it takes long. */
    void spend(long operations) {
        spent += operations;
        if (isExhausted()) {
            throw tooLarge();
        }
    }

    boolean isExhausted() {
        return spent > Limits.PROGRAM_OPERATIONS;
    }

    private static ProgramFault tooLarge() {
        return new ProgramFault(
                Code.TOO_LARGE,
                "written out for every process, the program passes the limit of " + Limits.PROGRAM_OPERATIONS
                        + " operations, nested " + Limits.PROGRAM_DEPTH + " deep");
    }

    private Term select(Term index, List<Term> options, int first, int last) {
        if (first == last) {
            return options.get(first);
        }
        int middle = (first + last) / 2;
        return apply(
                Operator.IF,
                apply(Operator.AT_MOST, index, new Constant(middle)),
                select(index, options, first, middle),
                select(index, options, middle + 1, last));
    }

    private Term noted(Term term, Extent extent) {
        if (extent.bounds().isPoint()) {
            return new Constant((int) extent.bounds().low());
        }
        extents.put(term, extent);
        return term;
    }

    private Extent extent(Term term) {
        return term instanceof Constant constant
                ? new Extent(new Bounds(constant.value(), constant.value()), 1, 1)
                : Objects.requireNonNull(extents.get(term));
    }

    /** The operands without those that change nothing. */
    private static List<Term> flattened(Operator operator, List<Term> operands) {
        Term neutral = operator == Operator.AND ? TRUE : FALSE;
        List<Term> flat = new ArrayList<>();
        for (Term operand : operands) {
            if (!neutral.equals(operand)) {
                flat.add(operand);
            }
        }
        return flat.isEmpty() ? List.of(neutral) : flat;
    }

    private static Bounds bounds(Operator operator, List<Bounds> all) {
        Bounds a = all.get(0);
        Bounds b = all.get(all.size() - 1);
        return switch (operator) {
            case ADD -> sum(all);
            case SUBTRACT -> corners(a, b, (x, y) -> x - y);
            case MULTIPLY -> corners(a, b, (x, y) -> x * y);
            case DIVIDE -> corners(a, divisor(b), Math::floorDiv);
            case MODULO -> remainder(a, divisor(b));
            case MIN, AND -> all.stream().reduce(a, (x, y) -> corners(x, y, Math::min));
            case MAX, OR -> all.stream().reduce(a, (x, y) -> corners(x, y, Math::max));
            case LESS -> corners(a, b, (x, y) -> x < y ? 1 : 0);
            case AT_MOST -> corners(a, b, (x, y) -> x <= y ? 1 : 0);
            case EQUAL -> equality(a, b);
            case UNEQUAL -> opposite(equality(a, b));
            case NOT -> opposite(a);
            case IF ->
                new Bounds(
                        Math.min(all.get(1).low(), b.low()), Math.max(all.get(1).high(), b.high()));
        };
    }

    /** Stops at a partial sum that overflows, since that is one too many. */
    private static Bounds sum(List<Bounds> all) {
        Bounds sum = new Bounds(0, 0);
        for (Bounds next : all) {
            if (sum.low() >= Integer.MIN_VALUE && sum.high() <= Integer.MAX_VALUE) {
                sum = corners(sum, next, Long::sum);
            }
        }
        return sum;
    }

    private static Bounds corners(Bounds a, Bounds b, LongBinaryOperator monotone) {
        var values = LongStream.of(
                        monotone.applyAsLong(a.low(), b.low()),
                        monotone.applyAsLong(a.low(), b.high()),
                        monotone.applyAsLong(a.high(), b.low()),
                        monotone.applyAsLong(a.high(), b.high()))
                .summaryStatistics();
        return new Bounds(values.getMin(), values.getMax());
    }

    private static Bounds divisor(Bounds bounds) {
        if (bounds.low() <= 0 && bounds.high() >= 0) {
            throw new ProgramFault(Code.OUT_OF_RANGE, "the divisor can be 0; keep it away from 0, as in 'max(x, 1)'");
        }
        return bounds;
    }

    private static Bounds remainder(Bounds a, Bounds b) {
        if (a.isPoint() && b.isPoint()) {
            return corners(a, b, Math::floorMod);
        }
        return b.low() > 0 ? new Bounds(0, b.high() - 1) : new Bounds(b.low() + 1, 0);
    }

    private static Bounds equality(Bounds a, Bounds b) {
        if (a.high() < b.low() || b.high() < a.low()) {
            return new Bounds(0, 0);
        }
        return new Bounds(a.isPoint() && b.isPoint() ? 1 : 0, 1);
    }

    private static Bounds opposite(Bounds truth) {
        return new Bounds(1 - truth.high(), 1 - truth.low());
    }
}
