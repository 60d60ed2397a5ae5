package dev.redoubt.dsl.syntax;

import dev.redoubt.core.format.NameToken;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.Aggregation;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.Expression;
import dev.redoubt.model.FunctionCall;
import dev.redoubt.model.Indexing;
import dev.redoubt.model.MemberAccess;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.ParameterReference;
import dev.redoubt.model.SymbolReference;
import dev.redoubt.model.UnaryOperation;
import dev.redoubt.model.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;

/** Writes expressions with the fewest brackets. */
final class ExpressionText {
    /** The grammar's rules, from the loosest to the tightest. */
    private enum Level {
        DISJUNCTION,
        CONJUNCTION,
        NEGATION,
        COMPARISON,
        SUM,
        PRODUCT,
        SIGNED,
        POWER,
        PRIMARY
    }

    private ExpressionText() {}

    static String of(Expression expression) {
        if (expression instanceof BinaryOperation operation) {
            return binary(operation);
        }
        if (expression instanceof UnaryOperation unary) {
            return (unary.getOperator() == UnaryOperator.NOT ? "not " : "-") + at(level(unary), unary.getOperand());
        }
        if (expression instanceof NumberLiteral number) {
            String unit = number.getUnit() == null ? "" : " " + number.getUnit().replaceFirst("^/", "/ ");
            return Numbers.exact(number.getValue()) + unit;
        }
        if (expression instanceof FunctionCall call) {
            return NameToken.of(call.getFunction())
                    + call.getArguments().stream().map(ExpressionText::of).collect(Collectors.joining(", ", "(", ")"));
        }
        if (expression instanceof Aggregation over) {
            return NameToken.of(over.getFunction()) + "(" + nameOf(over.getBinder()) + " in "
                    + of(over.getBinder().getDomain()) + ": " + of(over.getBody()) + ")";
        }
        if (expression instanceof MemberAccess access) {
            return at(Level.PRIMARY, access.getOwner()) + "." + nameOf(access.getMember());
        }
        if (expression instanceof Indexing indexing) {
            return at(Level.PRIMARY, indexing.getCollection()) + "[" + of(indexing.getIndex()) + "]";
        }
        if (expression instanceof MetricReference metric) {
            return nameOf(metric.getAnalysis()) + "." + NameToken.of(metric.getMetric());
        }
        return nameOf(
                expression instanceof SymbolReference symbol
                        ? symbol.getSymbol()
                        : ((ParameterReference) expression).getParameter());
    }

    /** The token that refers to an element or to a built-in name. */
    static String nameOf(EObject target) {
        return NameToken.of(
                target instanceof EEnumLiteral builtIn ? builtIn.getName() : ((NamedElement) target).getName());
    }

    private static String binary(BinaryOperation operation) {
        Level level = level(operation);
        String left = level == Level.COMPARISON || level == Level.POWER
                ? above(level, operation.getLeft())
                : at(level, operation.getLeft());
        String right =
                level == Level.POWER ? at(Level.SIGNED, operation.getRight()) : above(level, operation.getRight());
        // After a number, "/ d" or "/ min" would be a unit.
        boolean unitLike = operation.getOperator() == BinaryOperator.DIVIDE
                && !left.endsWith(")")
                && endsInNumber(operation.getLeft())
                && Units.ofTime(right.split("\\W", 2)[0]).isPresent();
        return left + " " + sign(operation.getOperator()) + " " + (unitLike ? "(" + right + ")" : right);
    }

    private static boolean endsInNumber(Expression expression) {
        if (expression instanceof BinaryOperation operation) {
            return endsInNumber(operation.getRight());
        }
        return expression instanceof UnaryOperation unary
                ? endsInNumber(unary.getOperand())
                : expression instanceof NumberLiteral;
    }

    private static String at(Level least, Expression expression) {
        return level(expression).compareTo(least) < 0 ? "(" + of(expression) + ")" : of(expression);
    }

    private static String above(Level loose, Expression expression) {
        return level(expression) == loose ? "(" + of(expression) + ")" : at(loose, expression);
    }

    private static Level level(Expression expression) {
        if (expression instanceof UnaryOperation unary) {
            return unary.getOperator() == UnaryOperator.NOT ? Level.NEGATION : Level.SIGNED;
        }
        if (!(expression instanceof BinaryOperation operation)) {
            return Level.PRIMARY;
        }
        return switch (operation.getOperator()) {
            case OR -> Level.DISJUNCTION;
            case AND -> Level.CONJUNCTION;
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> Level.COMPARISON;
            case PLUS, MINUS -> Level.SUM;
            case TIMES, DIVIDE -> Level.PRODUCT;
            case POWER -> Level.POWER;
        };
    }

    private static String sign(BinaryOperator operator) {
        return switch (operator) {
            case OR -> "or";
            case AND -> "and";
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
            case EQUAL -> "==";
            case UNEQUAL -> "!=";
            case PLUS -> "+";
            case MINUS -> "-";
            case TIMES -> "*";
            case DIVIDE -> "/";
            case POWER -> "^";
        };
    }
}
