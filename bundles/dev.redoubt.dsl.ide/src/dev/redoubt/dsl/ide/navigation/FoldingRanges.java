package dev.redoubt.dsl.ide.navigation;

import dev.redoubt.dsl.ide.Highlighter;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What can be folded away: statements and comments of several lines. */
public final class FoldingRanges {
    private FoldingRanges() {}

    /** The stretches, by position. */
    public static List<Span> of(Source source) {
        Stream<Span> statements = OutlineNode.of(source).stream()
                .flatMap(node -> Stream.concat(Stream.of(node), node.children().stream()))
                .map(OutlineNode::span);
        Stream<Span> comments = Highlighter.of(source.text()).stream()
                .map(Highlighter.Styled::span)
                .filter(span -> source.text().startsWith("/*", span.offset()));
        return Stream.concat(statements, comments)
                .filter(span -> span.in(source.text()).lines().count() > 1)
                .sorted(Comparator.comparingInt(Span::offset))
                .toList();
    }
}
