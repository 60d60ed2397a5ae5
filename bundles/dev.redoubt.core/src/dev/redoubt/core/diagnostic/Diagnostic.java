package dev.redoubt.core.diagnostic;

import dev.redoubt.core.format.Printable;

/**
 * One thing wrong with the input.
 *
 * @param code a stable name for the kind of fault, such as {@code unknown-name}
 */
public record Diagnostic(Severity severity, Place place, String message, String code) {
    private static final int CONTEXT = 100;

    /** An error at a place. */
    public static Diagnostic error(Place place, String message, String code) {
        return new Diagnostic(Severity.ERROR, place, message, code);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@code file:line:column: error: message [code]}. */
    public String headline() {
        return Printable.of(place.label() + ": " + severity.label() + ": " + message + " [" + code + "]");
    }

    /** The headline and, where there is one, the line of text with a caret under the place. */
    public String render() {
        if (place.line() == 0) {
            return headline() + "\n";
        }
        String line = place.lineText();
        int at = Math.min(place.column() - 1, line.length());
        int from = Math.max(0, at - CONTEXT);
        int to = Math.min(line.length(), at + CONTEXT);
        String before = (from > 0 ? "..." : "") + shown(line.substring(from, at));
        String rest = shown(line.substring(at, to)) + (to < line.length() ? "..." : "");
        String marked = shown(line.substring(at, Math.min(to, at + place.length())));
        String underline = "^" + "~".repeat(Math.max(0, width(marked) - 1));
        return headline() + "\n    " + before + rest + "\n    " + " ".repeat(width(before)) + underline + "\n";
    }

    private static String shown(String text) {
        return Printable.of(text.replace("\t", "    "));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
