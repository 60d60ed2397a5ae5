package dev.redoubt.benchmarks.growth;

import static dev.redoubt.benchmarks.Markdown.format;

import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.growth.FailureHistory;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Unit;
import dev.redoubt.fitting.Growth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How long the growth models take to fit, and how often their intervals hold the truth. */
public final class GrowthBenchmark {
    private static final int REPEATS = 3;
    private static final int HISTORIES = 400;

    private GrowthBenchmark() {}

    /** From the text of a file to the whole result: all models, estimators, intervals, predictions and plots. */
    public static void speed() {
        Markdown.table("Growth models", List.of("Data", "First, s", "Best of " + REPEATS + " more, s"));
        for (int failures : new int[] {400, 4000, 40_000}) {
            time(
                    "About " + failures + " failure times",
                    Histories.draw(GrowthModel.WEIBULL, failures, new Random(1)).history());
        }
        for (int periods : new int[] {40, 400, 4000}) {
            FailureHistory times = Histories.draw(GrowthModel.WEIBULL, 10 * periods, new Random(1))
                    .history();
            time("Counts in " + periods + " periods", Histories.grouped(times, periods));
        }
    }

    private static void time(String label, FailureHistory history) {
        String text = history.entries().stream()
                .filter(entry -> history.grouped() || entry.failures() > 0)
                .map(entry -> entry.time() + (history.grouped() ? "," + (int) entry.failures() : ""))
                .collect(Collectors.joining("\n", history.grouped() ? "time,count\n" : "time\n", ""));
        GrowthQuestion question = new GrowthQuestion(
                Optional.empty(), GrowthQuestion.Estimator.LIKELIHOOD, Optional.of(0.01), Optional.of(10.0));
        double[] seconds = new double[1 + REPEATS];
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            FailureHistory read = FailureHistory.read(
                    TableFile.of(TextFile.of("f.csv", text)), ReadOptions.INFERRED, Optional.empty());
            Growth.study(read, question, Unit.NONE, Progress.NONE);
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Markdown.row(List.of(
                label,
                format("%.3f", seconds[0]),
                format("%.3f", Arrays.stream(seconds).skip(1).min().orElseThrow())));
    }

    public static void coverage() {
        Markdown.table(
                "Coverage of the growth intervals, % of " + HISTORIES + " histories",
                List.of(
                        "True model",
                        "Expected failures",
                        "Rate, model named",
                        "Faults left, model named",
                        "Rate, best fit's own",
                        "Rate, no model named"));
        for (int failures : new int[] {25, 100}) {
            Stream.of(
                            GrowthModel.JELINSKI_MORANDA,
                            GrowthModel.GOEL_OKUMOTO,
                            GrowthModel.MUSA_OKUMOTO,
                            GrowthModel.WEIBULL,
                            GrowthModel.NO_GROWTH)
                    .forEach(model -> cover(model, failures, 0));
        }
        cover(GrowthModel.GOEL_OKUMOTO, 100, 12);
    }

    /** Takes 0 periods for failure times. A named model is judged on the histories where it has an estimate. */
    private static void cover(GrowthModel model, int failures, int periods) {
        Random random = new Random(failures + periods);
        List<DoubleSummaryStatistics> hits =
                Stream.generate(DoubleSummaryStatistics::new).limit(4).toList();
        for (int i = 0; i < HISTORIES; i++) {
            Histories.Drawn drawn = Histories.draw(model, failures, random);
            FailureHistory history = periods == 0 ? drawn.history() : Histories.grouped(drawn.history(), periods);
            Result result = Growth.study(history, GrowthQuestion.PLAIN, Unit.NONE, Progress.NONE);
            own(result, model.label(), "failureRate")
                    .ifPresent(range -> hits.get(0).accept(holds(range, drawn.rate())));
            own(result, model.label(), "remainingFaults")
                    .ifPresent(range -> hits.get(1).accept(holds(range, drawn.remaining())));
            hits.get(2).accept(holds(own(result, result.method(), "failureRate").orElseThrow(), drawn.rate()));
            hits.get(3)
                    .accept(holds(
                            result.metric("failureRate")
                                    .flatMap(Metric::interval)
                                    .orElseThrow(),
                            drawn.rate()));
        }
        List<String> cells =
                new ArrayList<>(List.of(model.label(), failures + (periods == 0 ? "" : " in " + periods + " periods")));
        hits.forEach(each -> cells.add(each.getCount() == 0 ? "" : format("%.1f", each.getAverage())));
        Markdown.row(cells);
    }

    private static double holds(Metric.Interval range, double truth) {
        return range.low() <= truth && truth <= range.high() ? 100 : 0;
    }

    private static Optional<Metric.Interval> own(Result result, String model, String figure) {
        return result.tables().stream()
                .filter(table -> table.key().equals("intervals"))
                .flatMap(table -> table.rows().stream())
                .filter(row ->
                        row.get("model").equals(model) && row.get("figure").equals(figure))
                .findFirst()
                .map(row -> new Metric.Interval(
                        (double) row.get("low"), (double) row.getOrDefault("high", Double.POSITIVE_INFINITY)));
    }
}
