package dev.redoubt.fitting.lifetime;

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
import dev.redoubt.fitting.log.FailureLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The lifetimes in a data file.
 *
 * @param unit the symbol of the times' unit; empty if the file does not say
 * @param account sentences on how the file was read
 */
public record LifeTable(Sample sample, String unit, List<String> account) {
    private static final String MEASURE = "(time|hours|days|cycles|miles|km|revolutions)";
    private static final String SURVIVED = "(is )?(right )?(censored|suspended)|suspension|survived|alive|running";
    private static final String FAILED = "(is |has )?failed|failure|dead|death|event|observed|status|delta";
    private static final Pattern LEFT_CENSORED = Pattern.compile("lc|left(censored)?");
    private static final Map<Role, List<Pattern>> HEADINGS = Map.of(
            Role.TIME,
                    HeadingPatterns.words(
                            "life ?(times?|span)?|lives|ttf|age( at failure)?|(failure |survival |operating |run ?)?"
                                    + MEASURE + "( (to|at|of) (failure|event))?|times|duration|months|years",
                            "t"),
            Role.STATUS,
                    HeadingPatterns.words(
                            FAILED + "|" + SURVIVED + "|state( f or s)?|outcome|cens|censor(ing)?( indicator)?",
                            "(event )?type"),
            Role.COUNT,
                    HeadingPatterns.words(
                            "counts?|quantity|qty|freq(uency)?|(number|no) of (units|items)|number in state"),
            Role.LOWER,
                    HeadingPatterns.words(
                            "(lower|left)( bound| limit| time| age)?|from|last (good|ok|inspect(ed|ion))"),
            Role.UPPER,
                    HeadingPatterns.words(
                            "(upper|right)( bound| limit| time| age)?|to|found failed|failed by|state end time"),
            Role.START,
                    HeadingPatterns.words(
                            "(start(ed)?|install(ed|ation)?|in service|commissioned)( date| time| on| at)?"),
            Role.END,
                    HeadingPatterns.words(
                            "(end(ed)?|stop(ped)?|removed|removal|last seen)( date| time| on| at)?|failure date"));

    /**
     * Reads a table of lives, or derives them from a log of events.
     *
     * @param unit of times that are plain numbers, where no heading states it
     * @throws BadInputException if something is wrong or ambiguous, or nothing failed
     */
    public static LifeTable read(TableFile file, ReadOptions reading, Optional<Unit> unit) {
        HeadingPatterns vocabulary = new HeadingPatterns(HEADINGS, reading);
        if (FailureLog.isLog(file, reading)) {
            return Uptimes.of(FailureLog.read(file, reading, unit), file);
        }
        Optional<DataTable> headed = file.under(headings -> hasTimes(vocabulary, headings));
        if (headed.isEmpty() && reading.chooses(Role.TIME)) {
            throw file.fault("no column is headed '" + reading.columns().get(Role.TIME) + "'");
        }
        DataTable table = headed.orElseGet(
                () -> new DataTable(List.of(file.list("head the column of lifetimes 'time', or name it with --time"))));
        if (reading.failed().isEmpty()) {
            table.columns().stream()
                    .filter(column -> vocabulary.has(List.of(column.heading()), Role.STATUS))
                    .forEach(LifeTable::refuseIfLog);
        }
        ColumnRoles columns = new ColumnRoles(file, table, vocabulary);
        Ages ages = headed.isEmpty()
                ? Ages.of(columns.use(table.columns().get(0), Role.TIME), unit, reading.notation())
                : ages(columns, table, vocabulary, unit);
        int rows = ages.from().size();
        Optional<double[]> counts = columns.find(Role.COUNT).map(column -> column.counts(reading.notation()));
        if (counts.isEmpty() && !reading.declines(Role.COUNT)) {
            columns.unused().forEach(LifeTable::refuseIfCount);
        }
        StatusColumn status = StatusColumn.read(columns, vocabulary, rows, LifeTable::flag);
        Sample sample = new Sample(IntStream.range(0, rows)
                .mapToObj(row ->
                        life(ages, status, row, counts.map(all -> all[row]).orElse(1.0)))
                .toList());
        if (sample.failures() == 0) {
            throw file.fault("no unit failed, so no distribution can be fitted. " + status.account());
        }
        List<String> account = new ArrayList<>(List.of(
                columns.account(),
                ages.bounded() && status.words().get(0).isEmpty()
                        ? "A row with an upper bound is a failure, and one without was still working."
                        : status.account()));
        if (!reading.declines(Role.NODE)) {
            columns.unused().stream()
                    .filter(column -> FailureLog.namesNodes(column.heading())
                            && Set.copyOf(column.cells()).size() < rows)
                    .forEach(column -> account.add("Each row was taken for a life. If this is a log, in which each is"
                            + " an event or an outage, give --node '"
                            + column.heading().text() + "'."));
        }
        return new LifeTable(sample, ages.unit(), account);
    }

    private static boolean hasTimes(HeadingPatterns vocabulary, List<Heading> headings) {
        return vocabulary.has(headings, Role.TIME)
                || (!vocabulary.reading().chooses(Role.TIME)
                        && (hasBoth(vocabulary, headings, Role.START, Role.END)
                                || hasBoth(vocabulary, headings, Role.LOWER, Role.UPPER)));
    }

    private static boolean hasBoth(HeadingPatterns vocabulary, List<Heading> headings, Role first, Role second) {
        return vocabulary.has(headings, first) && vocabulary.has(headings, second);
    }

    private static Ages ages(ColumnRoles columns, DataTable table, HeadingPatterns vocabulary, Optional<Unit> unit) {
        ReadOptions reading = vocabulary.reading();
        boolean span = reading.chooses(Role.START) || reading.chooses(Role.END);
        List<Heading> headings =
                table.columns().stream().map(DataColumn::heading).toList();
        if (reading.chooses(Role.LOWER)
                || reading.chooses(Role.UPPER)
                || (!span && !reading.chooses(Role.TIME) && hasBoth(vocabulary, headings, Role.LOWER, Role.UPPER))) {
            return Ages.bracketing(columns.require(Role.LOWER), columns.require(Role.UPPER), unit, reading.notation());
        }
        return (span ? Optional.<DataColumn>empty() : columns.find(Role.TIME))
                .map(column -> Ages.of(column, unit, reading.notation()))
                .orElseGet(() -> Ages.spanning(
                        columns.require(Role.START), columns.require(Role.END), span, unit, reading.notation()));
    }

    private static LifeObservation life(Ages ages, StatusColumn status, int row, double count) {
        double from = ages.from().get(row);
        double to = ages.to().get(row);
        String word = status.words().get(row);
        if (!status.failed().get(row)) {
            return LifeObservation.seen(Double.isFinite(to) ? to : from, false, count);
        }
        if (!word.isEmpty() && Double.isInfinite(to)) {
            throw ages.column().fault(row, "this row is a failure, but has no upper bound");
        }
        if (word.startsWith("interval") && !ages.bounded()) {
            throw ages.column().fault(row, "a failure within an interval needs two ages: give --lower and --upper");
        }
        return new LifeObservation(
                !ages.bounded() && LEFT_CENSORED.matcher(word).matches() ? 0 : from, to, count);
    }

    /** The times of a log are readings of a clock, not ages. */
    private static void refuseIfLog(DataColumn column) {
        for (int row = 0; row < column.cells().size(); row++) {
            if (FailureLog.endsFault(column.cells().get(row))) {
                throw column.fault(
                        row,
                        "this looks like a log of events: name its nodes' column with --node;"
                                + " or, if its times are ages, say with --failed which rows are failures");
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
    private static StatusColumn.Flag flag(Heading heading) {
        if (heading.text().matches("(?s).*[01].*")) {
            // The heading has a legend of its own, which may say the opposite.
            return StatusColumn.Flag.UNKNOWN;
        }
        if (heading.words().matches(SURVIVED)) {
            return StatusColumn.Flag.NOT_FAILED;
        }
        return heading.words().matches(FAILED) ? StatusColumn.Flag.FAILED : StatusColumn.Flag.UNKNOWN;
    }
}
