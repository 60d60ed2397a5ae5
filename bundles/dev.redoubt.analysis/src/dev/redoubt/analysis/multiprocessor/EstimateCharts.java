package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.analysis.spi.Bands;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.units.Unit;
import dev.redoubt.multiprocessor.Estimates;
import dev.redoubt.multiprocessor.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Pictures of what simulations estimated. */
final class EstimateCharts {
    /** Below this, a curve of reliability is a flat line at 1. */
    private static final double VISIBLE = 0.01;

    private EstimateCharts() {}

    /** A curve for each of some simulations, by name, that has missions. */
    static Optional<Chart> reliability(Map<String, Estimates> simulations, Display display) {
        List<Estimates.Point> all = simulations.values().stream()
                .flatMap(each -> each.unreliability().stream())
                .toList();
        boolean tiny = all.stream().allMatch(point -> point.probability().value() < VISIBLE);
        List<Plot.Series> series = new ArrayList<>();
        simulations.forEach((name, found) -> {
            SortedMap<Double, Estimate> values = new TreeMap<>();
            for (Estimates.Point point : found.unreliability()) {
                Estimate probability = point.probability();
                // A logarithmic axis has no place for the times before the first failure. Where the bounds are still
                // vast, a way to fail has only just been seen, so the points before lack it.
                if (tiny && !(probability.low() > 0 && probability.precision() < 10)) {
                    values.clear();
                } else {
                    values.put(point.time(), tiny ? probability : probability.complement());
                }
            }
            if (!values.isEmpty()) {
                series.addAll(Bands.of(name, values));
            }
        });
        if (series.isEmpty()) {
            return Optional.empty();
        }
        double longest = all.stream().mapToDouble(Estimates.Point::time).max().orElseThrow();
        return Optional.of(new Plot(
                "Reliability over time",
                (tiny
                                ? "The probability that a mission has failed by each time, which is one "
                                        + "minus its reliability."
                                : "The probability that a mission has not failed by each time.")
                        + " The dashed lines bound the 95% intervals.",
                new Plot.Axis("Time", display.time(longest), false),
                new Plot.Axis(tiny ? "Unreliability" : "Reliability", Unit.NONE, tiny),
                series));
    }

    static Optional<Chart> outcomes(Estimates found) {
        if (!found.measures().containsKey(Measure.DETECTED_PER_TASK)) {
            return Optional.empty();
        }
        Estimate detected = found.get(Measure.DETECTED_PER_TASK);
        Estimate undetected = found.get(Measure.UNDETECTED_PER_TASK);
        Estimate failed = new Estimate(
                detected.value() + undetected.value(),
                detected.low() + undetected.low(),
                detected.high() + undetected.high());
        return Optional.of(new Comparison(
                "Outcomes",
                "The share of tasks with each outcome, on a logarithmic scale.",
                true,
                List.of(
                        failed.within(0, 1).complement().asMetric("success", "Success", Unit.NONE),
                        detected.asMetric("detected", "Detected failure", Unit.NONE),
                        undetected.asMetric("undetected", "Undetected failure", Unit.NONE))));
    }
}
