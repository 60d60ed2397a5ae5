package dev.redoubt.dsl.ide.assist;

import dev.redoubt.dsl.ide.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something that can be written at the caret.
 *
 * @param replaced what has been typed of it so far
 * @param text what replaces that, with the file's line ends and indentation
 * @param fields the parts of the text to fill in, in order
 * @param caret where in the text the caret ends
 */
public record Completion(
        Kind kind, String label, String detail, Span replaced, String text, List<Span> fields, int caret) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]*)}|\\$0");

    /** What is proposed, in the order in which the kinds are listed. */
    public enum Kind {
        REFERENCE,
        TEMPLATE,
        KEYWORD,
        UNIT,
        FUNCTION
    }

    static Completion plain(Kind kind, String text, String detail, Span replaced) {
        return new Completion(kind, text, detail, replaced, text, List.of(), text.length());
    }

    /** Expands the fields of a template; {@code newline} is a line end followed by the current indentation. */
    static Completion expand(Kind kind, String label, Template template, Span replaced, String newline) {
        String pattern = template.text().replace("\t", "    ").replace("\n", newline);
        StringBuilder text = new StringBuilder();
        List<Span> fields = new ArrayList<>();
        int caret = -1;
        int from = 0;
        for (Matcher found = PLACEHOLDER.matcher(pattern); found.find(); from = found.end()) {
            text.append(pattern, from, found.start());
            if (found.group(1) == null) {
                caret = text.length();
            } else {
                fields.add(new Span(text.length(), found.group(1).length()));
                text.append(found.group(1));
            }
        }
        text.append(pattern, from, pattern.length());
        return new Completion(
                kind,
                label,
                template.description(),
                replaced,
                text.toString(),
                fields,
                caret < 0 ? text.length() : caret);
    }
}
