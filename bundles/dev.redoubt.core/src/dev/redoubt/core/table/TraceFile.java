package dev.redoubt.core.table;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.units.Unit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads measured times from a data file: one to a line, or one column of a table. */
public final class TraceFile {
    private TraceFile() {}

    /**
     * The times, in base units. Blank lines, comments and titles above a named column are skipped.
     *
     * @param column the heading of the column to read; empty if the file has only one
     * @throws BadInputException with the place of the first thing that is wrong or ambiguous
     */
    public static double[] read(TableFile file, Optional<String> column, Unit unit) {
        try {
            return times(file, column, unit);
        } catch (BadInputException e) {
            Diagnostic cause = e.diagnostics().get(0);
            throw new BadInputException(Diagnostic.error(cause.place(), cause.message(), "bad-trace"));
        }
    }

    private static double[] times(TableFile file, Optional<String> name, Unit unit) {
        DataColumn column = name.map(heading -> named(file, heading))
                .orElseGet(() -> file.list("give the column a heading and name it, as in 'column service'"));
        Unit agreed = unit.equals(Unit.NONE)
                ? unit
                : column.timeUnit(Optional.of(unit), "the model").orElse(unit);
        if (column.cells().isEmpty()) {
            throw file.fault("the file holds no times");
        }
        return Arrays.stream(column.amounts("time")).map(agreed::toBase).toArray();
    }

    private static DataColumn named(TableFile file, String name) {
        Predicate<Heading> named = heading -> heading.isNamed(name);
        return file.under(headings -> headings.stream().anyMatch(named))
                .flatMap(table -> table.find(heading -> heading.text().equalsIgnoreCase(name), "rename one")
                        .or(() -> table.find(named, "give the whole heading")))
                .orElseThrow(() -> file.fault("no column is headed '" + name + "'"));
    }
}
