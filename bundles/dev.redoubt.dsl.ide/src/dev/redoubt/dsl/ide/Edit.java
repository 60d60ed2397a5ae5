package dev.redoubt.dsl.ide;

import java.util.Comparator;
import java.util.List;

/** The replacement of one stretch of text. */
public record Edit(Span span, String text) {
    /** An edit that removes nothing. */
    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, 0), text);
    }

    /** The text after some edits that do not overlap. */
    public static String apply(String original, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int from = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().offset()))
                .toList()) {
            result.append(original, from, edit.span().offset()).append(edit.text());
            from = edit.span().end();
        }
        return result.append(original, from, original.length()).toString();
    }
}
