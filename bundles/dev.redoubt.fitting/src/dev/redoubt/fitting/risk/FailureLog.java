package dev.redoubt.fitting.risk;

import dev.redoubt.core.text.DataColumn;
import dev.redoubt.core.text.DataTable;
import dev.redoubt.core.text.Notation;
import dev.redoubt.core.text.TableFile;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.fitting.Reading;
import dev.redoubt.fitting.Reading.Role;
import dev.redoubt.fitting.table.Columns;
import dev.redoubt.fitting.table.Status;
import dev.redoubt.fitting.table.Vocabulary;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which node failed when.
 *
 * @param nodes in alphabetical order
 * @param failures in order of time, none of them twice
 * @param span from the log's first row to its last, failures or not
 * @param unit of the times; {@link Unit#NONE} if nothing says
 * @param account sentences on how the file was read
 */
public record FailureLog(List<String> nodes, List<Failure> failures, double span, Unit unit, List<String> account) {
    private static final String NODE = "(node|host|server|machine|processor|device)";
    private static final Map<Role, List<Pattern>> HEADINGS = Map.of(
            Role.NODE, Vocabulary.words(NODE + "( ?id)?", NODE + " ?name", "(component|unit|system|asset)( id| name)?"),
            Role.TIME,
                    Vocabulary.words(
                            "(event |failure |fault )?(start( time| date)?|time ?(stamp)?|date( ?time)?)"
                                    + "|started( at)?|failed (at|on)|down at",
                            "t|when|hours?|days?|seconds|minutes"),
            Role.STATUS, Vocabulary.words("event( type)?|status|state|failed", "type|kind"));

    /** A node, by its position in the list of nodes, and when it failed. */
    public record Failure(int node, double time) {}

    /**
     * Reads a table or JSON.
     *
     * @param given the unit of times that are plain numbers
     * @throws BadInputException if something is wrong or ambiguous, or nothing failed
     */
    public static FailureLog read(TableFile file, Reading reading, Optional<Unit> given) {
        Vocabulary vocabulary = new Vocabulary(HEADINGS, reading);
        DataTable table = file.text()
                .filter(JsonLog::isJson)
                .map(JsonLog::read)
                .or(() -> file.under(row -> vocabulary.has(row, Role.NODE) && vocabulary.has(row, Role.TIME)))
                .or(() -> file.under(
                        row -> row.size() > 1 && (vocabulary.has(row, Role.NODE) || vocabulary.has(row, Role.TIME))))
                .orElseThrow(() -> file.fault("found no columns for the node and the time: head them 'node' and"
                        + " 'time', or name them with --node and --time"));
        Columns columns = new Columns(file, table, vocabulary);
        DataColumn node = columns.require(Role.NODE);
        DataColumn time = columns.require(Role.TIME);
        // The Failure Trace Archive lists intervals, in seconds: type 0 is unavailable, and 1 available.
        boolean archive = time.heading().words().equals("event start time")
                && node.heading().words().startsWith("node");
        Status status = Status.read(
                columns,
                vocabulary,
                node.cells().size(),
                heading -> heading.words().equals("failed")
                        ? Status.Flag.FAILED
                        : archive && heading.words().equals("event type")
                                ? Status.Flag.NOT_FAILED
                                : Status.Flag.UNKNOWN);
        if (status.failed().isEmpty()) {
            throw file.fault("the log holds no failure. " + status.account());
        }
        boolean dates = time.holdsDates();
        Unit unit = unit(time, given, archive);
        Notation notation = reading.notation();
        double[] stamps = dates ? time.instants(notation) : time.amounts("time", notation);
        double origin = Arrays.stream(stamps).min().orElseThrow();
        double[] times = Arrays.stream(stamps)
                .map(stamp -> dates ? unit.fromBase(stamp - origin) : stamp - origin)
                .toArray();
        List<String> names = names(node, columns, status.failed());
        List<String> nodes = status.failed().stream()
                .mapToObj(names::get)
                .distinct()
                .sorted()
                .toList();
        refuseLookalikes(node, status.failed());
        List<Failure> failures = status.failed().stream()
                .mapToObj(row -> new Failure(Collections.binarySearch(nodes, names.get(row)), times[row]))
                .distinct()
                .sorted(Comparator.comparingDouble(Failure::time).thenComparingInt(Failure::node))
                .toList();
        return new FailureLog(
                nodes,
                failures,
                Arrays.stream(times).max().orElseThrow(),
                unit,
                List.of(columns.account(), status.account()));
    }

    private static Unit unit(DataColumn time, Optional<Unit> given, boolean archive) {
        if (time.holdsDates()) {
            return given.or(() -> Units.parse("d")).orElseThrow();
        }
        Optional<Unit> stated = time.heading().unit();
        if (stated.filter(unit -> !unit.dimension().equals(Dimension.TIME)).isPresent()) {
            throw time.fault("the heading's unit is not one of time");
        }
        if (stated.isPresent()
                && given.isPresent()
                && stated.get().factor().compareTo(given.get().factor()) != 0) {
            throw time.fault("the heading says " + stated.get().symbol() + ", but --unit says "
                    + given.get().symbol());
        }
        return given.or(() -> stated)
                .or(() -> Units.parse("s").filter(unused -> archive))
                .orElse(Unit.NONE);
    }

    /** Read as two nodes, one that is spelled in two ways would share its failures between them. */
    private static void refuseLookalikes(DataColumn node, BitSet failed) {
        Map<String, String> spellings = new HashMap<>();
        failed.stream().forEach(row -> {
            String name = node.cells().get(row);
            String first = spellings.computeIfAbsent(
                    Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT), unused -> name);
            if (!first.equals(name)) {
                throw node.fault(
                        row,
                        "'" + name + "' and '" + first + "' may be one node: spell them the same,"
                                + " or make them differ by more than case");
            }
        });
    }

    /** In the Failure Trace Archive, a node's number is unique only within its platform. */
    private static List<String> names(DataColumn node, Columns columns, BitSet failed) {
        failed.stream()
                .filter(row -> node.cells().get(row).isEmpty())
                .findFirst()
                .ifPresent(row -> {
                    throw node.fault(row, "the node is missing");
                });
        return columns.unused().stream()
                .filter(column -> column.heading().words().equals("platform id")
                        && Set.copyOf(column.cells()).size() > 1)
                .findFirst()
                .map(column -> columns.use(column, Role.NODE).cells())
                .map(platforms -> IntStream.range(0, platforms.size())
                        .mapToObj(row -> platforms.get(row) + "/" + node.cells().get(row))
                        .toList())
                .orElse(node.cells());
    }
}
