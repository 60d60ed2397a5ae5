package dev.redoubt.core.units;

import dev.redoubt.core.format.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A unit of measure.
 *
 * @param symbol as the language writes it: {@code ms}, {@code /h}, {@code Mbit/s}; empty for a plain number
 * @param factor one of this unit, in seconds and bytes; decimal, so that 1.1 ms is the same double as 0.0011 s
 */
public record Unit(String symbol, Dimension dimension, BigDecimal factor) {
    public static final Unit NONE = new Unit("", Dimension.NONE, BigDecimal.ONE);
    public static final Unit PERCENT = new Unit("%", Dimension.NONE, new BigDecimal("0.01"));

    private static final int DIGITS_SHOWN = 5;

    /** Seconds and bytes. */
    public static Unit base(Dimension dimension) {
        String symbol = dimension.symbol();
        return new Unit(symbol.startsWith("1/") ? symbol.substring(1) : symbol, dimension, BigDecimal.ONE);
    }

    /** This unit divided by another. */
    public Unit per(Unit other) {
        return new Unit(
                symbol + "/" + other.symbol,
                dimension.over(other.dimension),
                factor.divide(other.factor, MathContext.DECIMAL128));
    }

    /** An amount of this unit, in base units. */
    public double toBase(double amount) {
        return Double.isFinite(amount)
                ? BigDecimal.valueOf(amount).multiply(factor).doubleValue()
                : amount;
    }

    /** A value in base units, as an amount of this unit. */
    public double fromBase(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .divide(factor, MathContext.DECIMAL64)
                        .doubleValue()
                : value;
    }

    /** A value in base units, rounded and in this unit, for people: {@code 1.5 ms}, {@code 2e-9 /h}. */
    public String format(double value) {
        return format(value, DIGITS_SHOWN);
    }

    /** The same to a given count of significant digits. */
    public String format(double value, int digits) {
        String amount = Numbers.rounded(fromBase(value), digits);
        return symbol.isEmpty() ? amount : amount + " " + symbol;
    }
}
