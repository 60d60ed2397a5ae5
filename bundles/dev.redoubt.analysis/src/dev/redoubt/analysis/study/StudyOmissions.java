package dev.redoubt.analysis.study;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.result.Omission;
import dev.redoubt.model.StudyKind;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.feed.MetricKey;
import dev.redoubt.model.study.StudySetup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Carries what the analyses of a study leave out into the study's own metrics. */
final class StudyOmissions {
    private static final Set<String> STATISTICS =
            Set.of("least", "greatest", "mean", "percentile5", "median", "percentile95");

    private static final Set<String> COUNTS = Set.of("metPoints", "metShare", "leastCost");

    private StudyOmissions() {}

    static void addTo(ResultBuilder result, Readout readout, StudySetup setup, Elaboration model) {
        List<MetricKey> required =
                model.requirements().stream().flatMap(each -> uses(each, model)).toList();
        List<MetricKey> costs =
                setup.cost().stream().flatMap(cost -> uses(cost, model)).toList();
        Optional<MetricKey> subject = setup.shown().stream().findFirst();
        Map<List<Object>, Omission> all = new LinkedHashMap<>();
        for (Map.Entry<String, Omission> entry : readout.omissions()) {
            Omission omission = entry.getValue();
            Predicate<MetricKey> affected = key ->
                    key.analysis().equals(entry.getKey()) && omission.metrics().containsKey(key.metric());
            Trend ofSubject =
                    subject.filter(affected).map(key -> trend(omission, key)).orElse(Trend.NONE);
            // What is excluded stands beside all that rests on the points' verdicts.
            boolean ofVerdicts = costs.stream().anyMatch(affected)
                    || (omission.excluded() && required.stream().anyMatch(affected));
            Omission own = omission.affecting(Trend.ranges(result.metrics(), key -> {
                if (setup.kind() != StudyKind.SEARCH && STATISTICS.contains(key)) {
                    return ofSubject;
                }
                boolean moves = setup.kind() == StudyKind.SENSITIVITY
                        ? ofSubject != Trend.NONE
                        : ofVerdicts && !(setup.kind() == StudyKind.SWEEP && key.equals("points"));
                return moves ? Trend.EITHER : Trend.NONE;
            }));
            // Undecided points are within these intervals already; the verdict on one should still name the cause.
            Map<String, Interval> ranges = new LinkedHashMap<>(own.metrics());
            result.metrics().stream()
                    .filter(metric ->
                            COUNTS.contains(metric.key()) && required.stream().anyMatch(affected))
                    .forEach(metric -> ranges.putIfAbsent(metric.key(), metric.range()));
            all.merge(List.of(own.feature(), own.subject(), own.excluded()), own.affecting(ranges), Omission::joined);
        }
        for (Omission omission : all.values()) {
            result.omit(omission);
            result.note(omission.note());
        }
    }

    /** The ranges of single points are no longer known, so only an omission without a bound keeps its direction. */
    private static Trend trend(Omission omission, MetricKey key) {
        Interval range = omission.metrics().getOrDefault(key.metric(), Interval.UNBOUNDED);
        boolean down = Double.isInfinite(range.low());
        return down == Double.isInfinite(range.high()) ? Trend.EITHER : down ? Trend.FALLS : Trend.RISES;
    }

    private static Stream<MetricKey> uses(EObject element, Elaboration model) {
        return model.dependencies().metricsOf(element).stream().map(MetricKey::of);
    }
}
