package dev.redoubt.dsl.ide;

import org.eclipse.xtext.nodemodel.INode;

/** A stretch of text. */
public record Span(int offset, int length) {
    /** A node's text, without the white space and comments around it. */
    public static Span of(INode node) {
        return new Span(node.getOffset(), node.getLength());
    }

    public int end() {
        return offset + length;
    }

    /** Whether a caret at the position is in the span or at either end of it. */
    public boolean touches(int position) {
        return offset <= position && position <= end();
    }

    /** This stretch of a text. */
    public String in(String text) {
        return text.substring(offset, end());
    }
}
