package dev.redoubt.analysis.run;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.file.Origin;
import dev.redoubt.model.value.Conditions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Judges requirements against results. A verdict is one that a requirement would get wherever its metrics lie within
 * their intervals, and wherever counting what their analyses left out could move them.
 */
public final class Judge {
    private final Elaboration model;
    private final Origin origin;
    private final List<Result> results;

    public Judge(Elaboration model, Origin origin, List<Result> results) {
        this.model = model;
        this.origin = origin;
        this.results = results;
    }

    /** The requirements that need other analyses than those of some names. */
    public static List<Run.NotRun> notRun(Elaboration model, Origin origin, Set<String> ran) {
        List<Run.NotRun> all = new ArrayList<>();
        for (Requirement requirement : model.requirements()) {
            List<String> missing = model.dependencies().feedersOf(requirement).stream()
                    .map(Analysis::getName)
                    .filter(name -> !ran.contains(name))
                    .toList();
            if (!missing.isEmpty()) {
                all.add(new Run.NotRun(
                        origin.textOf(requirement.getCondition()), origin.documentationOf(requirement), missing));
            }
        }
        return all;
    }

    /** Those on the requirements whose analyses all have a result. */
    public List<Judgement> judgements() {
        return judged().map(this::judge).toList();
    }

    /** The same without words. */
    public List<Verdict> verdicts() {
        return judged().map(this::verdict).toList();
    }

    /** The value that a result gives a metric. */
    public Optional<Metric> metric(MetricReference use) {
        return result(use).flatMap(result -> result.metric(use.getMetric()));
    }

    /** What a metric leaves out. */
    public List<Omission> omissions(MetricReference use) {
        return result(use).map(Result::omissions).orElse(List.of()).stream()
                .filter(each -> each.metrics().containsKey(use.getMetric()))
                .toList();
    }

    private Stream<Requirement> judged() {
        return model.requirements().stream()
                .filter(requirement -> references(requirement).stream()
                        .allMatch(use -> result(use).isPresent()));
    }

    private Verdict verdict(Requirement requirement) {
        return model.decide(requirement, this::value, this::range);
    }

    private Optional<Quantity> value(MetricReference use) {
        return metric(use).map(found -> new Quantity(found.value(), found.unit()));
    }

    private Optional<Interval> range(MetricReference use) {
        return metric(use)
                .flatMap(found -> omissions(use).stream()
                        .filter(each -> !each.excluded())
                        .map(each -> each.metrics()
                                .getOrDefault(use.getMetric(), Interval.UNBOUNDED)
                                .hull(found.range()))
                        .reduce(Interval::hull)
                        .or(found::interval));
    }

    private Judgement judge(Requirement requirement) {
        List<MetricReference> references = references(requirement);
        Verdict verdict = verdict(requirement);
        List<Omission> omissions =
                references.stream().flatMap(use -> omissions(use).stream()).toList();
        Set<String> evidence =
                new LinkedHashSet<>(references.stream().map(this::evidence).toList());
        List<String> compared = model.comparisons(requirement, this::value, this::range).stream()
                .map(this::evidence)
                .toList();
        if (!compared.isEmpty()) {
            evidence.add("as evaluated: " + String.join(", ", compared));
        }
        if (verdict == Verdict.UNDECIDED
                && references.stream().allMatch(use -> metric(use).isPresent())) {
            if (model.decide(requirement, this::value) == Verdict.UNDECIDED) {
                evidence.add("with these values the condition divides by zero or leaves the range of numbers");
            } else if (model.decide(requirement, this::value, use -> metric(use).flatMap(Metric::interval))
                    == Verdict.UNDECIDED) {
                evidence.add(
                        "the condition could go either way within these intervals; a finer precision may decide it");
            }
            omissions.stream()
                    .filter(each -> !each.excluded())
                    .forEach(each -> evidence.add(
                            "left out: " + each.subject() + ". " + each.remedy().replaceFirst("\\.$", "")));
        }
        return new Judgement(
                origin.textOf(requirement.getCondition()),
                origin.documentationOf(requirement),
                verdict,
                List.copyOf(evidence),
                omissions.stream()
                        .filter(Omission::excluded)
                        .map(Omission::subject)
                        .distinct()
                        .toList());
    }

    private String evidence(MetricReference use) {
        String name = origin.textOf(use).replaceAll("^\\(+ ?| ?\\)+$", "");
        return metric(use)
                .map(found -> name + " = " + Readings.value(found)
                        + Readings.interval(found).map(range -> " in " + range).orElse(""))
                .orElseGet(() -> name + " has no value ("
                        + result(use).orElseThrow().status().label() + ")");
    }

    /** Both sides in the unit of the limit, and with all their digits where five would make them look the same. */
    private String evidence(Conditions.Compared compared) {
        BinaryOperation comparison = compared.comparison();
        boolean limitIsLeft =
                model.dependencies().metricsOf(comparison.getLeft()).isEmpty();
        Quantity limit = limitIsLeft ? compared.left() : compared.right();
        Unit unit = limit.value() != 0 ? limit.unit() : (limitIsLeft ? compared.right() : compared.left()).unit();
        List<Double> values = List.of(compared.left().value(), compared.right().value());
        List<String> sides =
                values.stream().map(value -> Readings.of(value, unit)).toList();
        for (int digits = 6; digits <= 16 && sides.get(0).equals(sides.get(1)) && !isTie(compared); digits++) {
            int shown = digits;
            sides = values.stream().map(value -> unit.format(value, shown)).toList();
        }
        return sides.get(0) + " " + sign(comparison.getOperator()) + " " + sides.get(1)
                + switch (compared.verdict()) {
                    case MET -> "";
                    case UNMET -> " (false)";
                    case UNDECIDED -> " (not certain)";
                };
    }

    private static String sign(BinaryOperator comparison) {
        return switch (comparison) {
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
            case EQUAL -> "==";
            default -> "!=";
        };
    }

    private static boolean isTie(Conditions.Compared compared) {
        return Conditions.areEqual(compared.left().value(), compared.right().value());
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
