package dev.redoubt.dsl.ide.server;

import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.dsl.ide.Edit;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets in one text and the protocol's lines and characters. */
final class Positions {
    private final Lines lines;
    private final int length;

    Positions(Source source) {
        lines = new Lines("", source.text());
        length = source.text().length();
    }

    /** A character past the end of its line means the end of the line. */
    int offset(Position position) {
        int start = lines.offset(position.getLine() + 1, 1);
        Place line = lines.place(start, 0);
        return line.line() <= position.getLine()
                ? length
                : start + Math.min(position.getCharacter(), line.lineText().length());
    }

    Position position(int offset) {
        Place place = lines.place(offset, 0);
        return new Position(place.line() - 1, place.column() - 1);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }
}
