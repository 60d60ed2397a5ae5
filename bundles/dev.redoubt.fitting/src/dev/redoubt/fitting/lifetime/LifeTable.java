package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.text.DataColumn;
import dev.redoubt.core.text.DataTable;
import dev.redoubt.core.text.Heading;
import dev.redoubt.core.text.Notation;
import dev.redoubt.core.text.TableFile;
import dev.redoubt.core.units.Unit;
import dev.redoubt.fitting.Reading;
import dev.redoubt.fitting.Reading.Role;
import dev.redoubt.fitting.table.Columns;
import dev.redoubt.fitting.table.Status;
import dev.redoubt.fitting.table.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The lifetimes in a data file.
 *
 * @param unit the symbol of the times' unit; empty if the file does not say
 * @param account sentences on how the file was read
 */
public record LifeTable(Sample sample, String unit, List<String> account) {
    private static final double DAY = 86_400;
    private static final double MOST_UNITS = 1e12;
    private static final String MEASURE = "(time|hours|days|cycles|miles|km|revolutions)";
    private static final String SURVIVED = "(is )?(right )?(censored|suspended)|suspension|survived|alive|running";
    private static final String FAILED = "(is |has )?failed|failure|dead|death|event|observed|status|delta";
    private static final Pattern END_OF_FAULT =
            Pattern.compile("(?i)(fault|failure).?end|repair(ed)?|recover(ed|y)|restored");
    private static final Map<Role, List<Pattern>> HEADINGS = Map.of(
            Role.TIME,
                    Vocabulary.words(
                            "life ?(times?|span)?|lives|ttf|age( at failure)?|(failure |survival |operating |run ?)?"
                                    + MEASURE + "( (to|at|of) (failure|event))?|times|duration|months|years",
                            "t"),
            Role.STATUS,
                    Vocabulary.words(
                            FAILED + "|" + SURVIVED + "|state|outcome|cens|censor(ing)?( indicator)?", "(event )?type"),
            Role.COUNT,
                    Vocabulary.words("counts?|quantity|qty|freq(uency)?|(number|no) of (units|items)|number in state"),
            Role.START,
                    Vocabulary.words("(start(ed)?|install(ed|ation)?|in service|commissioned)( date| time| on| at)?"),
            Role.END,
                    Vocabulary.words(
                            "(end(ed)?|stop(ped)?|removed|removal|last seen)( date| time| on| at)?|failure date"));

    /**
     * Reads a file.
     *
     * @throws BadInputException if something is wrong or ambiguous, or nothing failed
     */
    public static LifeTable read(TableFile file, Reading reading) {
        Vocabulary vocabulary = new Vocabulary(HEADINGS, reading);
        Optional<DataTable> headed = file.under(headings -> hasTimes(vocabulary, headings));
        if (headed.isEmpty() && vocabulary.isChosen(Role.TIME)) {
            throw file.fault("no column is headed '" + reading.columns().get(Role.TIME) + "'");
        }
        DataTable table = headed.orElseGet(
                () -> new DataTable(List.of(file.list("head the column of lifetimes 'time', or name it with --time"))));
        if (reading.failed().isEmpty()) {
            table.columns().stream()
                    .filter(column -> vocabulary.has(List.of(column.heading()), Role.STATUS))
                    .forEach(LifeTable::refuseIfLog);
        }
        Columns columns = new Columns(file, table, vocabulary);
        boolean span = vocabulary.isChosen(Role.START) || vocabulary.isChosen(Role.END);
        Optional<DataColumn> time = span
                ? Optional.empty()
                : headed.isEmpty()
                        ? Optional.of(columns.use(table.columns().get(0), Role.TIME))
                        : columns.find(Role.TIME);
        Ages ages = time.map(column -> new Ages(column.amounts("time", reading.notation()), symbol(column)))
                .orElseGet(() ->
                        between(columns.require(Role.START), columns.require(Role.END), span, reading.notation()));
        Optional<double[]> counts = columns.find(Role.COUNT).map(column -> counts(column, reading.notation()));
        if (counts.isEmpty() && !vocabulary.isDeclined(Role.COUNT)) {
            columns.unused().forEach(LifeTable::refuseIfCount);
        }
        Status status = Status.read(columns, vocabulary, ages.times.length, LifeTable::flag);
        Sample sample = new Sample(IntStream.range(0, ages.times.length)
                .mapToObj(row -> new Life(
                        ages.times[row],
                        status.failed().get(row),
                        counts.map(all -> all[row]).orElse(1.0)))
                .toList());
        if (sample.failures() == 0) {
            throw file.fault("no unit failed, so no distribution can be fitted. " + status.account());
        }
        return new LifeTable(sample, ages.unit, List.of(columns.account(), status.account()));
    }

    private static final class Ages {
        private final double[] times;
        private final String unit;

        Ages(double[] times, String unit) {
            this.times = times;
            this.unit = unit;
        }
    }

    private static boolean hasTimes(Vocabulary vocabulary, List<Heading> headings) {
        return vocabulary.has(headings, Role.TIME)
                || (!vocabulary.isChosen(Role.TIME)
                        && vocabulary.has(headings, Role.START)
                        && vocabulary.has(headings, Role.END));
    }

    private static Ages between(DataColumn start, DataColumn end, boolean chosen, Notation notation) {
        boolean dates = start.holdsDates();
        if (!dates && !chosen) {
            throw start.fault("these columns may bound a life, or the time of a failure between two inspections:"
                    + " give --start and --end if each life runs from one to the other");
        }
        if (!dates && !symbol(start).equals(symbol(end))) {
            throw end.fault("the start and the end are not in the same unit");
        }
        double[] from = dates ? start.instants(notation) : start.amounts("time", notation);
        double[] to = dates ? end.instants(notation) : end.amounts("time", notation);
        double[] times = new double[from.length];
        for (int row = 0; row < times.length; row++) {
            times[row] = (to[row] - from[row]) / (dates ? DAY : 1);
            if (times[row] < 0) {
                throw end.fault(row, "this life ends before it starts");
            }
        }
        return new Ages(times, dates ? "d" : symbol(start));
    }

    private static String symbol(DataColumn column) {
        return column.heading().unit().map(Unit::symbol).orElse("");
    }

    private static double[] counts(DataColumn column, Notation notation) {
        double[] counts = column.amounts("count", notation);
        for (int row = 0; row < counts.length; row++) {
            if (counts[row] % 1 != 0 || counts[row] > MOST_UNITS) {
                throw column.fault(
                        row,
                        "expected a whole number of units up to 1e12, but found '"
                                + column.cells().get(row) + "'");
            }
        }
        return counts;
    }

    /** The times of a log are readings of a clock, not ages. */
    private static void refuseIfLog(DataColumn column) {
        for (int row = 0; row < column.cells().size(); row++) {
            if (END_OF_FAULT.matcher(column.cells().get(row)).matches()) {
                throw column.fault(
                        row,
                        "this looks like a log of events, which 'fit risks' reads;"
                                + " if its times are ages, say with --failed which rows are failures");
            }
        }
    }

    /** These headings stand as often over serial numbers or other things as over counts. */
    private static void refuseIfCount(DataColumn column) {
        if (column.heading().words().matches("n|units|weights?|failures|(number|num|no|n) (of )?fail.*|.+ counts?")
                && column.cells().stream().allMatch(cell -> cell.matches("\\d+"))) {
            throw column.fault("this column may say how many units each row stands for: give --count '"
                    + column.heading().text() + "', or --count none");
        }
    }

    /** Tools disagree on the 1 under 'censor', so that is left to the user. */
    private static Status.Flag flag(Heading heading) {
        if (heading.text().matches("(?s).*[01].*")) {
            // The heading has a legend of its own, which may say the opposite.
            return Status.Flag.UNKNOWN;
        }
        if (heading.words().matches(SURVIVED)) {
            return Status.Flag.NOT_FAILED;
        }
        return heading.words().matches(FAILED) ? Status.Flag.FAILED : Status.Flag.UNKNOWN;
    }
}
