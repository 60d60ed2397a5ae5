package dev.redoubt.core.result;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.units.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * Values as people read them. They have five significant digits, and more wherever five would mislead: a count of
 * 123456 is not 123460, a reliability of 0.9999999 is not 1, and a narrow interval is not a point.
 */
public final class Readings {
    private static final int USUAL_DIGITS = 5;
    private static final int MOST_DIGITS = 16;
    private static final double LARGEST_WRITTEN_OUT = 1e12;

    private Readings() {}

    /** A value in base units, with the symbol of its display unit. */
    public static String of(double value, Unit unit) {
        return unit.format(value, digits(value, unit));
    }

    /** The same without the symbol. */
    public static String amount(double value, Unit unit) {
        return Numbers.rounded(unit.fromBase(value), digits(value, unit));
    }

    /** A metric's value, to as many digits as its interval. */
    public static String value(Metric metric) {
        return metric.unit().format(metric.value(), digits(metric));
    }

    /** A metric's interval, rounded outwards so that it never claims more than was found. */
    public static Optional<String> interval(Metric metric) {
        Unit unit = metric.unit();
        int digits = digits(metric);
        return metric.interval()
                .map(range -> "[" + bound(unit.fromBase(range.low()), digits, RoundingMode.FLOOR) + ", "
                        + bound(unit.fromBase(range.high()), digits, RoundingMode.CEILING) + "]"
                        + (unit.symbol().isEmpty() ? "" : " " + unit.symbol()));
    }

    private static int digits(Metric metric) {
        int digits = digits(metric.value(), metric.unit());
        if (metric.interval().isEmpty()) {
            return digits;
        }
        Metric.Interval range = metric.interval().get();
        if (metric.value() == 1 && range.high() == 1) {
            return digits(range.low(), metric.unit()); // or a bound that is 1 but for rounding would read 0.99999
        }
        double width = range.high() - range.low();
        // A bound that is far below the digits shown needs none of its own: rounding outwards covers it.
        boolean narrow = width > 0 && width < Math.abs(metric.value()) && width > Math.abs(metric.value()) * 1e-9;
        return narrow ? Math.max(digits, leadingPlace(metric.value()) - leadingPlace(width) + 2) : digits;
    }

    private static int digits(double value, Unit unit) {
        double shortfall = 1 - value;
        if (unit.dimension().isNone() && shortfall > 0 && shortfall < 1e-3) {
            return Math.min(MOST_DIGITS, Math.max(USUAL_DIGITS, 1 - leadingPlace(shortfall)));
        }
        double amount = Math.abs(value / unit.factor().doubleValue());
        return amount >= 1 && amount < LARGEST_WRITTEN_OUT
                ? Math.max(USUAL_DIGITS, leadingPlace(amount) + 1)
                : USUAL_DIGITS;
    }

    private static int leadingPlace(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)));
    }

    private static String bound(double amount, int digits, RoundingMode direction) {
        if (!Double.isFinite(amount)) {
            return Numbers.exact(amount);
        }
        BigDecimal rounded = BigDecimal.valueOf(amount).round(new MathContext(digits, direction));
        return Numbers.rounded(rounded.doubleValue(), digits);
    }
}
