package dev.redoubt.core.distribution;

import dev.redoubt.core.text.BadInputException;
import dev.redoubt.core.text.Diagnostic;
import dev.redoubt.core.text.Place;
import dev.redoubt.core.text.TextFile;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads measured times from a text file: one to a line, or one column of a table. */
public final class TraceFile {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NOT_A_HEADING =
            Pattern.compile("(?is)\\P{L}*\\p{Nd}.*|.*\\s[\\d.,]+|\\P{L}*(nan|inf|infinity|n/?a|null)|#.*");
    /** Not a spreadsheet's error, such as #N/A. */
    private static final Pattern COMMENT = Pattern.compile("(?s)#(?![A-Z][A-Z/0]+[!?]?$).*");

    private static final Pattern GROUPED = Pattern.compile("\\+?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern HEADING_WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[]\\s*(\\p{L}+)\\s*[)\\]]");
    private static final Pattern PADDING = Pattern.compile("^[\\s\u00A0\u202F\u001A]+|[\\s\u00A0\u202F\u001A]+$");

    private final TextFile file;
    private final Unit unit;

    private record Row(int offset, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private TraceFile(TextFile file, Unit unit) {
        this.file = file;
        this.unit = unit;
    }

    /**
     * The times, in base units. Blank lines, comments and titles above a named column are skipped.
     *
     * @param column the heading of the column to read; empty if the file has only one
     * @throws BadInputException with the place of the first thing that is wrong or ambiguous
     */
    public static double[] read(TextFile file, Optional<String> column, Unit unit) {
        TraceFile reader = new TraceFile(file, unit);
        return column.isPresent() ? reader.column(column.get()) : reader.list();
    }

    private double[] list() {
        List<Row> rows = rows(file.text().indexOf(';') >= 0 ? ';' : '\t', true);
        // One line of text is the heading. Any more could be a time that is garbled, which must not pass for a title.
        int first =
                !rows.isEmpty() && !NOT_A_HEADING.matcher(rows.get(0).cell(0)).matches() ? 1 : 0;
        List<Row> data = rows.subList(first, rows.size());
        // Without a heading of one word, 1,5 could as well be two columns.
        boolean oneHeading = first > 0 && !rows.get(first - 1).cell(0).contains(",");
        for (Row row : data) {
            if (row.cells().size() > 1 || (!oneHeading && row.cell(0).contains(","))) {
                throw fault(
                        row,
                        row.cell(0),
                        "this line has several columns, or a decimal comma: give the column a heading and"
                                + " name it, as in 'column service'");
            }
        }
        if (first > 0) {
            checkUnit(rows.get(first - 1), 0);
        }
        return numbers(data, 0);
    }

    private double[] column(String heading) {
        for (char separator : SEPARATORS) {
            List<Row> rows = rows(separator, false);
            for (int i = 0; i < rows.size(); i++) {
                Row header = rows.get(i);
                int[] found = IntStream.range(0, header.cells().size())
                        .filter(at -> isHeading(header.cell(at), heading))
                        .toArray();
                if (found.length > 1) {
                    throw fault(header, header.cell(found[1]), "two columns are headed '" + heading + "'");
                }
                // A title that is just the column's name is followed by more text, not by a number.
                boolean title = header.cells().size() == 1
                        && i + 1 < rows.size()
                        && rows.get(i + 1).cell(0).toLowerCase(Locale.ROOT).contains(heading.toLowerCase(Locale.ROOT));
                if (found.length == 1 && !title) {
                    checkUnit(header, found[0]);
                    List<Row> data = rows.subList(i + 1, rows.size());
                    data.stream()
                            .filter(row -> row.cells().size() > header.cells().size())
                            .findFirst()
                            .ifPresent(row -> {
                                throw fault(row, row.cell(0), "this line has more cells than there are headings");
                            });
                    return numbers(data, found[0]);
                }
            }
        }
        rows(',', true);
        throw new BadInputException(
                Diagnostic.error(Place.of(file.name()), "no column is headed '" + heading + "'", "bad-trace"));
    }

    private static boolean isHeading(String cell, String heading) {
        Matcher withUnit = HEADING_WITH_UNIT.matcher(cell);
        return cell.equalsIgnoreCase(heading)
                || (withUnit.matches() && withUnit.group(1).equalsIgnoreCase(heading));
    }

    private void checkUnit(Row header, int column) {
        Matcher withUnit = HEADING_WITH_UNIT.matcher(header.cell(column));
        Optional<Unit> stated = withUnit.matches() ? Units.parse(withUnit.group(2)) : Optional.empty();
        if (stated.isPresent()
                && !unit.equals(Unit.NONE)
                && stated.get().factor().compareTo(unit.factor()) != 0) {
            throw fault(
                    header,
                    header.cell(column),
                    "the heading says " + stated.get().symbol() + ", but the model says " + unit.symbol());
        }
    }

    private double[] numbers(List<Row> rows, int column) {
        if (rows.isEmpty()) {
            throw new BadInputException(
                    Diagnostic.error(Place.of(file.name()), "the file holds no times", "bad-trace"));
        }
        double[] times =
                rows.stream().mapToDouble(row -> number(row, row.cell(column))).toArray();
        List<Row> commas =
                rows.stream().filter(row -> row.cell(column).contains(",")).toList();
        if (!commas.isEmpty()
                && (commas.stream()
                                .allMatch(
                                        row -> GROUPED.matcher(row.cell(column)).matches())
                        || rows.stream().anyMatch(row -> row.cell(column).contains(".")))) {
            String cell = commas.get(0).cell(column);
            throw fault(
                    commas.get(0),
                    cell,
                    "the comma in '" + cell
                            + "' may mark decimals or thousands: write decimal points, and no separators of thousands");
        }
        return times;
    }

    private double number(Row row, String cell) {
        double value = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
        if (!(value <= 1e20)) {
            throw fault(
                    row,
                    cell,
                    cell.isEmpty()
                            ? "the time is missing"
                            : "expected a time as a plain number from 0 to 1e20, but found '" + cell + "'");
        }
        return unit.toBase(value);
    }

    /** The rows that are not blank, without their empty last cells. Unless strict, none if the quotes make no sense. */
    private List<Row> rows(char separator, boolean strict) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>();
                record.forEach(cell -> cells.add(PADDING.matcher(cell).replaceAll("")));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty() && !COMMENT.matcher(cells.get(0)).matches()) {
                    rows.add(new Row((int) record.getCharacterPosition(), cells));
                }
            }
            return rows;
        } catch (IOException | UncheckedIOException e) {
            if (strict) {
                throw fault(new Row(file.text().lastIndexOf('"'), List.of()), "\"", "a quotation mark is not closed");
            }
            return List.of();
        }
    }

    private BadInputException fault(Row row, String cell, String message) {
        int offset = Math.max(row.offset(), file.text().indexOf(cell, row.offset()));
        return new BadInputException(Diagnostic.error(file.lines().place(offset, cell.length()), message, "bad-trace"));
    }
}
