package dev.redoubt.report.internal.data;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Table;
import dev.redoubt.report.internal.EscapedText;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV (RFC 4180), in base units and at full precision. */
public final class TableCsv {
    /** What a spreadsheet may take for a formula: some skip blanks first, and some accept full-width signs. */
    private static final Pattern FORMULA =
            Pattern.compile("[\\t\\n]|[\\s\\p{Z}]*[-=+@\\x{FF0D}\\x{FF1D}\\x{FF0B}\\x{FF20}]");

    private TableCsv() {}

    public static void write(Table table, Appendable text) throws IOException {
        CSVPrinter out = new CSVPrinter(text, CSVFormat.RFC4180);
        out.printRecord(
                table.columns().stream().map(column -> cell(column.key())).toList());
        for (Map<String, Object> row : table.rows()) {
            out.printRecord(table.columns().stream()
                    .map(column -> cell(row.get(column.key())))
                    .toList());
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String raw) {
            String text = EscapedText.lines(raw);
            return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        return value == null ? "" : value.toString();
    }
}
