package dev.redoubt.analysis.run;

import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.feed.MetricKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Carries the intervals of an analysis's inputs into its metrics, by running it at every combination of their ends too.
 * That is right where a metric moves one way between the ends of each input.
 */
final class Propagation {
    private static final int MOST_UNCERTAIN = 4;
    private static final double NEGLIGIBLE = 1e-9;

    private final Map<MetricKey, Metric> inputs;
    private final Map<MetricKey, List<Omission>> inherited;
    private final List<MetricKey> uncertain;

    /** The omissions are those that affect each input. */
    Propagation(Map<MetricKey, Metric> inputs, Map<MetricKey, List<Omission>> inherited) {
        this.inherited = inherited;
        this.inputs = inputs;
        uncertain = inputs.entrySet().stream()
                .filter(input -> isUncertain(input.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    Result through(Function<Map<MetricKey, Quantity>, Result> analysis) {
        Result result = atEnds(analysis);
        List<Omission> carried = new ArrayList<>();
        inherited.forEach((key, omissions) -> omissions.forEach(each -> carried.add(new Omission(
                each.feature(),
                each.subject() + " in " + key.label(),
                "See '" + key.analysis() + "'.",
                each.excluded(),
                Trend.ranges(result.metrics(), metric -> Trend.EITHER)))));
        return carried.isEmpty() ? result : result.omitting(carried);
    }

    private Result atEnds(Function<Map<MetricKey, Quantity>, Result> analysis) {
        Result central = analysis.apply(values(-1));
        if (uncertain.isEmpty() || central.status() != Result.Status.FINISHED) {
            return central;
        }
        List<Result> corners = new ArrayList<>();
        boolean bounded = uncertain.size() <= MOST_UNCERTAIN;
        for (int corner = 0; bounded && corner < 1 << uncertain.size(); corner++) {
            Map<MetricKey, Quantity> ends = values(corner);
            bounded = ends.values().stream().allMatch(end -> Double.isFinite(end.value()));
            if (bounded) {
                Result result = analysis.apply(ends);
                if (result.status() == Result.Status.CANCELLED) {
                    return result;
                }
                bounded = result.status() == Result.Status.FINISHED;
                corners.add(result);
            }
        }
        return widened(central, bounded ? Optional.of(corners) : Optional.empty());
    }

    /** Just below 1, what counts is the distance from 1. */
    private static boolean isUncertain(Metric input) {
        double scale = Math.min(Math.abs(input.value()), Math.abs(1 - input.value()));
        return input.range().high() - input.range().low() > NEGLIGIBLE * scale;
    }

    /** The bits of a corner choose the ends; a negative one stands for the values themselves. */
    private Map<MetricKey, Quantity> values(int corner) {
        Map<MetricKey, Quantity> values = new HashMap<>();
        inputs.forEach((key, input) -> {
            int bit = uncertain.indexOf(key);
            double value = corner < 0 || bit < 0
                    ? input.value()
                    : ((corner >> bit) & 1) == 0
                            ? input.range().low()
                            : input.range().high();
            values.put(key, new Quantity(value, input.unit()));
        });
        return values;
    }

    private Result widened(Result central, Optional<List<Result>> corners) {
        List<Metric> metrics = new ArrayList<>();
        for (Metric metric : central.metrics()) {
            Interval hull = corners.isPresent() ? metric.range() : Interval.UNBOUNDED;
            for (Result corner : corners.orElse(List.of())) {
                Interval other = corner.metric(metric.key()).map(Metric::range).orElse(Interval.UNBOUNDED);
                hull = new Interval(Math.min(hull.low(), other.low()), Math.max(hull.high(), other.high()));
            }
            metrics.add(new Metric(
                    metric.key(),
                    metric.label(),
                    metric.value(),
                    metric.unit(),
                    Optional.of(hull).filter(range -> range.low() < range.high())));
        }
        Map<List<String>, Omission> merged = new LinkedHashMap<>();
        Stream.concat(Stream.of(central), corners.orElse(List.of()).stream())
                .flatMap(result -> result.omissions().stream())
                .forEach(each -> merged.merge(List.of(each.feature(), each.subject()), each, Omission::joined));
        List<Omission> omissions = List.copyOf(merged.values());
        String names = uncertain.stream().map(MetricKey::label).collect(Collectors.joining(", "));
        List<String> notes = new ArrayList<>(central.notes());
        omissions.stream().skip(central.omissions().size()).map(Omission::note).forEach(notes::add);
        notes.add(
                corners.isPresent()
                        ? "The metrics' intervals span runs at the ends of the intervals of " + names
                                + ". Tables and charts are for the central values."
                        : "The metrics have no bounds, because "
                                + (uncertain.size() > MOST_UNCERTAIN
                                        ? "more than " + MOST_UNCERTAIN + " inputs are uncertain: "
                                        : "the analysis has no result at an end of the intervals of ")
                                + names + ".");
        return new Result(
                central.name(),
                central.kind(),
                central.method(),
                central.status(),
                central.parameters(),
                metrics,
                central.tables(),
                central.charts(),
                notes,
                central.explanation(),
                omissions);
    }
}
