package dev.redoubt.core.table;

import dev.redoubt.core.table.Notation.DateOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of dates, with or without times of day, under the one order of day and month that fits them all. */
final class DateParser {
    private static final Pattern STAMP = Pattern.compile("(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\h+)?"
            + "(?<a>\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/.\\h]\\h?"
            + "(?<b>\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,\\h]{1,2}(?<c>\\d{1,4})"
            + "(?:(?:T|,?\\h+)(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?"
            + "\\h*(?<half>[ap]m)?\\h*(?<zone>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?");

    private DateParser() {}

    static boolean resembles(String cell) {
        return STAMP.matcher(cell).matches();
    }

    /** Seconds since 1970. Without a zone, every day has 24 hours. */
    static double[] read(DataColumn column, Optional<DateOrder> given) {
        List<String> cells = column.cells();
        double[] dayFirst = cells.stream()
                .mapToDouble(cell -> parse(cell, given.orElse(DateOrder.DMY)))
                .toArray();
        double[] monthFirst = cells.stream()
                .mapToDouble(cell -> parse(cell, given.orElse(DateOrder.MDY)))
                .toArray();
        boolean dayFits = Arrays.stream(dayFirst).noneMatch(Double::isNaN);
        boolean monthFits = Arrays.stream(monthFirst).noneMatch(Double::isNaN);
        for (int row = 0; row < cells.size(); row++) {
            String cell = cells.get(row);
            if (Double.isNaN(dayFirst[row]) && Double.isNaN(monthFirst[row])) {
                throw column.fault(
                        row,
                        cell.isEmpty()
                                ? "the date is missing"
                                : "expected a date such as 2024-05-31 14:30, but found '" + cell + "'");
            }
            if (hasZone(cell) != hasZone(cells.get(0))) {
                throw column.fault(row, "some dates have a time zone and some have none");
            }
        }
        for (int row = 0; row < cells.size() && dayFits == monthFits; row++) {
            if (dayFirst[row] != monthFirst[row]) {
                throw column.fault(
                        row,
                        dayFits
                                ? "'" + cells.get(row)
                                        + "' may have the day or the month first: give --dates dmy or mdy"
                                : "some dates have the day first and some the month");
            }
        }
        return dayFits ? dayFirst : monthFirst;
    }

    private static boolean hasZone(String cell) {
        Matcher stamp = STAMP.matcher(cell);
        return stamp.matches() && stamp.group("zone") != null;
    }

    private static double parse(String cell, DateOrder order) {
        Matcher stamp = STAMP.matcher(cell);
        if (!stamp.matches()) {
            return Double.NaN;
        }
        try {
            String zone = part(stamp, "zone", "Z");
            ZoneOffset offset = Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
            return date(stamp, order).atTime(time(stamp)).toEpochSecond(offset)
                    + Double.parseDouble("0." + part(stamp, "fraction", "0"));
        } catch (DateTimeException | NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static LocalDate date(Matcher stamp, DateOrder order) {
        String a = part(stamp, "a", "");
        String b = part(stamp, "b", "");
        String c = part(stamp, "c", "");
        if (a.matches("\\d{4}")) {
            return LocalDate.of(Integer.parseInt(a), month(b), Integer.parseInt(c));
        }
        if (c.length() % 2 != 0) {
            throw new DateTimeException("no year");
        }
        int year = Integer.parseInt(c);
        if (c.length() == 2) {
            year += year < 69 ? 2000 : 1900;
        }
        boolean monthFirst =
                Character.isLetter(a.charAt(0)) || (order == DateOrder.MDY && Character.isDigit(b.charAt(0)));
        return LocalDate.of(year, month(monthFirst ? a : b), Integer.parseInt(monthFirst ? b : a));
    }

    private static int month(String text) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .map(Month::getValue)
                .orElseGet(() -> Integer.parseInt(text));
    }

    private static LocalTime time(Matcher stamp) {
        int hour = Integer.parseInt(part(stamp, "hour", "0"));
        String half = part(stamp, "half", "");
        if (!half.isEmpty()) {
            if (hour > 12) {
                throw new DateTimeException("no such hour");
            }
            hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        }
        return LocalTime.of(
                hour, Integer.parseInt(part(stamp, "minute", "0")), Integer.parseInt(part(stamp, "second", "0")));
    }

    private static String part(Matcher stamp, String group, String absent) {
        return Objects.requireNonNullElse(stamp.group(group), absent);
    }
}
