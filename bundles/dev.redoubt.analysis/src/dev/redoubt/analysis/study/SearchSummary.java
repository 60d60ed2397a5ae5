package dev.redoubt.analysis.study;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.study.Point.Outcome;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The cheapest point that meets the requirements. */
final class SearchSummary {
    private static final int MOST_DRAWN = 1000;

    private SearchSummary() {}

    static void write(Readout readout, StudyDesign design, List<Series> shown, ResultBuilder result) {
        result.explain(List.of((design.isCheapestFirst()
                        ? "The combinations ran in order of cost, up to the first that met every requirement."
                        : "The cost depends on results, so every combination ran.")
                + " Nothing is assumed about how a parameter acts, and no value between those given is tried."));
        if (readout.cost().isEmpty()) {
            result.fallShort(Result.Status.UNREACHABLE, "The cost has no value at any point.");
            return;
        }
        Series cost = readout.cost().get();
        shown.forEach(metric -> result.chart(plot(readout, cost, metric)));
        Optional<Integer> cheapest = readout.rowsWhere(Outcome.MET::equals)
                .filter(cost::has)
                .boxed()
                .min(Comparator.comparingDouble(cost::value));
        if (cheapest.isEmpty()) {
            long undecided = readout.rowsWhere(Outcome.UNDECIDED::equals).count();
            result.fallShort(
                    Result.Status.UNREACHABLE,
                    "None of the " + readout.rows() + " settings meets the requirements"
                            + (undecided > 0 ? " for certain; " + undecided + " are undecided." : "."));
            return;
        }
        int best = cheapest.get();
        int[] rivals = readout.rowsWhere(Outcome::mayMeet)
                .filter(row -> row != best && (!cost.has(row) || cost.low(row) < cost.value(best)))
                .toArray();
        double least = cost.low(best);
        for (int rival : rivals) {
            least = Math.min(least, cost.has(rival) ? cost.low(rival) : Double.NEGATIVE_INFINITY);
        }
        result.metric(new Estimate(cost.value(best), least, cost.high(best))
                .asMetric("leastCost", "Least cost", cost.unit()));
        readout.parameters()
                .forEach(series -> result.metric(series.key(), series.key(), series.value(best), series.unit()));
        if (rivals.length > 0) {
            result.note("Settings that may be cheaper, but whose verdict or cost is not certain: " + rivals.length
                    + ". The first is " + readout.describe(rivals[0]) + ".");
        }
        result.note(readout.rows() + " of " + design.size() + " settings ran.");
    }

    private static Plot plot(Readout readout, Series cost, Series metric) {
        return new Plot(
                metric.key() + " against cost",
                "",
                SweepCharts.axis(cost),
                SweepCharts.axis(metric),
                List.of(points(readout, cost, metric, true), points(readout, cost, metric, false)));
    }

    private static Plot.Series points(Readout readout, Series cost, Series metric, boolean met) {
        List<Integer> rows = readout.rowsWhere(outcome -> (outcome == Outcome.MET) == met)
                .filter(row -> cost.has(row) && metric.has(row))
                .boxed()
                .sorted(Comparator.comparingDouble(cost::value))
                .toList();
        return new Plot.Series(
                met ? "Meets the requirements" : "Does not",
                Plot.Style.POINTS,
                SweepCharts.thinned(rows, MOST_DRAWN).stream()
                        .map(row -> new Plot.Point(
                                cost.value(row), metric.value(row), readout.describe(row), Optional.empty()))
                        .toList());
    }
}
