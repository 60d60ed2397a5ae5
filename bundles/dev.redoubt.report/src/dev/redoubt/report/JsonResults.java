package dev.redoubt.report;

import dev.redoubt.core.result.Run;
import dev.redoubt.report.internal.data.RunJson;

/** The results of a run as JSON, with every number in base units and at full precision. */
public final class JsonResults {
    private JsonResults() {}

    /** One JSON object, then a line feed. */
    public static String render(Run run) {
        return RunJson.of(run);
    }
}
