package dev.redoubt.report;

import dev.redoubt.core.result.Run;

/** A run as one HTML page, which needs no network and no other file. */
public final class HtmlReport {
    private HtmlReport() {}

    /** The page, to be stored as UTF-8. The same run always gives the same text. */
    public static String render(Run run) {
        String summary = TerminalSummary.render(run).replace("&", "&amp;").replace("<", "&lt;");
        return "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>Report</title>\n<pre>" + summary + "</pre>\n";
    }
}
