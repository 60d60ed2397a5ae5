package dev.redoubt.core.diagnostic;

/**
 * A stretch of one line of a file, or the file as a whole.
 *
 * @param line counted from 1; 0 for the whole file
 * @param column counted from 1, in UTF-16 code units
 * @param length how much of the line is meant
 * @param lineText the line, without its end
 */
public record Place(String file, int line, int column, int length, String lineText) {
    /** The file as a whole. */
    public static Place of(String file) {
        return new Place(file, 0, 0, 0, "");
    }

    /** {@code file:line:column}, or the file alone. */
    public String label() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
