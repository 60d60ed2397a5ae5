package dev.redoubt.core.table;

import dev.redoubt.core.table.Notation.Decimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a column of numbers under the one decimal mark that fits all its cells. */
final class DecimalParser {
    private static final Pattern WITH_POINT = number("\\.", ",");
    private static final Pattern WITH_COMMA = number(",", "\\.");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACING = Pattern.compile("[\\h'\u2019]");

    private DecimalParser() {}

    private static Pattern number(String mark, String group) {
        String whole = "(\\d+|[1-9]\\d{0,2}([\\h'\u2019" + group + "]\\d{3}){1,6})";
        return Pattern.compile("[+-]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][+-]?\\d+)?");
    }

    /** NaN unless the text is a number. */
    static double parse(String text, Decimal mark) {
        // Most cells are this plain, and the patterns would take most of the time of reading a large file.
        if (isPlain(text, mark == Decimal.POINT ? '.' : ',')) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        String signed = text.replace('\u2212', '-');
        if (!(mark == Decimal.POINT ? WITH_POINT : WITH_COMMA).matcher(signed).matches()) {
            return Double.NaN;
        }
        String bare = SPACING.matcher(signed).replaceAll("");
        return Double.parseDouble(
                mark == Decimal.POINT
                        ? bare.replace(",", "")
                        : bare.replace(".", "").replace(',', '.'));
    }

    /** Digits, with at most one mark after the first. */
    private static boolean isPlain(String text, char mark) {
        int marked = text.indexOf(mark, 1);
        for (int i = 0; i < text.length(); i++) {
            if (i != marked && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /**
     * The column's decimal mark.
     *
     * @param commaLikely whether the file comes from where 1.234 may be a whole number, as semicolons suggest
     * @param advice how to settle a doubt
     */
    static Decimal mark(DataColumn column, boolean commaLikely, String advice) {
        List<String> cells = column.cells();
        int point = first(cells, cell -> fitsOnly(cell, Decimal.POINT, Decimal.COMMA));
        int comma = first(cells, cell -> fitsOnly(cell, Decimal.COMMA, Decimal.POINT));
        Decimal mark = comma >= 0 ? Decimal.COMMA : Decimal.POINT;
        String decimals = comma >= 0 ? "," : ".";
        String thousands = comma >= 0 ? "." : ",";
        int doubt = point >= 0 ? comma : -1;
        // Beside 2.5, 1,234 may be a slip. Beside 2,345.5 it is not.
        if (doubt < 0
                && first(
                                cells,
                                cell -> cell.contains(thousands)
                                        && !GROUPED.matcher(cell).matches())
                        < 0) {
            boolean unproven = commaLikely && point < 0 && comma < 0;
            doubt = first(
                    cells,
                    cell -> GROUPED.matcher(cell).matches()
                            && (cell.contains(thousands) || (unproven && cell.contains(decimals))));
        }
        if (doubt >= 0) {
            String cell = cells.get(doubt);
            throw column.fault(
                    doubt,
                    "the " + (cell.contains(",") ? "comma" : "point") + " in '" + cell
                            + "' may mark decimals or thousands: " + advice);
        }
        return mark;
    }

    private static boolean fitsOnly(String cell, Decimal mark, Decimal other) {
        return !Double.isNaN(parse(cell, mark)) && Double.isNaN(parse(cell, other));
    }

    private static int first(List<String> cells, Predicate<String> test) {
        return IntStream.range(0, cells.size())
                .filter(row -> test.test(cells.get(row)))
                .findFirst()
                .orElse(-1);
    }
}
