package dev.redoubt.model.value;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.check.Code;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Operators and functions on quantities, with their rules for dimensions. Not-a-number stands for "not known yet". */
public final class Arithmetic {
    private static final int HIGHEST_POWER = 8;
    private static final Map<String, DoubleUnaryOperator> OF_PLAIN_NUMBERS = Map.of(
            "exp", StrictMath::exp,
            "ln", StrictMath::log,
            "log10", StrictMath::log10,
            "floor", Arithmetic::floor,
            "ceil", x -> Math.ceil(settled(x)),
            "round", x -> Math.copySign(floor(Math.abs(x) + 0.5), x));

    public static final List<String> FUNCTIONS = Stream.concat(
                    OF_PLAIN_NUMBERS.keySet().stream(), Stream.of("abs", "div", "max", "min", "mod", "sqrt"))
            .sorted()
            .toList();

    private Arithmetic() {}

    /** An operation that has no meaning for its operands. */
    public static final class Undefined extends Exception {
        private static final long serialVersionUID = 1L;

        public final Code code;
        public final String reason;

        Undefined(Code code, String reason) {
            super(reason);
            this.code = code;
            this.reason = reason;
        }
    }

    public static Quantity apply(BinaryOperator operator, Quantity a, Quantity b) throws Undefined {
        return switch (operator) {
            case PLUS -> new Quantity(a.value() + b.value(), commonUnit(a, b, "add"));
            case MINUS -> new Quantity(a.value() - b.value(), commonUnit(a, b, "subtract"));
            case TIMES -> derived(a.value() * b.value(), a.dimension().times(b.dimension()), a, b);
            case DIVIDE -> derived(a.value() / b.value(), a.dimension().over(b.dimension()), a, b);
            case POWER -> power(a, b);
            default -> throw new Undefined(Code.WRONG_TYPE, "expected a value, but this is a condition");
        };
    }

    public static Quantity call(String function, List<Quantity> arguments) throws Undefined {
        Quantity result = arguments.get(0);
        if (function.equals("min") || function.equals("max")) {
            for (Quantity next : arguments) {
                double value = function.equals("min")
                        ? Math.min(result.value(), next.value())
                        : Math.max(result.value(), next.value());
                result = new Quantity(value, commonUnit(result, next, "compare"));
            }
            return result;
        }
        if (!FUNCTIONS.contains(function)) {
            throw new Undefined(
                    Code.UNKNOWN_NAME,
                    "unknown function '" + function + "'" + Spelling.suggestion(function, FUNCTIONS));
        }
        if (function.equals("div") || function.equals("mod")) {
            return division(function, arguments);
        }
        if (arguments.size() != 1) {
            throw new Undefined(Code.WRONG_TYPE, function + " takes one value");
        }
        DoubleUnaryOperator plain = OF_PLAIN_NUMBERS.get(function);
        if (plain == null) {
            return function.equals("abs")
                    ? new Quantity(Math.abs(result.value()), result.unit())
                    : power(result, Quantity.of(0.5));
        }
        if (!result.dimension().isNone()) {
            throw new Undefined(
                    Code.WRONG_DIMENSION,
                    function + " takes a plain number, but this is "
                            + result.dimension().description());
        }
        return Quantity.of(plain.applyAsDouble(result.value()));
    }

    /** The unit of two quantities that must have one dimension. Zero needs no unit. */
    static Unit commonUnit(Quantity a, Quantity b, String verb) throws Undefined {
        if (a.dimension().equals(b.dimension()) || isBareZero(b)) {
            return a.unit();
        }
        if (isBareZero(a)) {
            return b.unit();
        }
        boolean mixed = a.dimension().isNone() || b.dimension().isNone();
        throw new Undefined(
                mixed ? Code.MIXED_UNITS : Code.WRONG_DIMENSION,
                "cannot " + verb + " " + a.dimension().description() + " and "
                        + b.dimension().description() + (mixed ? ": use units everywhere or nowhere" : ""));
    }

    public static boolean isBareZero(Quantity quantity) {
        return quantity.value() == 0 && quantity.dimension().isNone();
    }

    /** The quotient, rounded down, or the remainder, which has the sign of the divisor. */
    private static Quantity division(String function, List<Quantity> arguments) throws Undefined {
        if (arguments.size() != 2) {
            throw new Undefined(Code.WRONG_TYPE, function + " takes 2 values");
        }
        if (arguments.stream().anyMatch(argument -> !argument.dimension().isNone())) {
            throw new Undefined(Code.WRONG_DIMENSION, function + " takes plain numbers");
        }
        double dividend = arguments.get(0).value();
        double divisor = arguments.get(1).value();
        double quotient = floor(dividend / divisor);
        if (function.equals("div")) {
            return Quantity.of(quotient);
        }
        boolean divides = Double.isFinite(quotient) && quotient == settled(dividend / divisor);
        return Quantity.of(divides ? 0 : dividend - quotient * divisor);
    }

    static double floor(double value) {
        return Math.floor(settled(value));
    }

    /** The whole number that a value differs from by rounding alone, as 300 ms / 100 ms does from 3; else the value. */
    private static double settled(double value) {
        double nearest = Math.rint(value);
        return Math.abs(value - nearest) <= Math.min(1e-9, 8 * Math.ulp(nearest)) ? nearest : value;
    }

    /** Twice 200 FIT is still shown in FIT. */
    private static Quantity derived(double value, Dimension dimension, Quantity a, Quantity b) {
        for (Quantity operand : List.of(a, b)) {
            if (!dimension.isNone() && operand.dimension().equals(dimension)) {
                return new Quantity(value, operand.unit());
            }
        }
        return Quantity.of(value, dimension);
    }

    private static Quantity power(Quantity base, Quantity exponent) throws Undefined {
        if (!exponent.dimension().isNone()) {
            throw new Undefined(
                    Code.WRONG_DIMENSION,
                    "an exponent is a plain number, but this is "
                            + exponent.dimension().description());
        }
        double value = StrictMath.pow(base.value(), exponent.value());
        if (base.dimension().isNone()) {
            return Quantity.of(value);
        }
        double time = base.dimension().time() * exponent.value();
        double data = base.dimension().data() * exponent.value();
        if (time != Math.rint(time) || data != Math.rint(data) || Math.abs(time) + Math.abs(data) > HIGHEST_POWER) {
            throw new Undefined(
                    Code.WRONG_DIMENSION, "this power of " + base.dimension().description() + " has no unit");
        }
        return Quantity.of(value, new Dimension((int) time, (int) data));
    }
}
