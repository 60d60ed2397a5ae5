package dev.redoubt.analysis.run;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.semantics.Elaboration;
import dev.redoubt.model.semantics.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Judges requirements against results. One that needs an analysis that was not asked for is left out. */
public final class Judge {
    private final Elaboration model;
    private final Origin origin;
    private final List<Result> results;

    public Judge(Elaboration model, Origin origin, List<Result> results) {
        this.model = model;
        this.origin = origin;
        this.results = results;
    }

    public List<Judgement> judgements() {
        return judged().map(this::judge).toList();
    }

    /** The same without words. */
    public List<Verdict> verdicts() {
        return judged().map(this::verdict).toList();
    }

    private Stream<Requirement> judged() {
        return model.requirements().stream()
                .filter(requirement -> references(requirement).stream()
                        .allMatch(use -> result(use).isPresent()));
    }

    private Verdict verdict(Requirement requirement) {
        return model.decide(requirement, this::value, use -> metric(use).flatMap(Metric::interval));
    }

    private Optional<Quantity> value(MetricReference use) {
        return metric(use).map(found -> new Quantity(found.value(), found.unit()));
    }

    private Judgement judge(Requirement requirement) {
        List<MetricReference> references = references(requirement);
        Verdict verdict = verdict(requirement);
        List<String> evidence = new ArrayList<>(
                references.stream().map(this::evidence).distinct().toList());
        if (verdict == Verdict.UNDECIDED
                && references.stream().allMatch(use -> metric(use).isPresent())) {
            evidence.add(
                    model.decide(requirement, this::value) == Verdict.UNDECIDED
                            ? "with these values the condition divides by zero or leaves the range of numbers"
                            : "the condition could go either way within these intervals; a finer precision "
                                    + "may decide it");
        }
        return new Judgement(
                origin.textOf(requirement.getCondition()), origin.documentationOf(requirement), verdict, evidence);
    }

    private String evidence(MetricReference use) {
        String name = origin.textOf(use).replaceAll("^\\(+ ?| ?\\)+$", "");
        return metric(use)
                .map(found -> name + " = " + Readings.value(found)
                        + Readings.interval(found).map(range -> " in " + range).orElse(""))
                .orElseGet(() -> name + " has no value ("
                        + result(use).orElseThrow().status().label() + ")");
    }

    /** The value that a result gives a metric. */
    public Optional<Metric> metric(MetricReference use) {
        return result(use).flatMap(result -> result.metric(use.getMetric()));
    }

    private Optional<Result> result(MetricReference use) {
        return results.stream()
                .filter(result -> result.name().equals(use.getAnalysis().getName()))
                .findFirst();
    }

    private List<MetricReference> references(Requirement requirement) {
        return model.dependencies().metricsOf(requirement);
    }
}
