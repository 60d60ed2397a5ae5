package dev.redoubt.model.value;

import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.Expression;
import dev.redoubt.model.UnaryOperation;
import dev.redoubt.model.UnaryOperator;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides conditions in three-valued logic. A comparison is undecided if a value is not known, or if it could go either
 * way within the intervals of its metrics.
 */
public final class Conditions {
    /** Values this close, relatively, differ by rounding alone: 0.1 + 0.2 is at most 0.3. */
    private static final double ROUNDING = 1e-12;

    private final Evaluator evaluator;
    private final Enclosures enclosures;
    private final Findings findings;
    private final List<Compared> compared = new ArrayList<>();

    /** One comparison with the values of its two sides. */
    public record Compared(BinaryOperation comparison, Quantity left, Quantity right, Verdict verdict) {}

    public Conditions(Evaluator evaluator, Enclosures enclosures, Findings findings) {
        this.evaluator = evaluator;
        this.enclosures = enclosures;
        this.findings = findings;
    }

    public static boolean isCondition(BinaryOperation operation) {
        return switch (operation.getOperator()) {
            case PLUS, MINUS, TIMES, DIVIDE, POWER -> false;
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL, AND, OR -> true;
        };
    }

    /** The comparisons that have been decided so far and had values, from left to right. */
    public List<Compared> compared() {
        return List.copyOf(compared);
    }

    public Verdict decide(Expression condition) {
        if (condition instanceof UnaryOperation unary && unary.getOperator() == UnaryOperator.NOT) {
            return opposite(decide(unary.getOperand()));
        }
        if (!(condition instanceof BinaryOperation binary) || !isCondition(binary)) {
            findings.add(
                    Code.WRONG_TYPE,
                    condition,
                    "expected a condition, such as 'plan.length <= 60', but this is a value");
            return Verdict.UNDECIDED;
        }
        if (binary.getOperator() != BinaryOperator.AND && binary.getOperator() != BinaryOperator.OR) {
            return compare(binary);
        }
        Verdict decisive = binary.getOperator() == BinaryOperator.AND ? Verdict.UNMET : Verdict.MET;
        Verdict left = decide(binary.getLeft());
        Verdict right = decide(binary.getRight());
        if (left == decisive || right == decisive) {
            return decisive;
        }
        return left == right ? left : Verdict.UNDECIDED;
    }

    private Verdict compare(BinaryOperation comparison) {
        Optional<Quantity> left = evaluator.value(comparison.getLeft());
        Optional<Quantity> right = evaluator.value(comparison.getRight());
        if (left.isEmpty() || right.isEmpty()) {
            return Verdict.UNDECIDED;
        }
        try {
            Arithmetic.commonUnit(left.get(), right.get(), "compare");
        } catch (Arithmetic.Undefined e) {
            findings.add(e.code, comparison, e.reason);
            return Verdict.UNDECIDED;
        }
        Verdict verdict = compareRanges(comparison);
        compared.add(new Compared(comparison, left.get(), right.get(), verdict));
        return verdict;
    }

    private Verdict compareRanges(BinaryOperation comparison) {
        Interval a = enclosures.of(comparison.getLeft());
        Interval b = enclosures.of(comparison.getRight());
        if (Double.isNaN(a.low()) || Double.isNaN(b.low())) {
            return Verdict.UNDECIDED;
        }
        // Rounding is forgiven between exact values only: an interval that reaches over the limit does so for real.
        boolean exact = a.low() == a.high() && b.low() == b.high();
        int least = order(a.low(), b.high(), exact);
        boolean holds = holds(comparison.getOperator(), least);
        if (IntStream.rangeClosed(least, order(a.high(), b.low(), exact))
                .anyMatch(order -> holds(comparison.getOperator(), order) != holds)) {
            return Verdict.UNDECIDED;
        }
        return holds ? Verdict.MET : Verdict.UNMET;
    }

    /** Whether two exact values differ by rounding at most. */
    public static boolean areEqual(double a, double b) {
        return order(a, b, true) == 0;
    }

    private static int order(double a, double b, boolean forgiving) {
        if (a == b || (forgiving && Math.abs(a - b) <= ROUNDING * scale(a, b))) {
            return 0;
        }
        return a < b ? -1 : 1;
    }

    private static boolean holds(BinaryOperator comparison, int order) {
        return switch (comparison) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
            case EQUAL -> order == 0;
            default -> order != 0;
        };
    }

    /** Just below 1, what counts is the distance from 1: thirteen nines are not fourteen. */
    private static double scale(double a, double b) {
        double larger = Math.max(Math.abs(a), Math.abs(b));
        return larger <= 1 ? Math.min(larger, 1 - Math.min(Math.abs(a), Math.abs(b))) : larger;
    }

    private static Verdict opposite(Verdict verdict) {
        return switch (verdict) {
            case MET -> Verdict.UNMET;
            case UNMET -> Verdict.MET;
            case UNDECIDED -> Verdict.UNDECIDED;
        };
    }
}
