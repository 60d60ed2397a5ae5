package dev.redoubt.analysis.run;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.system.Feature;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.elaboration.AnalysisReaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists with a result what its model declares and its analysis does not count. It is the difference between the
 * features that the analysis can see and those that its kind honours, so no analysis has to think of a case.
 */
final class Omissions<A extends Analysis, S> {
    private final AnalysisKind<A, S> kind;
    private final S setup;
    private final Set<Feature> excluded;
    private final Map<Feature, Set<String>> declared;
    private final AnalysisReaders all;

    private Omissions(PreparedAnalysis<A, S> prepared, AnalysisReaders all) {
        this.all = all;
        kind = prepared.kind();
        setup = prepared.setup();
        excluded = kind.excluded(prepared.analysis());
        declared = kind.declared(setup).owners();
    }

    /** A job's result with all its omissions, each with its note. */
    static Result complete(Result result, PreparedAnalysis<?, ?> prepared, AnalysisReaders all) {
        return new Omissions<>(prepared, all).complete(result);
    }

    private Result complete(Result result) {
        List<Omission> found = new ArrayList<>();
        declared.forEach((feature, owners) -> {
            if (!kind.counts(setup, feature) && !names(result.omissions(), feature)) {
                found.add(new Omission(
                        feature == Feature.UNSTATED_FAILURES ? Omission.DEFAULT : feature.words(),
                        feature.of(owners),
                        remedy(feature),
                        false,
                        Trend.ranges(result.metrics(), metric -> trend(feature, metric))));
            }
        });
        found.addAll(result.omissions());
        found.replaceAll(each -> !excluded.isEmpty()
                        && Feature.named(each.feature())
                                .filter(excluded::contains)
                                .isPresent()
                ? each.onPurpose()
                : each);
        List<String> notes = new ArrayList<>(result.notes());
        Set<String> unsplit = declared.get(Feature.FAILURE_RATES);
        if (unsplit != null && !result.metrics().isEmpty()) {
            kind.studiedFaults()
                    .ifPresent(studied -> notes.add("Without 'faults', all faults of " + Feature.listed(unsplit)
                            + " are taken to be " + studied + "."));
        }
        excluded.stream()
                .sorted()
                .filter(feature ->
                        declared.containsKey(feature) && kind.counts(setup, feature) && !names(found, feature))
                .forEach(feature ->
                        notes.add("'ignore " + feature.words() + "' has no effect: this analysis counts them."));
        return new Result(
                        result.name(),
                        result.kind(),
                        result.method(),
                        result.status(),
                        result.parameters(),
                        result.metrics(),
                        result.tables(),
                        result.charts(),
                        notes,
                        result.explanation())
                .omitting(found);
    }

    private static boolean names(List<Omission> omissions, Feature feature) {
        return omissions.stream().anyMatch(each -> each.feature().equals(feature.words()));
    }

    private Trend trend(Feature feature, String metric) {
        Trend trend = kind.trend(setup, feature, metric);
        return feature.onlyHarms() || trend == Trend.NONE ? trend : Trend.EITHER;
    }

    private String remedy(Feature feature) {
        if (feature == Feature.UNSTATED_FAILURES) {
            return "Write a 'failure rate', which may be 0.";
        }
        List<String> able = all.all().stream()
                .<AnalysisKind<?, ?>>map(reader -> (AnalysisKind<?, ?>) reader)
                .filter(other -> !other.keyword().equals(kind.keyword())
                        && other.honours().contains(feature))
                .map(AnalysisKind::keyword)
                .toList();
        String counted = kind.advice(feature)
                .orElse(
                        able.isEmpty()
                                ? ""
                                : Feature.listed(able) + (able.size() == 1 ? " counts" : " count") + " that.");
        return (counted + " 'ignore " + feature.words() + "' excludes it on purpose.").strip();
    }
}
