package dev.redoubt.core.table;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * One way to see a file as rows of cells: a sheet of a workbook, or a text split at one separator.
 *
 * @param rows those that are not blank
 * @param places where a column's cell of a row is
 */
record CellGrid(List<Row> rows, BiFunction<Row, Integer, Place> places) {
    private static final Pattern PADDING =
            Pattern.compile("^[\\h\\v\u001A\u200B\uFEFF]+|(?<![\\h\\v])[\\h\\v\u001A\u200B\uFEFF]+$");
    /** Not a spreadsheet's error, such as #N/A. */
    private static final Pattern COMMENT = Pattern.compile("(?s)#(?![A-Z][A-Z/0]+[!?]?$).*");

    BadInputException fault(Row row, int column, String message) {
        return new BadInputException(Diagnostic.error(places.apply(row, column), message, TableFile.CODE));
    }

    /**
     * A row without its empty last cells.
     *
     * @param position the offset in a text, or the number in a sheet
     */
    record Row(int position, List<String> cells) {
        static Row trimmed(int position, List<String> written) {
            List<String> cells = new ArrayList<>();
            written.forEach(cell ->
                    cells.add(isBare(cell) ? cell : PADDING.matcher(cell).replaceAll("")));
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            return new Row(position, List.copyOf(cells));
        }

        private static boolean isBare(String cell) {
            return cell.isEmpty()
                    || (Character.isLetterOrDigit(cell.charAt(0))
                            && Character.isLetterOrDigit(cell.charAt(cell.length() - 1)));
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        int width() {
            return cells.size();
        }

        boolean isComment() {
            return cell(0).startsWith("#") && COMMENT.matcher(cell(0)).matches();
        }
    }
}
