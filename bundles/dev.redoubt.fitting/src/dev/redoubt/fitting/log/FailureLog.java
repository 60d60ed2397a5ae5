package dev.redoubt.fitting.log;

import dev.redoubt.core.table.Heading;
import dev.redoubt.core.table.HeadingPatterns;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Unit;
import java.util.List;
import java.util.Optional;

/**
 * Which node failed when, and when it was repaired. Times count from the log's first row.
 *
 * @param nodes those that failed, in alphabetical order
 * @param events of those nodes, in order of time
 * @param failures those events that are, none of them twice
 * @param span to the last time that the log mentions, failure or not
 * @param tick the least difference of times that the log's clock can show
 * @param unit of the times; {@link Unit#NONE} if nothing says
 * @param account sentences on how the file was read
 */
public record FailureLog(
        List<String> nodes,
        List<Event> events,
        List<Event> failures,
        Repairs repairs,
        double span,
        double tick,
        Unit unit,
        List<String> account) {
    /**
     * A failure or a repair.
     *
     * @param node its position in the list of nodes
     * @param observedUntil when the observation of this node ends
     */
    public record Event(int node, double time, boolean failure, double observedUntil) {}

    /** What a repair in the log means. */
    public enum Repairs {
        /** The log has none. */
        UNRECORDED,
        /** The node is up again. */
        OF_NODES,
        /** One fault is over. Others of the same node may go on. */
        OF_FAULTS
    }

    /**
     * Reads a table or JSON.
     *
     * @param given the unit of times that are plain numbers
     * @throws BadInputException if something is wrong or ambiguous, or nothing failed
     */
    public static FailureLog read(TableFile file, ReadOptions reading, Optional<Unit> given) {
        return new LogReader(file, reading).read(given);
    }

    /** Whether a file's times are readings of a clock, not ages: by its form, its repairs, or the user's word. */
    public static boolean isLog(TableFile file, ReadOptions reading) {
        return reading.columns().containsKey(ReadOptions.Role.NODE)
                ? reading.chooses(ReadOptions.Role.NODE)
                : new LogReader(file, reading).recognizes();
    }

    /** Whether a heading is a usual one for the nodes of a log. */
    public static boolean namesNodes(Heading heading) {
        return new HeadingPatterns(LogReader.HEADINGS, ReadOptions.INFERRED)
                .has(List.of(heading), ReadOptions.Role.NODE);
    }

    /** Whether a status is that of a row which only a log would have. */
    public static boolean endsFault(String status) {
        return LogReader.END_OF_FAULT.matcher(status).matches();
    }
}
