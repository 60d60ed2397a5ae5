package dev.redoubt.report.internal.html;

import dev.redoubt.core.Redoubt;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.report.internal.Wording;
import java.util.List;

/** The whole report: verdicts first, then each analysis, then what it takes to repeat them. */
public final class Page {
    private final Run run;
    private final Markup body = new Markup();
    private final Figures figures = new Figures();

    private Page(Run run) {
        this.run = run;
    }

    public static String of(Run run) {
        return new Page(run).write();
    }

    /** A page with one chart and nothing else, for showing inside another program. */
    public static String of(Chart chart) {
        Markup body = new Markup().open("main.alone");
        Figures figures = new Figures();
        figures.write(chart, "", body);
        return document(chart.title(), body.close(), figures);
    }

    /** The anchor of the analysis at a position. Names would not do: they are any text. */
    static String anchor(int analysis) {
        return "analysis-" + (analysis + 1);
    }

    private String write() {
        body.open("header").leaf("p.kicker", "Dependability report").leaf("h1", run.model());
        body.optional("p.description", run.description()).close();
        contents();
        body.open("main");
        VerdictSection.write(run, body);
        for (int i = 0; i < run.analyses().size(); i++) {
            analysis(run.analyses().get(i), anchor(i));
        }
        Appendix.write(run, body);
        return document(run.model() + ": dependability report", body.close(), figures);
    }

    private static String document(String title, Markup body, Figures figures) {
        figures.writeSharedData(body);

        List<String> scripts = Assets.scripts(figures.needEcharts());
        Markup page = new Markup().open("html", "lang", "en").open("head");
        page.single("meta", "charset", "utf-8");
        page.single("meta", "http-equiv", "Content-Security-Policy", "content", Assets.policy(scripts));
        page.single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        page.single("meta", "name", "generator", "content", "Redoubt " + Redoubt.VERSION);
        // Without an icon of its own, a page on a server makes the browser ask for one.
        page.single("link", "rel", "icon", "href", "data:,");
        page.leaf("title", title);
        page.code("style", Assets.style()).close();
        page.open("body").append(body);
        scripts.forEach(script -> page.code("script", script));
        return "<!DOCTYPE html>\n" + page.close().close() + "\n";
    }

    private void contents() {
        body.open("nav", "aria-label", "Contents").leaf("a", "Verdicts", "href", "#verdicts");
        for (int i = 0; i < run.analyses().size(); i++) {
            body.leaf("a", run.analyses().get(i).name(), "href", "#" + anchor(i));
        }
        if (!run.analyses().isEmpty()) {
            body.leaf("a", "Method", "href", "#method");
        }
        body.leaf("a", "Inputs", "href", "#inputs").close();
    }

    private void analysis(Result result, String anchor) {
        body.open("section.analysis", "id", anchor).open("h2").text(result.name() + " ");
        body.leaf("small", result.kind() + (result.method().isEmpty() ? "" : " · " + result.method()));
        if (result.status() != Result.Status.FINISHED) {
            VerdictSection.badge(result.status(), body.text(" "));
        }
        body.close();
        if (!result.metrics().isEmpty()) {
            body.open("dl.metrics");
            result.metrics().forEach(metric -> metric(result, metric));
            body.close();
        }
        result.notes().forEach(note -> body.leaf("p.note", note));
        result.charts().forEach(chart -> figures.write(chart, result.name(), body));
        result.tables().forEach(table -> TableView.write(table, body));
        body.close();
    }

    private void metric(Result result, Metric metric) {
        body.open("div").leaf("dt", metric.label()).leaf("dd.value", Readings.value(metric));
        Readings.interval(metric).ifPresent(range -> body.leaf("dd.interval", "in " + range));
        body.leaf("dd.key", Wording.reference(result.name(), metric)).close();
    }
}
