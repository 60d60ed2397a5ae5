package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.multiprocessor.Estimates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A {@code compare} analysis. It runs those of its simulations that have not run yet. */
final class ComparisonJob implements Job {
    /** The metrics that get a picture, besides the rewards. */
    private static final List<SimulationMetric> DRAWN = List.of(
            SimulationMetric.FAILURE_PROBABILITY,
            SimulationMetric.MISSION_LENGTH,
            SimulationMetric.THROUGHPUT,
            SimulationMetric.DETECTED_PER_TASK,
            SimulationMetric.UNDETECTED_PER_TASK,
            SimulationMetric.RESPONSE_TIME,
            SimulationMetric.MISS_RATIO,
            SimulationMetric.UNAVAILABILITY,
            SimulationMetric.REMOVED_HEALTHY);

    /** Values that differ by more than this factor are drawn on a logarithmic scale. */
    private static final double WIDE = 30;

    private final String name;
    private final List<SimulationJob> simulations;

    ComparisonJob(String name, List<SimulationJob> simulations) {
        this.name = name;
        this.simulations = List.copyOf(simulations);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "compare";
    }

    @Override
    public String method() {
        return "";
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        Map<String, Estimates> found = new LinkedHashMap<>();
        // By metric, then by simulation. A reward per mission and its rate in the steady state have different labels.
        Map<String, Map<String, Metric>> metrics = new LinkedHashMap<>();
        for (SimulationJob simulation : simulations) {
            Optional<Estimates> estimates =
                    simulation.estimates(threads, site.forAnalysis(simulation.name()), progress);
            if (estimates.isEmpty()) {
                result.fallShort(Result.Status.UNREACHABLE, "'" + simulation.name() + "' has no results to compare.");
                continue;
            }
            found.put(simulation.name(), estimates.get());
            for (Metric metric : simulation.metrics(estimates.get())) {
                metrics.computeIfAbsent(metric.label(), unused -> new LinkedHashMap<>())
                        .put(simulation.name(), metric);
            }
        }

        metrics.values().removeIf(values -> values.size() < 2);
        result.explain(List.of("The simulations share one seed. Where two intervals overlap, the order of their "
                + "values may be due to chance."));
        result.table(table(List.copyOf(found.keySet()), metrics));
        EstimateCharts.reliability(found, simulations.get(0).display()).ifPresent(result::chart);
        metrics.forEach((label, values) -> {
            String key = values.values().iterator().next().key();
            if (Stream.of(SimulationMetric.values())
                    .allMatch(known -> !known.key().equals(key) || DRAWN.contains(known))) {
                result.chart(chart(label, values));
            }
        });
    }

    /** For people: the numbers for programs are the simulations' own metrics. */
    private static Table table(List<String> names, Map<String, Map<String, Metric>> metrics) {
        TableBuilder table = new TableBuilder("sideBySide", "Side by side").column("metric", "Metric");
        names.forEach(each -> table.column("of " + each, each));
        metrics.forEach((label, values) -> table.row(Stream.concat(
                        Stream.of(label),
                        names.stream()
                                .map(each -> Optional.ofNullable(values.get(each))
                                        .map(ComparisonJob::brief)
                                        .orElse("")))
                .toArray()));
        return table.buildSummary();
    }

    private static String brief(Metric metric) {
        if (metric.interval().isEmpty()) {
            return Readings.value(metric);
        }
        Metric.Interval range = metric.interval().get();
        double half = Math.max(range.high() - metric.value(), metric.value() - range.low());
        // Rounding upwards to two digits never narrows the interval.
        double step =
                StrictMath.pow(10, Math.floor(StrictMath.log10(metric.unit().fromBase(half))) - 1);
        if (half >= Math.abs(metric.value())) {
            return Readings.interval(metric).orElseThrow();
        }
        int digits =
                (int) Math.floor(StrictMath.log10(Math.abs(metric.unit().fromBase(metric.value())) / step) + 1e-9) + 1;
        String error = Numbers.rounded(Math.ceil(metric.unit().fromBase(half) / step) * step, 2);
        return (Numbers.rounded(metric.unit().fromBase(metric.value()), Math.min(16, digits)) + " +/- " + error + " "
                        + metric.unit().symbol())
                .strip();
    }

    private static Comparison chart(String label, Map<String, Metric> values) {
        List<Metric> rows = new ArrayList<>();
        values.forEach((simulation, metric) ->
                rows.add(new Metric(metric.key(), simulation, metric.value(), metric.unit(), metric.interval())));
        double least = rows.stream().mapToDouble(Metric::value).min().orElseThrow();
        double most = rows.stream()
                .mapToDouble(row -> row.interval().map(Metric.Interval::high).orElse(row.value()))
                .max()
                .orElseThrow();
        return new Comparison(label, "", least >= 0 && most > WIDE * least, rows);
    }
}
