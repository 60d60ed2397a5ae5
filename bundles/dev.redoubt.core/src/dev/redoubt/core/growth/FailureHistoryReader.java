package dev.redoubt.core.growth;

import dev.redoubt.core.growth.FailureHistory.Entry;
import dev.redoubt.core.table.ColumnRoles;
import dev.redoubt.core.table.DataColumn;
import dev.redoubt.core.table.DataTable;
import dev.redoubt.core.table.HeadingPatterns;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.ReadOptions.Role;
import dev.redoubt.core.table.StatusColumn;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a {@link FailureHistory} from a table. */
final class FailureHistoryReader {
    private static final double DAY = 86_400;
    private static final String FAULTS = "(failures|faults|errors|defects|bugs)";
    private static final String NO_COUNT = "|(.* )?(id|key|index|severity|priority|version|build|status|failed|event)";
    private static final String SO_FAR = "(cum|cumulative|cumulated|accumulated|total|running)";
    private static final Map<Role, List<Pattern>> HEADINGS = Map.of(
            Role.TIME,
            HeadingPatterns.words(
                    "ft|(failure |" + SO_FAR + " |elapsed )(failure |test |execution |cpu )?times?|time of failure",
                    "((test|testing|execution|cpu) )?(times?|hours)|t|(failure )?(date( ?time)?|time ?stamp)",
                    "seconds|minutes|days?|weeks?|months?|periods?"),
            Role.INTERVAL,
            HeadingPatterns.words("if|tbf|times? between failures?|inter ?(failure|arrival)( times?)?|gaps?"
                    + "|time since (last|previous) failure|(failure )?intervals?( length)?|(period )?length|duration"),
            Role.COUNT,
            HeadingPatterns.words("fc|((failure|fault|error|defect|bug) )?counts?|((number|num|no|n) (of )?|new )?"
                    + FAULTS + "( found| detected| removed| fixed)?"),
            Role.TOTAL,
            HeadingPatterns.words(
                    "cfc|" + SO_FAR + " ((number|no) of )?(" + FAULTS + "|(failure |fault )?counts?)|cumulative|total"),
            Role.STATUS,
            HeadingPatterns.words("status|failed|event"));

    private final TableFile file;
    private final ReadOptions reading;
    private final HeadingPatterns vocabulary;
    private final Optional<Unit> given;
    private final List<String> remarks = new ArrayList<>();
    private Unit unit = Unit.NONE;

    FailureHistoryReader(TableFile file, ReadOptions reading, Optional<Unit> given) {
        this.file = file;
        this.reading = reading;
        this.vocabulary = new HeadingPatterns(HEADINGS, reading);
        this.given = given;
    }

    FailureHistory read() {
        Optional<DataTable> headed = file.under(row -> Stream.of(Role.TIME, Role.INTERVAL, Role.COUNT, Role.TOTAL)
                .anyMatch(role -> vocabulary.has(row, role)));
        ColumnRoles columns = new ColumnRoles(
                file,
                headed.orElseGet(() -> new DataTable(List.of(
                        file.list("head the columns 'failure time', 'time between failures', or 'time' and 'count'")))),
                vocabulary);
        Optional<DataColumn> interval = rival(columns, Role.INTERVAL, Role.TIME);
        Optional<DataColumn> time = rival(columns, Role.TIME, Role.INTERVAL);
        Optional<double[]> counts = counts(columns);
        if (headed.isEmpty()) {
            DataColumn only = columns.unused().get(0);
            boolean between = isShuffled(only);
            columns.use(only, between ? Role.INTERVAL : Role.TIME);
            interval = Optional.of(only).filter(unused -> between);
            time = Optional.of(only).filter(unused -> !between);
        }
        if (counts.isEmpty() && !reading.declines(Role.COUNT) && interval.isEmpty()) {
            time.filter(column -> !column.heading().words().matches("ft|.*failure.*"))
                    .ifPresent(unused -> columns.unused().forEach(FailureHistoryReader::refuseIfCount));
        }
        List<Entry> entries =
                counts.isPresent() ? periods(time, interval, counts.get(), columns) : failures(time, interval, columns);
        if (entries.stream().allMatch(entry -> entry.failures() == 0)) {
            throw file.fault("the file holds no failure, so there is no growth to fit");
        }
        if (entries.get(entries.size() - 1).time() == 0) {
            throw file.fault("the failures are all at the start, so no test time has passed");
        }
        if (entries.size() > 4
                && entries.get(0).time() > entries.get(entries.size() - 1).time() / 2) {
            remarks.add("The first row ends more than half of the test time. Times count from the start of testing:"
                    + " if the clock did not read 0 then, subtract what it read.");
        }
        remarks.add(0, columns.account());
        boolean grouped =
                counts.isPresent() || time.filter(this::holdsWholeDays).isPresent();
        return new FailureHistory(entries, grouped, unit.equals(Unit.NONE) ? given.orElse(unit) : unit, remarks);
    }

    /** Two columns can say the same. If the user names one, the other is not looked at. */
    private Optional<DataColumn> rival(ColumnRoles columns, Role role, Role other) {
        return reading.chooses(other) && !reading.chooses(role) ? Optional.empty() : columns.find(role);
    }

    /** To overlook the counts would take each period for one failure. */
    private static void refuseIfCount(DataColumn column) {
        List<String> cells = column.cells();
        boolean serial =
                IntStream.range(0, cells.size()).allMatch(row -> cells.get(row).equals(String.valueOf(row + 1)));
        if (!serial
                && !column.heading().words().matches(NO_COUNT)
                && cells.stream().allMatch(cell -> cell.matches("\\d+"))) {
            throw column.fault("this column may count the failures of each period: give --count '"
                    + column.heading().text() + "', or --count none");
        }
    }

    /** Times between failures go up and down. Failure times, even with a slip or in reverse, mostly go one way. */
    private boolean isShuffled(DataColumn column) {
        if (column.holdsDates()) {
            return false;
        }
        double[] values = column.amounts("time", reading.notation());
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        return falls > 1 && falls >= 0.2 * values.length && falls <= 0.8 * (values.length - 1);
    }

    private Optional<double[]> counts(ColumnRoles columns) {
        Optional<double[]> counts =
                rival(columns, Role.COUNT, Role.TOTAL).map(column -> column.counts(reading.notation()));
        Optional<DataColumn> total = rival(columns, Role.TOTAL, Role.COUNT);
        if (total.isEmpty()) {
            counts.filter(all -> all.length > 4
                            && all[0] < all[all.length - 1]
                            && IntStream.range(1, all.length).allMatch(i -> all[i] >= all[i - 1]))
                    .ifPresent(unused -> remarks.add(
                            "The counts never fall. If they are a running total, head them 'cumulative failures'."));
            return counts;
        }
        double[] totals = total.get().counts(reading.notation());
        double[] steps = new double[totals.length];
        for (int row = 0; row < totals.length; row++) {
            steps[row] = totals[row] - (row == 0 ? 0 : totals[row - 1]);
            if (steps[row] < 0) {
                throw total.get()
                        .fault(row, "a running total cannot fall: if these are each period's own, give --count");
            }
            if (counts.isPresent() && counts.get()[row] != steps[row]) {
                throw total.get().fault(row, "this is not the sum of the counts: choose one with --count or --total");
            }
        }
        return Optional.of(steps);
    }

    private List<Entry> periods(
            Optional<DataColumn> time, Optional<DataColumn> interval, double[] counts, ColumnRoles columns) {
        Optional<DataColumn> clock = time.or(() -> interval);
        if (clock.isEmpty()) {
            remarks.add("A row is a period. No column has their times, so each counts as 1 long.");
            return IntStream.range(0, counts.length)
                    .mapToObj(row -> new Entry(row + 1, counts[row]))
                    .toList();
        }
        double[] ends = time.filter(DataColumn::holdsDates)
                .map(this::datedPeriods)
                .orElseGet(() -> elapsed(time, interval, columns));
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < ends.length; row++) {
            if (ends[row] > (row == 0 ? 0 : ends[row - 1])) {
                entries.add(new Entry(ends[row], counts[row]));
            } else if (counts[row] > 0) {
                throw clock.get()
                        .fault(row, "this period has failures but no length: each row's time is that of its end");
            }
        }
        remarks.add("A row counts the failures of a period.");
        return entries;
    }

    /** Whether the dates are the periods' starts or their ends, they give all lengths but one. */
    private double[] datedPeriods(DataColumn column) {
        double[] instants = column.instants(reading.notation());
        if (instants.length < 2) {
            throw column.fault("one date does not show how long its period is");
        }
        requireAscending(column, instants, "put the periods in order");
        remarks.add("Dates give calendar time. Each ends a period, and the first is as long as the second.");
        return sinceStart(instants, 2 * instants[0] - instants[1]);
    }

    private List<Entry> failures(Optional<DataColumn> time, Optional<DataColumn> interval, ColumnRoles columns) {
        boolean dates = time.filter(DataColumn::holdsDates).isPresent();
        double[] times = dates ? time.orElseThrow().instants(reading.notation()) : elapsed(time, interval, columns);
        StatusColumn status = StatusColumn.read(
                columns,
                vocabulary,
                times.length,
                heading -> heading.words().matches("status|failed|event")
                        ? StatusColumn.Flag.FAILED
                        : StatusColumn.Flag.UNKNOWN);
        remarks.add(status.account());
        if (dates) {
            return datedFailures(times, status.failed(), holdsWholeDays(time.orElseThrow()));
        }
        return entries(times, status.failed().stream());
    }

    private static List<Entry> entries(double[] times, IntStream failedRows) {
        List<Entry> entries = new ArrayList<>(failedRows
                .mapToDouble(row -> times[row])
                .sorted()
                .mapToObj(time -> new Entry(time, 1))
                .toList());
        double end = Arrays.stream(times).max().orElseThrow();
        if (entries.isEmpty() || end > entries.get(entries.size() - 1).time()) {
            entries.add(new Entry(end, 0));
        }
        return entries;
    }

    /** No row says when testing began, so the first date stands for it. */
    private List<Entry> datedFailures(double[] instants, BitSet failed, boolean wholeDays) {
        double first = Arrays.stream(instants).min().orElseThrow();
        if (!wholeDays) {
            remarks.add(
                    "Dates give calendar time. The first marks the start of testing, and is not counted as a failure.");
            return entries(sinceStart(instants, first), failed.stream().filter(row -> instants[row] > first));
        }
        remarks.add("Dates give calendar time. Failures are counted by day, and testing starts on the first.");
        SortedMap<Double, Double> days = new TreeMap<>();
        for (int row = 0; row < instants.length; row++) {
            days.putIfAbsent(instants[row], 0.0);
            days.merge(instants[row] + DAY, failed.get(row) ? 1.0 : 0.0, Double::sum);
        }
        days.remove(first);
        double[] ends = sinceStart(
                days.keySet().stream().mapToDouble(Double::doubleValue).toArray(), first);
        List<Double> counts = List.copyOf(days.values());
        return IntStream.range(0, ends.length)
                .mapToObj(i -> new Entry(ends[i], counts.get(i)))
                .toList();
    }

    private boolean holdsWholeDays(DataColumn column) {
        return column.holdsDates()
                && Arrays.stream(column.instants(reading.notation())).allMatch(instant -> instant % DAY == 0);
    }

    private double[] sinceStart(double[] instants, double start) {
        unit = given.or(() -> Units.parse("d")).orElseThrow();
        return Arrays.stream(instants)
                .map(instant -> unit.fromBase(instant - start))
                .toArray();
    }

    /** The test time at each row, from either column or from both if they agree. */
    private double[] elapsed(Optional<DataColumn> time, Optional<DataColumn> interval, ColumnRoles columns) {
        DataColumn clock = time.or(() -> interval).orElseGet(() -> columns.require(Role.TIME));
        unit = clock.timeUnit(given, "--unit").orElse(Unit.NONE);
        Optional<double[]> sums = interval.map(column -> column.amounts("time", reading.notation()));
        sums.ifPresent(gaps -> IntStream.range(1, gaps.length).forEach(row -> gaps[row] += gaps[row - 1]));
        if (time.isEmpty()) {
            return sums.orElseThrow();
        }
        if (!reading.chooses(Role.TIME) && clock.heading().words().matches(".*(date|stamp).*")) {
            throw clock.fault(
                    "these dates are plain numbers, which do not show when testing began: write them as dates or,"
                            + " if they count from then, give --time '"
                            + clock.heading().text() + "'");
        }
        double[] times = clock.amounts("time", reading.notation());
        requireAscending(
                clock,
                times,
                "put the rows in order or, if these are times between failures, give --interval"
                        + (clock.heading().text().isEmpty()
                                ? " a heading to name"
                                : " '" + clock.heading().text() + "'"));
        for (int row = 0; sums.isPresent() && row < times.length; row++) {
            // Each interval may have been rounded.
            if (Math.abs(sums.get()[row] - times[row]) > 0.01 * times[times.length - 1]) {
                throw clock.fault(row, "this is not the sum of the intervals: choose one with --time or --interval");
            }
        }
        return times;
    }

    private static void requireAscending(DataColumn column, double[] times, String advice) {
        for (int row = 1; row < times.length; row++) {
            if (times[row] < times[row - 1]) {
                throw column.fault(row, "this time is before the one above it: " + advice);
            }
        }
    }
}
