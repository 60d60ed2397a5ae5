package dev.redoubt.core.table;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a text into rows and cells. A space as the separator stands for any run of spaces and tabs. */
record DelimitedText(TextFile file, char separator) {
    /** The first rows, as far as their quotes make sense: enough to tell whether this is the separator. */
    CellGrid start(int mostRows) {
        List<CellGrid.Row> rows = new ArrayList<>();
        split(mostRows, rows);
        return new CellGrid(rows, this::place);
    }

    CellGrid whole() {
        List<CellGrid.Row> rows = new ArrayList<>();
        if (!split(Integer.MAX_VALUE, rows)) {
            Place quote = file.lines().place(file.text().lastIndexOf('"'), 1);
            throw new BadInputException(Diagnostic.error(quote, "a quotation mark is not closed", TableFile.CODE));
        }
        return new CellGrid(rows, this::place);
    }

    private boolean split(int mostRows, List<CellGrid.Row> rows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        String text = separator == ' ' ? file.text().replace('\t', ' ') : file.text();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = separator == ' ' ? words(record) : record.toList();
                CellGrid.Row row = CellGrid.Row.trimmed((int) record.getCharacterPosition(), cells);
                if (row.width() > 0) {
                    rows.add(row);
                }
                if (rows.size() >= mostRows) {
                    break;
                }
            }
            return true;
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    /** The mark before commented headings is no column of its own. */
    private static List<String> words(CSVRecord record) {
        List<String> words =
                new ArrayList<>(record.stream().filter(cell -> !cell.isEmpty()).toList());
        if (words.size() > 1 && words.get(0).equals("#")) {
            words.remove(0);
            words.set(0, "# " + words.get(0));
        }
        return words;
    }

    private Place place(CellGrid.Row row, int column) {
        int offset = row.position();
        if (!row.cell(column).isEmpty()) {
            for (int i = 0; i <= column; i++) {
                int found = file.text().indexOf(row.cell(i), offset);
                if (found >= 0) {
                    offset = found + (i < column ? row.cell(i).length() : 0);
                }
            }
        }
        return file.lines().place(offset, row.cell(column).length());
    }
}
