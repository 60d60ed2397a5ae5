package dev.redoubt.analysis.software;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.software.Outcomes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part beside its rivals: what each achieves, and what it costs. */
final class SideBySide {
    private final List<Evaluated> all;
    private final Unit duration;

    SideBySide(List<Evaluated> all, Dimension time) {
        this.all = all;
        duration = Units.natural(
                time, all.get(0).outcomes().time().map(Estimate::value).orElse(0.0));
    }

    void addTo(ResultBuilder result) {
        List<Measure> failures = Stream.of(Measure.UNRELIABILITY, Measure.DETECTED, Measure.UNDETECTED, Measure.HUNG)
                .filter(measure -> measure != Measure.HUNG
                        || all.stream().anyMatch(each -> each.outcomes().hung().value() > 0))
                .toList();
        TableBuilder table = table(failures);
        result.table(all.size() > 1 ? table.buildSummary() : table.build());
        if (all.size() == 1) {
            return;
        }
        List<Map.Entry<String, Outcomes>> rivals = all.stream()
                .map(each -> Map.entry(each.name(), each.outcomes()))
                .toList();
        for (Measure measure : failures) {
            if (all.stream().anyMatch(each -> measure.of(each.outcomes()).value() > 0)) {
                result.chart(measure.sideBySide(rivals, "The probability on one demand"));
            }
        }
        List<Metric> times = all.stream()
                .flatMap(each ->
                        each.outcomes().time().map(mean -> mean.asMetric("meanTime", each.name(), duration)).stream())
                .toList();
        if (times.stream().anyMatch(metric -> metric.value() > 0)) {
            double least = times.stream().mapToDouble(Metric::value).min().orElseThrow();
            boolean wide = least > 0 && times.stream().anyMatch(metric -> metric.value() > 30 * least);
            result.chart(new Comparison(
                    "Time cost, side by side", "The mean time until an answer, right or wrong.", wide, times));
        }
    }

    private TableBuilder table(List<Measure> failures) {
        boolean bounded = all.stream()
                .anyMatch(each -> failures.stream()
                        .anyMatch(measure -> measure.of(each.outcomes()).precision() > 0));
        TableBuilder table = new TableBuilder("schemes", "Side by side")
                .column("part", "Part")
                .column("correct", "Correct");
        for (Measure measure : failures) {
            table.column(
                    measure.key(),
                    Character.toUpperCase(measure.key().charAt(0))
                            + measure.key().substring(1));
            if (bounded) {
                table.column(measure.key() + "High", "at most");
            }
        }
        table.column("meanTime", "Mean time", duration).column("longestTime", "Longest time", duration);
        for (Evaluated each : all) {
            Outcomes outcomes = each.outcomes();
            List<@Nullable Object> row =
                    new ArrayList<>(List.of(each.name(), outcomes.correct().value()));
            for (Measure measure : failures) {
                row.add(measure.of(outcomes).value());
                if (bounded) {
                    row.add(measure.of(outcomes).high());
                }
            }
            row.add(outcomes.time().map(Estimate::value).orElse(null));
            row.add(outcomes.longestTime().isPresent() ? outcomes.longestTime().getAsDouble() : null);
            table.row(row.toArray());
        }
        return table;
    }
}
