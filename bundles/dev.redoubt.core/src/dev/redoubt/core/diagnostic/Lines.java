package dev.redoubt.core.diagnostic;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, whichever of LF, CR LF and CR ends them. */
public final class Lines {
    private final String file;
    private final String text;
    private final int[] starts;

    public Lines(String file, String text) {
        this.file = file;
        this.text = text;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || endsLine(text, i - 1))
                .toArray();
    }

    private static boolean endsLine(String text, int i) {
        char c = text.charAt(i);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1));
    }

    /** The place of {@code length} characters from {@code offset}, cut at the end of the line. */
    public Place place(int offset, int length) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int found = Arrays.binarySearch(starts, at);
        int index = found >= 0 ? found : -found - 2;
        int end = index + 1 < starts.length ? starts[index + 1] : text.length();
        while (end > starts[index] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        int kept = Math.max(0, Math.min(length, end - at));
        return new Place(file, index + 1, at - starts[index] + 1, kept, text.substring(starts[index], end));
    }

    /** The offset of a line and a column, both counted from 1. */
    public int offset(int line, int column) {
        return starts[Math.max(0, Math.min(line, starts.length) - 1)] + column - 1;
    }

    /** The first line end that the text uses, or LF if it has none. */
    public String separator() {
        if (starts.length == 1) {
            return "\n";
        }
        return text.startsWith("\r\n", starts[1] - 2) ? "\r\n" : text.substring(starts[1] - 1, starts[1]);
    }
}
