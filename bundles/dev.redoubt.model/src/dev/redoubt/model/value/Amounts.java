package dev.redoubt.model.value;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Expression;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads the value of an option, checking its dimension and range, and notes whether the model uses units. */
public final class Amounts {
    private static final double MOST_WORK = 1e18;
    private static final int LEAST_BUDGET = 1000;

    private final Evaluator evaluator;
    private final Findings findings;
    private final List<Use> withUnit = new ArrayList<>();
    private final List<Use> withoutUnit = new ArrayList<>();

    private record Use(EObject expression, Dimension dimension, String what) {}

    public Amounts(Evaluator evaluator, Findings findings) {
        this.evaluator = evaluator;
        this.findings = findings;
    }

    /** An amount of zero or more; the default if it is absent or wrong. */
    public double nonNegative(@Nullable Expression expression, Dimension dimension, String what, double byDefault) {
        return read(expression, dimension, what).map(Quantity::value).orElse(byDefault);
    }

    /** A positive amount; empty if it is absent or wrong. */
    public Optional<Quantity> positive(@Nullable Expression expression, Dimension dimension, String what) {
        Optional<Quantity> amount = read(expression, dimension, what);
        if (expression != null && amount.isPresent() && amount.get().value() == 0) {
            findings.add(Code.OUT_OF_RANGE, expression, what + " must be more than 0");
            return Optional.empty();
        }
        return amount;
    }

    /** The same as a number. */
    public OptionalDouble positiveValue(@Nullable Expression expression, Dimension dimension, String what) {
        return positive(expression, dimension, what).stream()
                .mapToDouble(Quantity::value)
                .findFirst();
    }

    /** An amount that other values can be divided by; empty if it is absent or wrong. */
    public Optional<Quantity> divisor(@Nullable Expression expression, Dimension dimension, String what) {
        Optional<Quantity> amount = positive(expression, dimension, what);
        if (expression != null && amount.isPresent() && amount.get().value() < 1 / Limits.MAGNITUDE) {
            findings.add(
                    Code.OUT_OF_RANGE,
                    expression,
                    what + " must be at least " + Numbers.rounded(1 / Limits.MAGNITUDE, 1));
            return Optional.empty();
        }
        return amount;
    }

    /** A whole number in a range; empty if it is absent or wrong. */
    public OptionalInt whole(@Nullable Expression expression, String what, int least, int most) {
        Optional<Quantity> amount = read(expression, Dimension.NONE, what);
        if (expression == null || amount.isEmpty()) {
            return OptionalInt.empty();
        }
        double value = amount.get().value();
        double nearest = Math.rint(value);
        if (Math.abs(value - nearest) > 1e-9 || nearest < least || nearest > most) {
            String range = most == Integer.MAX_VALUE ? "of at least " + least : "from " + least + " to " + most;
            findings.add(
                    nearest > most ? Code.TOO_LARGE : Code.OUT_OF_RANGE,
                    expression,
                    what + " must be a whole number " + range + ", but is " + Numbers.exact(value));
            return OptionalInt.empty();
        }
        return OptionalInt.of((int) nearest);
    }

    /** A share or a probability; empty if it is absent or wrong. */
    public Optional<Double> fraction(@Nullable Expression expression, String what) {
        Optional<Double> value = read(expression, Dimension.NONE, what).map(Quantity::value);
        if (expression != null && value.isPresent() && value.get() > 1) {
            findings.add(
                    Code.OUT_OF_RANGE,
                    expression,
                    what + " must be from 0 to 1, or 100 %, but is " + Numbers.exact(value.get()));
            return Optional.empty();
        }
        return value;
    }

    /** The same where 0 is wrong too. */
    public Optional<Double> positiveFraction(@Nullable Expression expression, String what) {
        return positive(expression, Dimension.NONE, what).flatMap(unused -> fraction(expression, what));
    }

    /** A limit on work, cut to what no run reaches and no sum overflows; empty if it is absent or wrong. */
    public OptionalLong work(@Nullable Expression expression, String what, int least) {
        return count(expression, what, least).stream()
                .mapToLong(count -> (long) Math.min(count, MOST_WORK))
                .findFirst();
    }

    /** The events that a method which samples may spend. */
    public long budget(@Nullable Expression expression, long byDefault) {
        return work(expression, "the budget", LEAST_BUDGET).orElse(byDefault);
    }

    /** A count that may be too large for an {@code int}; empty if it is absent or wrong. */
    public Optional<Double> count(@Nullable Expression expression, String what, double least) {
        Optional<Double> value = read(expression, Dimension.NONE, what).map(Quantity::value);
        if (expression != null
                && value.isPresent()
                && (value.get() < least || Math.abs(value.get() - Math.rint(value.get())) > 1e-9)) {
            findings.add(
                    Code.OUT_OF_RANGE,
                    expression,
                    what + " must be a whole number of at least " + Numbers.exact(least) + ", but is "
                            + Numbers.exact(value.get()));
            return Optional.empty();
        }
        return value.map(Math::rint);
    }

    /** An amount of either sign; 0 if it is wrong. */
    public double signed(Expression expression, Dimension dimension, String what) {
        return evaluator
                .value(expression)
                .filter(amount -> isAcceptable(
                        new Quantity(Math.abs(amount.value()), amount.unit()), new Use(expression, dimension, what)))
                .map(Quantity::value)
                .orElse(0.0);
    }

    /** Whether an option is given but has no value, because it is wrong or waits for an analysis. */
    public boolean isUnknown(@Nullable Expression expression) {
        return expression != null
                && evaluator
                        .value(expression)
                        .filter(amount -> !Double.isNaN(amount.value()))
                        .isEmpty();
    }

    /** Notes that an element stands for times that are not written in the model, with a unit or without. */
    public void noteTimes(EObject element, boolean hasUnit, String what) {
        (hasUnit ? withUnit : withoutUnit).add(new Use(element, Dimension.TIME, what));
    }

    /** Decides, once all options are read, whether the model uses units. The fewer kind of value is at fault. */
    public boolean settleUnits() {
        boolean units = !withUnit.isEmpty() && withUnit.size() >= withoutUnit.size();
        for (Use use : units ? withoutUnit : withUnit) {
            String message = units
                    ? use.what() + " has no unit, but other values do: add one, such as "
                            + (use.expression() instanceof Expression ? example(use.dimension()) : "'in ms'")
                    : use.what() + " has a unit, but most values have none: use units everywhere or nowhere";
            findings.add(Code.MIXED_UNITS, use.expression(), message);
        }
        return units;
    }

    /** An amount of zero or more; empty if it is absent or wrong. */
    public Optional<Quantity> read(@Nullable Expression expression, Dimension dimension, String what) {
        if (expression == null) {
            return Optional.empty();
        }
        return evaluator.value(expression).filter(amount -> isAcceptable(amount, new Use(expression, dimension, what)));
    }

    private boolean isAcceptable(Quantity amount, Use use) {
        if (!amount.dimension().isNone() && !amount.dimension().equals(use.dimension())) {
            findings.add(
                    Code.WRONG_DIMENSION,
                    use.expression(),
                    use.what() + " must be " + use.dimension().description() + ", but this is "
                            + amount.dimension().description());
            return false;
        }
        if (!use.dimension().isNone() && !Arithmetic.isBareZero(amount)) {
            (amount.dimension().isNone() ? withoutUnit : withUnit).add(use);
        }
        if (amount.value() < 0) {
            findings.add(
                    Code.NEGATIVE_VALUE,
                    use.expression(),
                    use.what() + " cannot be negative, but is " + amount.format());
            return false;
        }
        if (amount.value() > Limits.MAGNITUDE) {
            findings.add(
                    Code.TOO_LARGE,
                    use.expression(),
                    use.what() + " is above the limit of " + Numbers.exact(Limits.MAGNITUDE));
            return false;
        }
        return !Double.isNaN(amount.value()); // it waits for an analysis
    }

    private static String example(Dimension dimension) {
        if (dimension.equals(Dimension.TIME)) {
            return "'ms'";
        }
        if (dimension.equals(Dimension.RATE)) {
            return "'/ h' or 'FIT'";
        }
        return dimension.equals(Dimension.DATA) ? "'B'" : "'Mbit/s'";
    }
}
