package dev.redoubt.analysis.study;

import dev.redoubt.analysis.run.Execution;
import dev.redoubt.analysis.run.Judge;
import dev.redoubt.analysis.run.PreparedAnalysis;
import dev.redoubt.analysis.study.Point.Outcome;
import dev.redoubt.core.Progress;
import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.SimulationComparison;
import dev.redoubt.model.StudyKind;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.study.Factor;
import dev.redoubt.model.study.StudySetup;
import dev.redoubt.model.study.StudySetup.Uncertain;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a study, numbered from 0. Each follows from its number alone, so they can run anywhere in any order.
 */
final class StudyDesign {
    private static final int FEW_POINTS = 16;
    private final StudySetup setup;
    private final StudyContext context;
    private final boolean cheapestFirst;
    private final int[] order;

    StudyDesign(StudySetup setup, StudyContext context) {
        this.setup = setup;
        this.context = context;
        Elaboration model = context.model();
        cheapestFirst = setup.cost()
                .filter(cost -> model.dependencies().metricsOf(cost).isEmpty())
                .isPresent();
        int size = switch (setup.kind()) {
            case SWEEP, SEARCH -> Factor.combinations(setup.factors());
            case SENSITIVITY -> 1 + 2 * setup.factors().size();
            case UNCERTAINTY -> setup.samples();
        };
        order = cheapestFirst
                ? byCost(setup.cost().orElseThrow(), size)
                : IntStream.range(0, size).toArray();
    }

    StudySetup setup() {
        return setup;
    }

    int size() {
        return order.length;
    }

    /** Whether no point is cheaper than one before it, so that a search can end at the first that is good enough. */
    boolean isCheapestFirst() {
        return cheapestFirst;
    }

    /** Whether a cluster has more to do with the replications of one point after another than with all points. */
    boolean isFewSimulations() {
        return size() <= FEW_POINTS
                && setup.analyses().stream()
                        .anyMatch(each -> each instanceof Simulation || each instanceof SimulationComparison);
    }

    List<String> parameters() {
        return Stream.concat(
                        setup.factors().stream().map(Factor::parameter),
                        setup.draws().stream().map(Uncertain::parameter))
                .toList();
    }

    /** In a grid the last factor moves fastest. A sensitivity study has its base, then each factor's two ends. */
    Map<String, Quantity> settings(int point) {
        if (setup.kind() == StudyKind.SWEEP || setup.kind() == StudyKind.SEARCH) {
            return combination(order[point]);
        }
        Map<String, Quantity> settings = new LinkedHashMap<>();
        for (int i = 0; i < setup.factors().size(); i++) {
            Factor factor = setup.factors().get(i);
            settings.put(
                    factor.parameter(),
                    point > 0 && (point - 1) / 2 == i
                            ? factor.values().get((point - 1) % 2)
                            : Objects.requireNonNull(
                                    context.model().parameters().get(factor.parameter())));
        }
        var random = RandomStreams.stream(context.seed(), -1L - 2L * point);
        for (Uncertain draw : setup.draws()) {
            settings.put(
                    draw.parameter(),
                    new Quantity(draw.distribution().sampler(random).getAsDouble(), draw.unit()));
        }
        return settings;
    }

    /** The settings for people: {@code n = 3, fault = 0.01}. */
    String describe(int point) {
        return settings(point).entrySet().stream()
                .map(setting -> setting.getKey() + " = " + setting.getValue().format())
                .collect(Collectors.joining(", "));
    }

    Point run(int point, int threads, Progress progress) {
        Map<String, Quantity> settings = settings(point);
        Elaboration model = context.model().at(settings, setup.analyses());
        Execution execution = context.execution(model, settings, seed(point), threads, progress);
        execution.hideResults();
        List<Analysis> analyses = model.dependencies().withFeeders(setup.analyses());
        analyses.forEach(analysis -> execution.run(analysis, UnaryOperator.identity()));
        Judge judge = new Judge(model, context.origin(), execution.results());
        List<Verdict> verdicts = judge.verdicts();
        boolean invalid = analyses.stream()
                .anyMatch(analysis -> Execution.obstacle(analysis, model).isPresent());
        Outcome outcome = Stream.concat(
                        execution.results().stream().map(result -> outcome(result.status())),
                        verdicts.stream().map(each -> Outcome.valueOf(each.name())))
                .reduce(invalid ? Outcome.INVALID : Outcome.MET, (a, b) -> a.compareTo(b) > 0 ? a : b);
        return new Point(
                outcome,
                execution.results(),
                verdicts,
                setup.cost().flatMap(cost -> model.measure(cost, judge::metric, "cost", "Cost")));
    }

    /** Whether a point that was stored before results listed their omissions would get the same verdicts now. */
    boolean isFormerPointSound(int point, Point stored) {
        Elaboration model = context.model().at(settings(point), setup.analyses());
        return stored.results().stream().allMatch(result -> result.status() == Result.Status.FINISHED)
                && model.dependencies().withFeeders(setup.analyses()).stream()
                        .allMatch(analysis ->
                                model.dependencies().metricsOf(analysis).isEmpty()
                                        && Execution.obstacle(analysis, model).isEmpty()
                                        && PreparedAnalysis.of(analysis, model).isFormerResultSound());
    }

    /** The verdicts on a point's results in words, which are wanted of few points. */
    List<Judgement> judgements(int point, List<Result> results) {
        return new Judge(context.model().at(settings(point), setup.analyses()), context.origin(), results).judgements();
    }

    /** Points that are compared share their random numbers. Those that are averaged must not. */
    private long seed(int point) {
        return setup.kind() == StudyKind.UNCERTAINTY
                ? RandomStreams.stream(context.seed(), -2L - 2L * point).nextLong()
                : context.seed();
    }

    private static Outcome outcome(Result.Status status) {
        return status == Result.Status.FINISHED ? Outcome.MET : Outcome.valueOf(status.name());
    }

    private Map<String, Quantity> combination(int number) {
        Map<String, Quantity> settings = new LinkedHashMap<>();
        int stride = Factor.combinations(setup.factors());
        for (Factor factor : setup.factors()) {
            stride /= factor.values().size();
            settings.put(
                    factor.parameter(),
                    factor.values().get(number / stride % factor.values().size()));
        }
        return settings;
    }

    private int[] byCost(Expression cost, int size) {
        double[] costs = IntStream.range(0, size)
                .mapToDouble(number -> context.model()
                        .value(cost, combination(number))
                        .map(Quantity::value)
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(number -> costs[number]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
