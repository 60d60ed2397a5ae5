package dev.redoubt.core.table;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A column of a {@link DataTable}. Its cells are read together, since one of them may show how all are written. */
public final class DataColumn {
    private static final double LARGEST = 1e20;
    private static final double LARGEST_COUNT = 1e12;

    private final Heading heading;
    private final List<String> cells;
    private final IntFunction<Place> places;
    private final boolean commaLikely;

    /** Row -1 of the places is the heading. */
    DataColumn(Heading heading, List<String> cells, IntFunction<Place> places, boolean commaLikely) {
        this.heading = heading;
        this.cells = List.copyOf(cells);
        this.places = places;
        this.commaLikely = commaLikely;
    }

    /** A column that another format supplies. Row -1 of the places is the heading. */
    public static DataColumn of(String heading, List<String> cells, IntFunction<Place> places) {
        return new DataColumn(Heading.of(heading), cells, places, false);
    }

    public Heading heading() {
        return heading;
    }

    /** One text for each row, trimmed; empty where the cell is. */
    public List<String> cells() {
        return cells;
    }

    /** The same column with only the given rows. */
    public DataColumn only(int[] rows) {
        return new DataColumn(
                heading,
                Arrays.stream(rows).mapToObj(cells::get).toList(),
                row -> places.apply(row < 0 ? row : rows[row]),
                commaLikely);
    }

    /**
     * The cells as numbers from 0 to 1e20.
     *
     * @param what a noun for messages, such as {@code time}
     * @throws BadInputException at the first cell that is missing, ambiguous or no such number
     */
    public double[] amounts(String what) {
        return amounts(
                what, DecimalParser.mark(this, commaLikely, "write decimal points, and no separators of thousands"));
    }

    /** The same, where the user can state the decimal mark with {@code --decimal}. */
    public double[] amounts(String what, Notation notation) {
        return amounts(
                what,
                notation.decimal()
                        .orElseGet(() -> DecimalParser.mark(this, commaLikely, "give --decimal point or comma")));
    }

    private double[] amounts(String what, Notation.Decimal mark) {
        double[] values = new double[cells.size()];
        for (int row = 0; row < values.length; row++) {
            String cell = cells.get(row);
            values[row] = DecimalParser.parse(cell, mark) + 0.0;
            if (!(values[row] >= 0 && values[row] <= LARGEST)) {
                throw fault(
                        row,
                        cell.isEmpty()
                                ? "the " + what + " is missing"
                                : "expected a " + what + " as a plain number from 0 to 1e20, but found '" + cell + "'");
            }
        }
        return values;
    }

    /**
     * The cells as whole numbers from 0 to 1e12.
     *
     * @throws BadInputException at the first cell that is missing, ambiguous or no such number
     */
    public double[] counts(Notation notation) {
        double[] counts = amounts("count", notation);
        for (int row = 0; row < counts.length; row++) {
            if (counts[row] % 1 != 0 || counts[row] > LARGEST_COUNT) {
                throw fault(row, "expected a whole number up to 1e12, but found '" + cells.get(row) + "'");
            }
        }
        return counts;
    }

    /**
     * The unit of time that the user or the heading states.
     *
     * @param source where the user states one, for messages
     * @throws BadInputException if they differ, or the heading's unit is not one of time
     */
    public Optional<Unit> timeUnit(Optional<Unit> given, String source) {
        Optional<Unit> stated = heading.unit();
        if (stated.filter(unit -> !unit.dimension().equals(Dimension.TIME)).isPresent()) {
            throw fault("the heading's unit is not one of time");
        }
        if (stated.isPresent()
                && given.isPresent()
                && stated.get().factor().compareTo(given.get().factor()) != 0) {
            throw fault("the heading says " + stated.get().symbol() + ", but " + source + " says "
                    + given.get().symbol());
        }
        return given.or(() -> stated);
    }

    /** Whether the first cell that is filled looks like a date. */
    public boolean holdsDates() {
        return cells.stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(DateParser::resembles);
    }

    /**
     * The cells as seconds since 1970.
     *
     * @throws BadInputException at the first cell that is missing, ambiguous or no date
     */
    public double[] instants(Notation notation) {
        return DateParser.read(this, notation.dates());
    }

    /** An error at a row's cell. */
    public BadInputException fault(int row, String message) {
        return new BadInputException(Diagnostic.error(places.apply(row), message, TableFile.CODE));
    }

    /** An error at the heading. */
    public BadInputException fault(String message) {
        return fault(-1, message);
    }
}
