package dev.redoubt.core.table;

import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;

/** The unit of a file's times, in which the times that options give are needed. */
public record FileUnit(TableFile file, Unit unit) {
    /** A time in the file's unit. A bare number is in it already. */
    public double amount(Quantity time, String option) {
        if (time.dimension().isNone()) {
            return time.value();
        }
        if (unit.equals(Unit.NONE)) {
            throw file.fault("the file's times have no unit: give --unit, or a bare number for " + option);
        }
        return unit.fromBase(time.value());
    }
}
