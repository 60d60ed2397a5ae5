package dev.redoubt.benchmarks.scheduling;

import dev.redoubt.benchmarks.Jmh;
import dev.redoubt.benchmarks.Markdown;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.RunnerException;

/** The speed of BSH against its targets. */
public final class SchedulingSpeed {
    private SchedulingSpeed() {}

    /** Prints the table. */
    public static void run() throws RunnerException {
        Map<String, Result<?>> process = Jmh.run(ParetoBenchmark.class);
        Map<String, Result<?>> search = Jmh.run(SearchBenchmark.class);
        double curveOverCheck =
                process.get("run").getScore() / process.get("check").getScore();
        double speedUp = search.get("literal").getScore() / search.get("fast").getScore();
        Markdown.table("BSH", List.of("What", "Measured", "Target"));
        Markdown.row(
                List.of("`redoubt check`, 100 tasks on 10 processors", Jmh.text(process.get("check")), "about 1 s"));
        Markdown.row(List.of("`redoubt run`, its Pareto curve of 45 points", Jmh.text(process.get("run")), ""));
        Markdown.row(List.of("The curve over the check", Markdown.format("%.1f times", curveOverCheck), "at most 4"));
        Markdown.row(List.of("One schedule on 16 processors, literal Figure 13", Jmh.text(search.get("literal")), ""));
        Markdown.row(List.of("The same, Redoubt's search and verifier", Jmh.text(search.get("fast")), ""));
        Markdown.row(
                List.of("The literal search over Redoubt's", Markdown.format("%.0f times", speedUp), "at least 50"));
    }
}
