package dev.redoubt.model.semantics;

import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.Expression;
import dev.redoubt.model.UnaryOperation;
import dev.redoubt.model.UnaryOperator;
import java.util.Optional;

/** Decides conditions in three-valued logic: a comparison with a value that is not known is undecided. */
final class Conditions {
    /** Values this close, relatively, differ by rounding alone: 0.1 + 0.2 is at most 0.3. */
    private static final double ROUNDING = 1e-12;

    private final Evaluator evaluator;
    private final Findings findings;

    Conditions(Evaluator evaluator, Findings findings) {
        this.evaluator = evaluator;
        this.findings = findings;
    }

    static boolean isCondition(BinaryOperation operation) {
        return switch (operation.getOperator()) {
            case PLUS, MINUS, TIMES, DIVIDE, POWER -> false;
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL, AND, OR -> true;
        };
    }

    Verdict decide(Expression condition) {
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
        double a = left.get().value();
        double b = right.get().value();
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Verdict.UNDECIDED;
        }
        int order = Math.abs(a - b) <= ROUNDING * scale(a, b) ? 0 : Double.compare(a, b);
        boolean holds = switch (comparison.getOperator()) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
            case EQUAL -> order == 0;
            default -> order != 0;
        };
        return holds ? Verdict.MET : Verdict.UNMET;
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
