package dev.redoubt.report;

import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Run;
import dev.redoubt.report.internal.html.Page;

/** A run as one HTML page, which needs no network and no other file. */
public final class HtmlReport {
    private HtmlReport() {}

    /** The page, to be stored as UTF-8. The same run always gives the same text. */
    public static String render(Run run) {
        return Page.of(run);
    }

    /** A page with one chart alone. */
    public static String render(Chart chart) {
        return Page.of(chart);
    }
}
