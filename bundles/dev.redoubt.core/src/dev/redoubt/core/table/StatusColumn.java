package dev.redoubt.core.table;

import dev.redoubt.core.table.ReadOptions.Role;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which rows of a table are failures.
 *
 * @param words each row's status in lower case and without spaces; empty without a status column
 * @param account a sentence on how that was decided
 */
public record StatusColumn(BitSet failed, List<String> words, String account) {
    private static final Pattern FAILURE =
            Pattern.compile("f|fail(ed|ure)?|fault(y|start)?|failurestart|dead|death|died"
                    + "|broken?|down|crash(ed)?|event|exact|observed|uncensored|complete|outage|offline|unavailable"
                    + "|lc|(left|interval)(censored)?");
    private static final Pattern NO_FAILURE = Pattern.compile("s|c|rc|(right)?censored|susp(ended|ension)?|alive"
            + "|surviv(ed|or|ing)|(still)?(running|working)|ok|unfailed|notfailed|inservice|up|online|available"
            + "|faultend|failureend|repair(ed)?|recover(ed|y)|restored");
    private static final Pattern YES = Pattern.compile("1|true|yes|y");
    private static final Pattern NO = Pattern.compile("0|false|no|n");
    private static final Pattern FILLER = Pattern.compile("(?<=\\p{L})[\\h_.-]+|(?<=\\d)[.,]0+$");
    private static final int MOST_SHOWN = 8;

    /** What 1, yes and true mean in a column. */
    public enum Flag {
        FAILED,
        NOT_FAILED,
        UNKNOWN
    }

    /**
     * Reads the status column. Without one, every row is a failure.
     *
     * @param flags what a column's heading says about its 0 and 1
     */
    public static StatusColumn read(
            ColumnRoles columns, HeadingPatterns vocabulary, int rows, Function<Heading, Flag> flags) {
        List<String> given = vocabulary.reading().failed();
        Optional<DataColumn> found =
                given.isEmpty() ? columns.find(Role.STATUS) : Optional.of(columns.require(Role.STATUS));
        BitSet failed = new BitSet();
        if (found.isEmpty()) {
            if (!vocabulary.reading().declines(Role.STATUS)) {
                columns.unused().forEach(StatusColumn::refuseIfStatus);
            }
            failed.set(0, rows);
            return new StatusColumn(
                    failed, Collections.nCopies(rows, ""), "Without a status column, every row counts as a failure.");
        }
        DataColumn column = found.get();
        Flag flag = flags.apply(column.heading());
        Set<String> wanted = given.stream().map(StatusColumn::plain).collect(Collectors.toSet());
        Map<String, Boolean> meanings = new TreeMap<>();
        for (int row = 0; row < rows; row++) {
            int at = row;
            if (column.cells().get(row).isEmpty()) {
                throw column.fault(row, "the status is missing");
            }
            failed.set(
                    row,
                    meanings.computeIfAbsent(
                            column.cells().get(row),
                            cell -> given.isEmpty() ? meaning(column, at, flag) : wanted.contains(plain(cell))));
        }
        for (String value : given) {
            if (meanings.keySet().stream().noneMatch(cell -> plain(cell).equals(plain(value)))) {
                throw column.fault("no row has the status '" + value + "' that --failed names");
            }
        }
        Map<String, String> words =
                meanings.keySet().stream().collect(Collectors.toMap(cell -> cell, StatusColumn::plain));
        return new StatusColumn(
                failed,
                column.cells().stream().map(words::get).toList(),
                "Failures: " + values(meanings, true) + ". Not failures: " + values(meanings, false) + ".");
    }

    /** To overlook a status would count survivors as failures, and nothing in the result would show it. */
    private static void refuseIfStatus(DataColumn column) {
        Set<String> values =
                column.cells().stream().distinct().map(StatusColumn::plain).collect(Collectors.toSet());
        boolean allKnown = values.stream()
                .allMatch(value -> value.isEmpty()
                        || Stream.of(FAILURE, NO_FAILURE, YES, NO)
                                .anyMatch(words -> words.matcher(value).matches()));
        boolean telling = values.stream()
                .anyMatch(value -> value.matches("fail(ed|ure)?|down|(right)?censored|suspen(ded|sion)"));
        if (values.size() > 1 && (allKnown || telling)) {
            throw column.fault("this column may say which rows are failures: give --status '"
                    + column.heading().text() + "', or --status none");
        }
    }

    private static boolean meaning(DataColumn column, int row, Flag flag) {
        String cell = column.cells().get(row);
        String value = plain(cell);
        boolean yes = YES.matcher(value).matches();
        if (flag != Flag.UNKNOWN && (yes || NO.matcher(value).matches())) {
            return yes == (flag == Flag.FAILED);
        }
        boolean failure = FAILURE.matcher(value).matches();
        if (!failure && !NO_FAILURE.matcher(value).matches()) {
            throw column.fault(
                    row,
                    "it is not clear whether '" + cell + "' under '"
                            + column.heading().text()
                            + "' is a failure: list the values that are with --failed, or give --status none");
        }
        return failure;
    }

    private static String plain(String cell) {
        return FILLER.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    private static String values(Map<String, Boolean> meanings, boolean failure) {
        List<String> values = meanings.entrySet().stream()
                .filter(entry -> entry.getValue() == failure)
                .map(entry -> "'" + entry.getKey() + "'")
                .toList();
        return values.isEmpty()
                ? "none"
                : String.join(", ", values.subList(0, Math.min(MOST_SHOWN, values.size())))
                        + (values.size() > MOST_SHOWN ? " and others" : "");
    }
}
