package dev.redoubt.report.internal.data;

import dev.redoubt.report.internal.EscapedText;
import java.io.Writer;

/** JSON on its way out. Gson writes a few characters at a time, for which the JDK's writers each take a lock. */
final class JsonBuffer extends Writer {
    private final StringBuilder text = new StringBuilder();

    /**
     * What was written since the last call. Gson lets lone surrogates and some control characters through; their
     * escapes are JSON's own, so nothing is lost.
     */
    String take() {
        String taken = EscapedText.lines(text.toString());
        text.setLength(0);
        return taken;
    }

    @Override
    public void write(int character) {
        text.append((char) character);
    }

    @Override
    public void write(String part, int start, int length) {
        if (length == part.length()) {
            text.append(part);
        } else {
            text.append(part, start, start + length);
        }
    }

    @Override
    public void write(char[] part, int start, int length) {
        text.append(part, start, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
