package dev.redoubt.dsl.syntax;

/** A token other than white space or a comment, at its place in a text. */
record Word(String text, int offset) {
    int end() {
        return offset + text.length();
    }
}
