package dev.redoubt.analysis.study;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.analysis.study.Point.Outcome;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.study.StudySetup;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/** The distribution that uncertain parameters give a metric, and how often the requirements are met. */
final class UncertaintySummary {

    private static final int MOST_STEPS = 400;

    private UncertaintySummary() {}

    static void write(Readout readout, StudySetup setup, List<Series> shown, ResultBuilder result) {
        // The points without a value are seldom typical, so statistics of the rest would mislead.
        Optional<Series> subject = readout.metric(setup.shown().get(0)).filter(Series::isComplete);
        subject.ifPresentOrElse(
                series -> statistics(series, result),
                () -> result.note(
                        setup.shown().get(0).label() + " has no value at some points, so it has no statistics."));
        int rows = readout.rows();
        Estimate certain =
                Estimate.proportion(readout.rowsWhere(Outcome.MET::equals).count(), rows);
        Estimate possible =
                Estimate.proportion(readout.rowsWhere(Outcome::mayMeet).count(), rows);
        result.metric(new Estimate(certain.value(), certain.low(), possible.high())
                .asMetric(
                        "metShare",
                        readout.isJudged() ? "Probability that the requirements are met" : "Share of points finished",
                        Unit.NONE));
        TableBuilder table = new TableBuilder("influence", "Rank correlations")
                .column("metric", "Metric")
                .column("parameter", "Parameter")
                .column("correlation", "Correlation");
        for (Series series : shown.stream().filter(Series::isComplete).toList()) {
            result.chart(distribution(series));
            List<Metric> correlations = correlations(readout, series);
            correlations.forEach(each -> table.row(series.key(), each.key(), each.value()));
            if (correlations.size() > 1) {
                result.chart(new Comparison(
                        "What " + series.key() + " depends on",
                        "Spearman's rank correlation with each parameter, from -1 to 1.",
                        false,
                        correlations));
            }
        }
        result.table(table.buildSummary());
        if (subject.filter(readout::isVague).isPresent()) {
            result.note("The metric has an interval of its own at each point. Its sampling error widens"
                    + " the percentiles, and"
                    + " an error that is the same at every point is in none of these intervals.");
        }
        result.explain(
                List.of("Each point draws the parameters independently and has a seed of its own. The intervals are"
                        + " at 95%: Student's for the mean, from order statistics for percentiles,"
                        + " and Clopper and Pearson's for"
                        + " the share, whose upper end counts undecided points as met."));
    }

    private static void statistics(Series series, ResultBuilder result) {
        double[] sorted = series.values().sorted().toArray();
        Ratio mean = new Ratio();
        series.values().forEach(value -> mean.add(value, 1));
        result.metric(mean.estimate().asMetric("mean", "Mean of " + series.key(), series.unit()));
        result.metric(Estimate.percentile(sorted, 0.05).asMetric("percentile5", "5th percentile", series.unit()));
        result.metric(Estimate.percentile(sorted, 0.5).asMetric("median", "Median", series.unit()));
        result.metric(Estimate.percentile(sorted, 0.95).asMetric("percentile95", "95th percentile", series.unit()));
    }

    private static List<Metric> correlations(Readout readout, Series series) {
        return readout.parameters().stream()
                .flatMap(parameter -> Optional.of(new SpearmansCorrelation()
                                .correlation(
                                        parameter.values().toArray(),
                                        series.values().toArray()))
                        .filter(Double::isFinite)
                        .map(value -> Metric.exact(parameter.key(), parameter.key(), value, Unit.NONE))
                        .stream())
                .sorted(Comparator.comparingDouble(each -> -Math.abs(each.value())))
                .toList();
    }

    private static Plot distribution(Series series) {
        double[] sorted = series.values().sorted().toArray();
        List<Plot.Point> steps =
                SweepCharts.thinned(IntStream.range(0, sorted.length).boxed().toList(), MOST_STEPS).stream()
                        .map(i -> new Plot.Point(sorted[i], (i + 1.0) / sorted.length, "", Optional.empty()))
                        .toList();
        return new Plot(
                "Distribution of " + series.key(),
                "",
                SweepCharts.axis(series),
                new Plot.Axis("Probability of this value or less", Unit.NONE, false),
                List.of(new Plot.Series("", Plot.Style.STEPS, steps)));
    }
}
