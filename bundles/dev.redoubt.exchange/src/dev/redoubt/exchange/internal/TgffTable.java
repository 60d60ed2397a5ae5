package dev.redoubt.exchange.internal;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.exchange.internal.TgffBlock.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table of a TGFF file. Comments name its columns: first those of one row about the whole table, such as a price,
 * and then, starting with {@code type}, those of a row for each type of task or arc.
 */
final class TgffTable {
    private static final Pattern ABOUT_LINKS = Pattern.compile("(?i)\\w*(comm|link|trans|wir|edge).*|(arc|bus|net).*");

    private final TextFile file;
    private final TgffBlock block;
    private final Map<String, SourceToken> attributes = new HashMap<>();
    private final List<Line> rows = new ArrayList<>();
    private List<String> columns = List.of();

    TgffTable(TextFile file, TgffBlock block) {
        this.file = file;
        this.block = block;
        List<String> names = List.of();
        for (Line line : block.lines()) {
            if (line.comment()) {
                names = line.words().stream()
                        .map(word -> word.text().toLowerCase(Locale.ROOT))
                        .toList();
                if (columns.isEmpty() && names.size() > 1 && names.get(0).equals("type")) {
                    columns = names;
                    rows.clear();
                }
            } else {
                for (int i = 0;
                        columns.isEmpty() && names.size() == line.words().size() && i < names.size();
                        i++) {
                    attributes.put(names.get(i), line.words().get(i));
                }
                rows.add(line);
            }
        }
        // The E3S benchmarks list their quantities without a heading.
        if (columns.isEmpty() && block.head().text().toLowerCase(Locale.ROOT).contains("quant")) {
            columns = List.of("type", "quantity");
        }
    }

    boolean isAboutLinks() {
        return ABOUT_LINKS.matcher(block.label()).matches();
    }

    String label() {
        return block.label();
    }

    /** Its label, with the comment above it. */
    String name() {
        return block.label() + (block.title().isEmpty() ? "" : " (" + block.title() + ")");
    }

    Optional<SourceToken> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    /**
     * The one column whose name fits the first pattern that any does.
     *
     * @param what a plural for the message if several do
     */
    OptionalInt column(String what, String... patterns) {
        for (String pattern : patterns) {
            int[] found = IntStream.range(1, columns.size())
                    .filter(column -> columns.get(column).matches(pattern))
                    .toArray();
            if (found.length > 1) {
                throw block.head()
                        .fault(
                                file,
                                "the columns '" + columns.get(found[0]) + "' and '" + columns.get(found[1])
                                        + "' could both hold the " + what,
                                TgffBlock.CODE);
            }
            if (found.length == 1) {
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    /** A column's values by type, without the rows that are not valid. Of several versions the greatest counts. */
    Map<Integer, Double> values(int column) {
        int valid = columns.indexOf("valid");
        Map<Integer, Double> values = new HashMap<>();
        for (Line row : rows) {
            if (row.words().size() != columns.size()) {
                throw row.first()
                        .fault(
                                file,
                                "this row has " + row.words().size() + " values, but the columns are: "
                                        + String.join(" ", columns),
                                TgffBlock.CODE);
            }
            int type = row.first().whole(file, TgffBlock.CODE);
            if (valid < 0 || row.words().get(valid).amount(file, TgffBlock.CODE) > 0) {
                values.merge(type, row.words().get(column).amount(file, TgffBlock.CODE), Math::max);
            }
        }
        return values;
    }
}
