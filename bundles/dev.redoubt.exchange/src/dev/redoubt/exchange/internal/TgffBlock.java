package dev.redoubt.exchange.internal;

import dev.redoubt.core.file.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One {@code @NAME 0 { ... }} of a TGFF file.
 *
 * @param label its name and number, as in {@code CORE 0}
 * @param title the comment on the line above it, if there is one
 */
record TgffBlock(SourceToken head, String label, String title, List<Line> lines) {
    static final String CODE = "bad-tgff";

    private static final Pattern LINE = Pattern.compile("([^#\\r\\n]*)(#[^\\r\\n]*)?(\\r\\n?|\\n|\\z)");
    private static final Pattern WORD = Pattern.compile("[{}]|[^\\s\\h\\x1A{}]+");

    /** The words of a line, or of a comment that has a line to itself. */
    record Line(List<SourceToken> words, boolean comment) {
        SourceToken first() {
            return words.get(0);
        }
    }

    /** The blocks of a file. Settings of one line, such as {@code @HYPERPERIOD 8}, are left out. */
    static List<TgffBlock> all(TextFile file) {
        List<TgffBlock> blocks = new ArrayList<>();
        List<Line> lines = lines(file);
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            if (line.comment) {
                continue;
            }
            if (!line.first().text().startsWith("@")) {
                throw line.first().fault(file, "expected '@' and the name of a graph or a table", CODE);
            }
            String title = at > 0 && lines.get(at - 1).comment ? text(lines.get(at - 1).words) : "";
            boolean braceBelow =
                    at + 1 < lines.size() && lines.get(at + 1).words.size() == 1 && starts(lines.get(at + 1), "{");
            if (!braceBelow && !line.words.get(line.words.size() - 1).is("{")) {
                if (line.words.stream().anyMatch(word -> word.is("{"))) {
                    throw line.first().fault(file, "what a block holds must start on the line after its '{'", CODE);
                }
                continue;
            }
            int first = at + (braceBelow ? 2 : 1);
            for (at = first; at == lines.size() || !starts(lines.get(at), "}"); at++) {
                if (at == lines.size() || starts(lines.get(at), "@")) {
                    throw line.first().fault(file, "this block is not closed with '}'", CODE);
                }
            }
            String label = text(line.words.stream()
                            .filter(word -> !word.is("{"))
                            .toList())
                    .substring(1);
            blocks.add(new TgffBlock(line.first(), label, title, lines.subList(first, at)));
        }
        return blocks;
    }

    private static boolean starts(Line line, String prefix) {
        return !line.comment && line.first().text().startsWith(prefix);
    }

    private static String text(List<SourceToken> words) {
        return words.stream().map(SourceToken::text).collect(Collectors.joining(" "));
    }

    /** The lines that say something, which a rule of dashes does not. */
    private static List<Line> lines(TextFile file) {
        List<Line> lines = new ArrayList<>();
        for (Matcher line = LINE.matcher(file.text()); line.find(); ) {
            List<SourceToken> words = words(line.group(1), line.start());
            if (!words.isEmpty()) {
                lines.add(new Line(words, false));
            } else if (line.group(2) != null && line.group(2).chars().anyMatch(Character::isLetterOrDigit)) {
                lines.add(new Line(words(line.group(2).replace('#', ' '), line.start(2)), true));
            }
        }
        return lines;
    }

    private static List<SourceToken> words(String text, int offset) {
        return WORD.matcher(text)
                .results()
                .map(word -> new SourceToken(word.group(), offset + word.start()))
                .toList();
    }
}
