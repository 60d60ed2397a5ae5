package dev.redoubt.core.growth;

import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The failures of a program under test, from time 0 to the time of the last entry.
 *
 * @param entries in order of time, with at least one failure and some time above 0
 * @param grouped whether an entry counts the failures of the period since the one before; otherwise it is one failure,
 *     or none to mark the end of observation
 * @param unit of the times; {@link Unit#NONE} if nothing says
 * @param account sentences on how the file was read
 */
public record FailureHistory(List<Entry> entries, boolean grouped, Unit unit, List<String> account)
        implements GrowthEvidence {
    public FailureHistory {
        entries = List.copyOf(entries);
        account = List.copyOf(account);
    }

    /** A number of failures at a time, or in the period that ends at it. */
    public record Entry(double time, double failures) {}

    /**
     * Reads times between failures, failure times or counts per period.
     *
     * @param unit of the file's times, if the user has stated it
     * @throws BadInputException if something is wrong or ambiguous, or nothing failed
     */
    public static FailureHistory read(TableFile file, ReadOptions reading, Optional<Unit> unit) {
        return new FailureHistoryReader(file, reading, unit).read();
    }

    /** When observation ended. */
    public double end() {
        return entries.get(entries.size() - 1).time();
    }

    /** The same with no further failure until a time; empty if the data go on beyond it. */
    public Optional<FailureHistory> observedUntil(double time) {
        // A sum of intervals, or a change of unit, may round the same time differently.
        if (Math.abs(time - end()) <= 1e-9 * time) {
            return Optional.of(this);
        }
        List<Entry> longer = new ArrayList<>(entries);
        longer.add(new Entry(time, 0));
        return time < end() ? Optional.empty() : Optional.of(new FailureHistory(longer, grouped, unit, account));
    }
}
