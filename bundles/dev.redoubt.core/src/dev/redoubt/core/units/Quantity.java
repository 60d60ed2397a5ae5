package dev.redoubt.core.units;

/**
 * A number with a dimension.
 *
 * @param value in seconds and bytes, whatever the unit
 * @param unit the unit to show it in
 */
public record Quantity(double value, Unit unit) {
    /** A plain number. */
    public static Quantity of(double value) {
        return new Quantity(value, Unit.NONE);
    }

    /** A value in base units, shown in the unit that suits its size. */
    public static Quantity of(double value, Dimension dimension) {
        return new Quantity(value, Units.natural(dimension, value));
    }

    public Dimension dimension() {
        return unit.dimension();
    }

    /** Rounded and with its unit, for people. */
    public String format() {
        return unit.format(value);
    }
}
