package dev.redoubt.dsl.formatting;

/**
 * What belongs between two tokens.
 *
 * @param indent the level of the second token, should it start a line
 * @param commentIndent the level of comments that stand on lines of their own
 */
record Gap(Kind kind, int indent, int commentIndent) {
    enum Kind {
        /** Nothing. */
        NONE,
        /** A space, or the line break that the author put there. */
        SPACE,
        /** A new line and no blank one. */
        LINE,
        /** A new line, and a blank one if the author put one there. */
        STATEMENT,
        /** A blank line. */
        PARAGRAPH
    }

    Gap(Kind kind, int indent) {
        this(kind, indent, indent);
    }

    boolean breaksLine() {
        return kind != Kind.NONE && kind != Kind.SPACE;
    }
}
