package dev.redoubt.report;

import dev.redoubt.core.result.Run;
import dev.redoubt.report.internal.data.RunJson;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** The results of a run as JSON, with every number in base units and at full precision. */
public final class JsonResults {
    private JsonResults() {}

    /** One JSON object, then a line feed. */
    public static String render(Run run) {
        StringWriter text = new StringWriter();
        try {
            write(run, text, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The same piece by piece, so that a study's points need not fit in memory. The writer stays open. */
    public static void write(Run run, Writer out, int threads) throws IOException {
        RunJson.write(run, out, threads);
    }
}
