package dev.redoubt.core.table;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.Sha256;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.table.CellGrid.Row;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The one reader of data files: delimited text as people save it, or an .xlsx workbook. The caller says how to know
 * the headings; the separator, the sheet and the titles above them follow from that.
 */
public final class TableFile {
    /** The code of this reader's diagnostics. */
    public static final String CODE = "bad-table";

    private static final int MOST_MEBIBYTES = 128;
    private static final int MOST_TITLE_ROWS = 1000;
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final Pattern NOT_A_HEADING =
            Pattern.compile("(?is)\\P{L}*\\p{Nd}.*|.*\\s[\\d.,]+|\\P{L}*(nan|inf|infinity|n/?a|null)|#.*");
    private static final Pattern VALUE = Pattern.compile("(?s)[-+.,]?\\d.*|[A-Za-z]{3,9},? \\d.*\\d{4}.*");
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand |sub)?totals?|sum|mean|average|median):?");

    private final String name;
    private final String sha256;
    private final Optional<TextFile> text;
    private final Map<String, CellGrid> sheets;
    private final boolean encodingGuessed;

    private TableFile(
            String name,
            String sha256,
            Optional<TextFile> text,
            Map<String, CellGrid> sheets,
            boolean encodingGuessed) {
        this.encodingGuessed = encodingGuessed;
        this.name = name;
        this.sha256 = sha256;
        this.text = text;
        this.sheets = sheets;
    }

    /** A text that is already in memory. */
    public static TableFile of(TextFile file) {
        boolean guessed = !file.charset().name().startsWith("UTF");
        return new TableFile(file.name(), file.sha256(), Optional.of(file), Map.of(), guessed);
    }

    /**
     * Reads a file. Its content decides whether it is a workbook.
     *
     * @param sheet the only sheet to look at
     * @param encoding that of a text, if the user has stated it
     * @throws BadInputException if it is unreadable, too large, or neither text nor a workbook
     */
    public static TableFile read(Path file, Optional<String> sheet, Optional<Charset> encoding) {
        return decode(file.toString(), TextFile.bytes(file, MOST_MEBIBYTES), sheet, encoding);
    }

    /** The same for a stream of at most the given size. */
    public static TableFile read(String name, InputStream in, int mostMebibytes, Optional<String> sheet)
            throws IOException {
        return decode(name, TextFile.bytes(name, in, mostMebibytes), sheet, Optional.empty());
    }

    private static TableFile decode(String name, byte[] bytes, Optional<String> sheet, Optional<Charset> encoding) {
        String signature = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (signature.equals("d0cf11e0")) {
            throw refusal(name, "this is an .xls or an encrypted workbook: save it as .xlsx without a password");
        }
        if (!signature.equals("504b0304")) {
            if (sheet.isPresent()) {
                throw refusal(name, "this is not a workbook, so it has no sheets");
            }
            return encoding.map(charset -> EncodingDetector.given(name, bytes, charset))
                    .map(text -> new TableFile(name, Sha256.of(bytes), Optional.of(text), Map.of(), false))
                    .orElseGet(() -> of(EncodingDetector.detected(name, bytes)));
        }
        Map<String, CellGrid> sheets = Workbook.sheets(name, bytes);
        String names = String.join("', '", sheets.keySet());
        if (sheet.isPresent()) {
            sheets.keySet().removeIf(each -> !each.equalsIgnoreCase(sheet.get()));
            if (sheets.isEmpty()) {
                throw refusal(name, "there is no sheet '" + sheet.get() + "', only '" + names + "'");
            }
        }
        return new TableFile(name, Sha256.of(bytes), Optional.empty(), sheets, false);
    }

    /** Whether the text was read as Windows-1252 only because it is not Unicode. */
    public boolean isEncodingGuessed() {
        return encodingGuessed;
    }

    public String name() {
        return name;
    }

    /** The SHA-256 digest of the file's bytes, in hexadecimal. */
    public String sha256() {
        return sha256;
    }

    /** The file's text, unless it is a workbook. */
    public Optional<TextFile> text() {
        return text;
    }

    /** The text, or a workbook's cells with tabs between them, for a report's record of its inputs. */
    public String transcript() {
        return text.map(TextFile::text)
                .orElseGet(() -> sheets.values().stream()
                        .flatMap(grid -> grid.rows().stream())
                        .map(row -> String.join("\t", row.cells()) + "\n")
                        .collect(Collectors.joining()));
    }

    /**
     * The table below the first row of headings that passes a test. Titles, comments and blank rows are left out.
     *
     * @throws BadInputException if its rows do not fit the headings, or several sheets have such a table
     */
    public Optional<DataTable> under(Predicate<List<Heading>> test) {
        if (text.isEmpty()) {
            return onlySheet(grid -> header(grid, test).isPresent())
                    .map(grid -> table(grid, header(grid, test).orElseThrow().index(), '\t'));
        }
        record Reading(DelimitedText split, Header header) {}
        Function<Character, Stream<Reading>> attempt = separator -> {
            DelimitedText split = new DelimitedText(text.get(), separator);
            return header(split.start(MOST_TITLE_ROWS), test).map(header -> new Reading(split, header)).stream();
        };
        List<Reading> readings = new ArrayList<>(SEPARATORS.stream()
                .filter(separator -> text.get().text().indexOf(separator) >= 0)
                .flatMap(attempt)
                .toList());
        if (readings.stream()
                .noneMatch(reading ->
                        reading.header().aboveValues() && reading.header().width() > 1)) {
            // Without tabs, this sees the text as one column.
            attempt.apply('\t').forEach(reading -> readings.add(0, reading));
        }
        // Spaces come last, since they split any title into words that may look like headings.
        return readings.stream()
                .min(Comparator.comparing((Reading reading) -> !reading.header().aboveValues())
                        .thenComparingInt(reading -> -reading.header().width()))
                .or(() -> attempt.apply(' ')
                        .filter(reading -> reading.header().aboveValues()
                                && reading.header().width() == reading.header().widthBelow())
                        .findFirst())
                .map(reading -> table(
                        reading.split().whole(),
                        reading.header().index(),
                        reading.split().separator()));
    }

    /** A text without a row of headings, whose format fixes its columns. Tabs or spaces separate them. */
    public Optional<DataTable> withHeadings(List<String> headings) {
        return text.map(file -> new DelimitedText(file, file.text().indexOf('\t') < 0 ? ' ' : '\t'))
                .map(split -> table(split.whole(), new Row(0, headings), 0, split.separator()));
    }

    /**
     * The file as a single column, with any heading or none.
     *
     * @param advice what to do if it has, or may have, several columns
     */
    public DataColumn list(String advice) {
        char separator = text.filter(file -> file.text().indexOf(';') >= 0).isPresent() ? ';' : '\t';
        CellGrid grid = text.map(file -> new DelimitedText(file, separator).whole())
                .or(() -> onlySheet(sheet -> !sheet.rows().isEmpty()))
                .orElseThrow(() -> refusal(name, "the workbook is empty"));
        List<Row> rows = grid.rows().stream().filter(row -> !row.isComment()).toList();
        // One line of text is the heading. Any more could be a value that is garbled, which must not pass for a title.
        boolean headed =
                !rows.isEmpty() && !NOT_A_HEADING.matcher(rows.get(0).cell(0)).matches();
        Row header = headed ? rows.get(0) : new Row(0, List.of());
        List<Row> data = rows.subList(headed ? 1 : 0, rows.size());
        // Without a heading of one word, 1,5 or 1 500 could as well be two columns.
        boolean oneHeading = headed && !header.cell(0).contains(",");
        for (Row row : data) {
            boolean spaced =
                    (!headed || header.cell(0).contains(" ")) && row.cell(0).matches("\\d+ +\\d.*");
            if (row.width() > 1 || spaced || (!oneHeading && row.cell(0).contains(","))) {
                throw grid.fault(row, 0, "this line has several columns, or a decimal comma: " + advice);
            }
        }
        return column(grid, header, data, 0, separator);
    }

    /** An error in the file as a whole. */
    public BadInputException fault(String message) {
        return refusal(name, message);
    }

    private Optional<CellGrid> onlySheet(Predicate<CellGrid> test) {
        List<Map.Entry<String, CellGrid>> found = sheets.entrySet().stream()
                .filter(sheet -> test.test(sheet.getValue()))
                .toList();
        if (found.size() > 1) {
            throw fault("the sheets '" + found.get(0).getKey() + "' and '"
                    + found.get(1).getKey() + "' could both be meant: choose one with --sheet");
        }
        return found.stream().findFirst().map(Map.Entry::getValue);
    }

    private record Header(int index, int width, int widthBelow, boolean aboveValues) {}

    /** A title may read like a heading, but more text follows it, not values. */
    private static Optional<Header> header(CellGrid grid, Predicate<List<Heading>> test) {
        List<Row> rows =
                grid.rows().subList(0, Math.min(MOST_TITLE_ROWS, grid.rows().size()));
        Predicate<Row> passes = row -> (row.width() > 1 || !row.isComment())
                && test.test(row.cells().stream().map(Heading::of).toList());
        List<Header> found = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (passes.test(row)) {
                Row below = rows.stream()
                        .skip(i + 1L)
                        .filter(each -> !each.isComment())
                        .findFirst()
                        .orElse(row);
                boolean values = !hasValue(row) && hasValue(below) && !passes.test(below);
                Header header = new Header(i, row.width(), below.width(), values);
                if (values || (hasValue(below) && !passes.test(below) && below.width() == row.width())) {
                    return Optional.of(header);
                }
                found.add(header);
            }
        }
        return found.stream().findFirst();
    }

    private static boolean hasValue(Row row) {
        return row.cells().stream().anyMatch(cell -> VALUE.matcher(cell).matches());
    }

    private static DataTable table(CellGrid grid, int index, char separator) {
        return table(grid, grid.rows().get(index), index + 1, separator);
    }

    private static DataTable table(CellGrid grid, Row header, int firstRow, char separator) {
        List<Row> data = new ArrayList<>();
        for (Row row : grid.rows().subList(firstRow, grid.rows().size())) {
            if (row.isComment()) {
                if (row.width() > 1 && row.cell(0).matches("(?s)#\\S.*") && hasValue(row)) {
                    throw grid.fault(
                            row, 0, "this line may be data or a comment: remove the '#', or put a space after it");
                }
                continue;
            }
            if (row.width() > header.width()) {
                throw grid.fault(row, 0, "this line has more cells than there are headings");
            }
            if (separator == ' ' && row.width() < header.width()) {
                throw grid.fault(row, 0, "this line lacks a cell, and spaces do not show which");
            }
            if (SUMMARY.matcher(row.cell(0)).matches()) {
                throw grid.fault(row, 0, "this line looks like a summary of the others, not like data: remove it");
            }
            data.add(row);
        }
        return new DataTable(IntStream.range(0, header.width())
                .mapToObj(at -> column(grid, header, data, at, separator))
                .toList());
    }

    private static DataColumn column(CellGrid grid, Row header, List<Row> data, int at, char separator) {
        return new DataColumn(
                Heading.of(header.cell(at)),
                data.stream().map(row -> row.cell(at)).toList(),
                row -> grid.places().apply(row < 0 ? header : data.get(row), at),
                separator == ';');
    }

    private static BadInputException refusal(String name, String message) {
        return new BadInputException(Diagnostic.error(Place.of(name), message, CODE));
    }
}
