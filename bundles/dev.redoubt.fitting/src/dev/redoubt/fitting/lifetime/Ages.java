package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.table.DataColumn;
import dev.redoubt.core.table.Notation;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The ages in the rows of a life table.
 *
 * @param from for each row, the age that its units reached
 * @param to the same, or the later age at which they were looked at again; infinite if there is none
 * @param unit the symbol of their unit; empty if the file does not say
 * @param bounded whether rows state two ages
 * @param column the one to point at in a message about a row
 */
record Ages(List<Double> from, List<Double> to, String unit, boolean bounded, DataColumn column) {
    private static final Pattern OPEN = Pattern.compile("(?i)|\\*|-|\\.|n/?a|nan|null|[+-]?(inf(inity)?|\u221E)");

    static Ages of(DataColumn time, Optional<Unit> given, Notation notation) {
        List<Double> times =
                Arrays.stream(time.amounts("time", notation)).boxed().toList();
        return new Ages(times, times, symbol(time, given), false, time);
    }

    /** Lives that run from one column to another. */
    static Ages spanning(DataColumn start, DataColumn end, boolean chosen, Optional<Unit> given, Notation notation) {
        boolean dates = start.holdsDates();
        if (!dates && !chosen) {
            throw start.fault("these columns may bound a life, or the time of a failure between two inspections:"
                    + " give --start and --end for the first, or --lower and --upper for the second");
        }
        Unit ofDates = given.or(() -> Units.parse("d")).orElseThrow();
        String unit = dates ? ofDates.symbol() : commonSymbol(start, end, given);
        double[] from = dates ? start.instants(notation) : start.amounts("time", notation);
        double[] to = dates ? end.instants(notation) : end.amounts("time", notation);
        List<Double> times = new ArrayList<>();
        for (int row = 0; row < from.length; row++) {
            if (to[row] < from[row]) {
                throw end.fault(row, "this life ends before it starts");
            }
            times.add(dates ? ofDates.fromBase(to[row] - from[row]) : to[row] - from[row]);
        }
        return new Ages(times, times, unit, false, end);
    }

    /** Failures that lie between two ages, either of which may be left open. */
    static Ages bracketing(DataColumn lower, DataColumn upper, Optional<Unit> given, Notation notation) {
        List<Double> from = bounds(lower, 0, notation);
        List<Double> to = bounds(upper, Double.POSITIVE_INFINITY, notation);
        for (int row = 0; row < from.size(); row++) {
            if (to.get(row) < from.get(row)) {
                throw upper.fault(row, "this upper bound is below the lower one");
            }
            if (isOpen(lower, row) && isOpen(upper, row)) {
                throw upper.fault(row, "both bounds are missing");
            }
        }
        return new Ages(from, to, commonSymbol(lower, upper, given), true, upper);
    }

    private static List<Double> bounds(DataColumn column, double open, Notation notation) {
        int rows = column.cells().size();
        int[] filled =
                IntStream.range(0, rows).filter(row -> !isOpen(column, row)).toArray();
        double[] values = column.only(filled).amounts("time", notation);
        List<Double> bounds = new ArrayList<>(Collections.nCopies(rows, open));
        IntStream.range(0, filled.length).forEach(i -> bounds.set(filled[i], values[i]));
        return bounds;
    }

    private static boolean isOpen(DataColumn column, int row) {
        return OPEN.matcher(column.cells().get(row)).matches();
    }

    private static String commonSymbol(DataColumn first, DataColumn second, Optional<Unit> given) {
        if (!symbol(first, given).equals(symbol(second, given))) {
            throw second.fault("this column and '" + first.heading().text() + "' are not in the same unit");
        }
        return symbol(first, given);
    }

    private static String symbol(DataColumn column, Optional<Unit> given) {
        return column.timeUnit(given, "--unit").map(Unit::symbol).orElse("");
    }
}
