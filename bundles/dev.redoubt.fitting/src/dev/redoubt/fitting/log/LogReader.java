package dev.redoubt.fitting.log;

import dev.redoubt.core.table.ColumnRoles;
import dev.redoubt.core.table.DataColumn;
import dev.redoubt.core.table.DataTable;
import dev.redoubt.core.table.Heading;
import dev.redoubt.core.table.HeadingPatterns;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.ReadOptions.Role;
import dev.redoubt.core.table.StatusColumn;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.fitting.log.FailureLog.Event;
import dev.redoubt.fitting.log.FailureLog.Repairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a {@link FailureLog}. A row is an event, or an outage with its start and its end. */
final class LogReader {
    private static final String NODE = "(node|host|server|machine|processor|device)";
    static final Map<Role, List<Pattern>> HEADINGS = Map.of(
            Role.NODE,
                    HeadingPatterns.words(
                            NODE + "( ?id)?", NODE + " ?name", "(component|unit|system|asset)( id| name)?"),
            Role.TIME,
                    HeadingPatterns.words(
                            "(event |failure |fault )?(start( time| date)?|time ?(stamp)?|date( ?time)?)"
                                    + "|started( at)?|failed (at|on)|down at",
                            "t|when|hours?|days?|seconds|minutes"),
            Role.END,
                    HeadingPatterns.words("(event |failure |fault )?(end|stop)( time| date)?|ended|repair date"
                            + "|(ended|repaired|restored|recovered|fixed|up) (at|on)"),
            Role.STATUS, HeadingPatterns.words("event( type)?|status|state|failed", "type|kind"));
    static final Pattern END_OF_FAULT = Pattern.compile("(?i)(fault|failure).?end|repair(ed)?|recover(ed|y)|restored");
    private static final Pattern UP = Pattern.compile("up|online|available|ok|running|working|inservice|alive");
    /** The columns of the Failure Trace Archive's event_trace, which some copies do not name. */
    private static final List<String> ARCHIVE = List.of(
            "event_id",
            "component_id",
            "node_id",
            "platform_id",
            "node_name",
            "event_type",
            "event_start_time",
            "event_stop_time",
            "event_end_reason");

    private final TableFile file;
    private final ReadOptions reading;
    private final HeadingPatterns vocabulary;

    LogReader(TableFile file, ReadOptions reading) {
        this.file = file;
        this.reading = reading;
        this.vocabulary = new HeadingPatterns(HEADINGS, reading);
    }

    /** Whether the file can only be a log. */
    boolean recognizes() {
        if (file.text().filter(JsonLog::isJson).isPresent()) {
            return true;
        }
        return headed().or(this::bareArchive)
                .filter(table -> table.columns().stream().anyMatch(column -> belongsToLog(column, table)))
                .isPresent();
    }

    private boolean belongsToLog(DataColumn column, DataTable table) {
        if (vocabulary.has(List.of(column.heading()), Role.TIME)) {
            // With a second column of dates, each row may be a whole life.
            return column.heading().words().equals("event start time")
                    || table.columns().stream()
                            .filter(DataColumn::holdsDates)
                            .toList()
                            .equals(List.of(column));
        }
        return reading.failed().isEmpty()
                && vocabulary.has(List.of(column.heading()), Role.STATUS)
                && column.cells().stream().distinct().anyMatch(FailureLog::endsFault);
    }

    private Optional<DataTable> headed() {
        return file.under(row -> vocabulary.has(row, Role.NODE) && vocabulary.has(row, Role.TIME));
    }

    private Optional<DataTable> bareArchive() {
        return file.name().contains("event_trace") ? file.withHeadings(ARCHIVE) : Optional.empty();
    }

    FailureLog read(Optional<Unit> given) {
        DataTable table = file.text()
                .filter(JsonLog::isJson)
                .map(JsonLog::read)
                .or(this::headed)
                .or(() -> file.under(
                        row -> row.size() > 1 && (vocabulary.has(row, Role.NODE) || vocabulary.has(row, Role.TIME))))
                .or(this::bareArchive)
                .orElseThrow(() -> file.fault("found no columns for the node and the time: head them 'node' and"
                        + " 'time', or name them with --node and --time"));
        ColumnRoles columns = new ColumnRoles(file, table, vocabulary);
        DataColumn node = columns.require(Role.NODE);
        DataColumn time = columns.require(Role.TIME);
        // The Failure Trace Archive lists intervals, in seconds: type 0 is unavailable, and 1 available.
        boolean archive = time.heading().words().equals("event start time")
                && node.heading().words().startsWith("node");
        StatusColumn status =
                StatusColumn.read(columns, vocabulary, node.cells().size(), heading -> flag(heading, archive));
        if (status.failed().isEmpty()) {
            throw file.fault("the log holds no failure. " + status.account());
        }
        Unit unit = unit(time, given, archive);
        double[] stamps = stamps(time, time);
        double origin = Arrays.stream(stamps).min().orElseThrow();
        boolean dates = time.holdsDates();
        DoubleUnaryOperator inUnit = amount -> dates ? unit.fromBase(amount) : amount;
        DoubleUnaryOperator clock = stamp -> inUnit.applyAsDouble(stamp - origin);
        Rows rows = new Rows(names(node, columns, status.failed()), status, archive);
        rows.starts = Arrays.stream(stamps).map(clock).toArray();
        rows.ends = columns.find(Role.END)
                .map(end -> Arrays.stream(ends(end, time, stamps)).map(clock).toArray());
        return rows.log(
                inUnit.applyAsDouble(ClockResolution.step(stamps)), unit, List.of(columns.account(), status.account()));
    }

    private static StatusColumn.Flag flag(Heading heading, boolean archive) {
        if (heading.words().equals("failed")) {
            return StatusColumn.Flag.FAILED;
        }
        return archive && heading.words().equals("event type")
                ? StatusColumn.Flag.NOT_FAILED
                : StatusColumn.Flag.UNKNOWN;
    }

    private double[] stamps(DataColumn column, DataColumn time) {
        return time.holdsDates() ? column.instants(reading.notation()) : column.amounts("time", reading.notation());
    }

    /** Not a number where the outage had not ended. */
    private double[] ends(DataColumn end, DataColumn time, double[] starts) {
        if (end.heading().unit().isPresent()
                && !end.heading().unit().equals(time.heading().unit())) {
            throw end.fault("the start and the end are not in the same unit");
        }
        int[] filled = IntStream.range(0, starts.length)
                .filter(row ->
                        !end.cells().get(row).isEmpty() && !end.cells().get(row).equalsIgnoreCase("null"))
                .toArray();
        double[] values = stamps(end.only(filled), time);
        double[] ends = new double[starts.length];
        Arrays.fill(ends, Double.NaN);
        for (int i = 0; i < filled.length; i++) {
            if (values[i] < starts[filled[i]]) {
                throw end.fault(filled[i], "this ends before it starts: correct it, or give --end none");
            }
            ends[filled[i]] = values[i];
        }
        return ends;
    }

    /** The rows, once read, from which the events are made. */
    private static final class Rows {
        private final List<String> names;
        private final StatusColumn status;
        private final boolean archive;
        private double[] starts = {};
        private Optional<double[]> ends = Optional.empty();

        Rows(List<String> names, StatusColumn status, boolean archive) {
            this.names = names;
            this.status = status;
            this.archive = archive;
        }

        FailureLog log(double step, Unit unit, List<String> account) {
            List<String> nodes = status.failed().stream()
                    .mapToObj(names::get)
                    .distinct()
                    .sorted()
                    .toList();
            Map<String, Double> lastSeen = new HashMap<>();
            IntStream.range(0, starts.length)
                    .forEach(row ->
                            lastSeen.merge(names.get(row), Double.isNaN(end(row)) ? starts[row] : end(row), Math::max));
            double span = Collections.max(lastSeen.values());
            // Only the archive records uptime too, and so when each node left its sight.
            boolean ownEnds = archive && ends.isPresent() && status.failed().cardinality() < starts.length;
            List<Event> events = new ArrayList<>();
            for (int row = 0; row < starts.length; row++) {
                int node = Collections.binarySearch(nodes, names.get(row));
                double until = ownEnds ? lastSeen.getOrDefault(names.get(row), span) : span;
                if (status.failed().get(row)) {
                    events.add(new Event(node, starts[row], true, until));
                    if (!Double.isNaN(end(row))) {
                        events.add(new Event(node, end(row), false, until));
                    }
                } else if (node >= 0
                        && ends.isEmpty()
                        && isRepair(status.words().get(row))) {
                    events.add(new Event(node, starts[row], false, until));
                }
            }
            events.sort(Comparator.comparingDouble(Event::time).thenComparingInt(Event::node));
            boolean paired = ends.isPresent() || status.words().stream().anyMatch(word -> word.endsWith("end"));
            Repairs repairs = events.stream().allMatch(Event::failure)
                    ? Repairs.UNRECORDED
                    : paired ? Repairs.OF_FAULTS : Repairs.OF_NODES;
            List<Event> failures =
                    events.stream().filter(Event::failure).distinct().toList();
            double period = ClockResolution.period(
                    failures.stream().mapToDouble(Event::time).toArray());
            return new FailureLog(nodes, events, failures, repairs, span, Math.max(step, period), unit, account);
        }

        private double end(int row) {
            return ends.isPresent() ? ends.get()[row] : Double.NaN;
        }

        private boolean isRepair(String word) {
            return archive
                    ? word.equals("1")
                    : FailureLog.endsFault(word) || UP.matcher(word).matches();
        }
    }

    private static Unit unit(DataColumn time, Optional<Unit> given, boolean archive) {
        if (time.holdsDates()) {
            return given.or(() -> Units.parse("d")).orElseThrow();
        }
        return time.timeUnit(given, "--unit")
                .or(() -> Units.parse("s").filter(unused -> archive))
                .orElse(Unit.NONE);
    }

    /** In the Failure Trace Archive, a node's number is unique only within its platform. */
    private List<String> names(DataColumn node, ColumnRoles columns, BitSet failed) {
        List<String> names = NodeNames.read(node, file.isEncodingGuessed());
        failed.stream().filter(row -> names.get(row).isEmpty()).findFirst().ifPresent(row -> {
            throw node.fault(row, "the node is missing");
        });
        return columns.unused().stream()
                .filter(column -> column.heading().words().equals("platform id")
                        && Set.copyOf(column.cells()).size() > 1)
                .findFirst()
                .map(column -> columns.use(column, Role.NODE).cells())
                .map(platforms -> IntStream.range(0, platforms.size())
                        .mapToObj(row -> platforms.get(row) + "/" + names.get(row))
                        .toList())
                .orElse(names);
    }
}
