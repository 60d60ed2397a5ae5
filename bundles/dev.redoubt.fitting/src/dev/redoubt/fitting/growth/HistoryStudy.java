package dev.redoubt.fitting.growth;

import dev.redoubt.core.Progress;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.growth.FailureHistory;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion;
import dev.redoubt.core.growth.GrowthQuestion.Estimator;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.units.Unit;
import dev.redoubt.fitting.search.FitFailures;
import dev.redoubt.fitting.search.Rankings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fits every model to a history, and answers a question by one of them. */
public final class HistoryStudy {
    /** A model whose AIC is within this of the lowest is not ruled out by the data. */
    private static final double PLAUSIBLE = 4;

    private static final List<String> EXPLANATION = List.of(
            "Each model says how the failure rate changes with test time, if testing resembles use and faults are"
                    + " corrected as they are found. The MTTF and the reliability are those of the program released"
                    + " as it is, with no further correction.",
            "The models are fitted by maximum likelihood, with the same constants, so that their AICs compare. The"
                    + " lowest is best, and a difference below 2 means little. For the prediction rank, each is fitted"
                    + " to the first four fifths of the rows and predicts the running total over the rest.",
            "Intervals are from the profile likelihood, at 95%. If no model is named, they span those of all models"
                    + " whose AIC is within 4 of the best Poisson model's, so they can be much wider than any one's."
                    + " None covers faults that testing of this kind cannot find.");

    private final FailureHistory history;
    private final GrowthQuestion question;
    private final Progress progress;
    private final NormalizedHistory failures;
    private final TimeScale scale;
    private final Optional<Double> target;
    private final List<ModelFit> fits = new ArrayList<>();
    private final List<Metric> metrics = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Result.Status status = Result.Status.FINISHED;

    private HistoryStudy(FailureHistory history, GrowthQuestion question, Unit time, Progress progress) {
        this.history = history;
        this.question = question;
        this.progress = progress;
        this.failures = NormalizedHistory.of(history.entries(), history.grouped());
        this.scale = new TimeScale(time, time.toBase(history.end()));
        this.target = question.targetRate().map(rate -> rate * scale.one());
    }

    /** Takes the unit of the history's times, or none to keep them as plain numbers. */
    public static Result of(FailureHistory history, GrowthQuestion question, Unit time, Progress progress) {
        return new HistoryStudy(history, question, time, progress).result();
    }

    private Result result() {
        for (GrowthModel model : GrowthModel.values()) {
            progress.report("fitting " + model.label(), (double) fits.size() / GrowthModel.values().length);
            fits.add(new ModelFit(model, history, failures, progress));
        }
        fits.sort(Comparator.comparing((ModelFit fit) -> fit.estimate.best().isEmpty())
                .thenComparingDouble(ModelFit::aic));
        ModelFit chosen = question.model().map(this::fit).orElse(fits.get(0));
        Optimum estimate = estimate(chosen.model, question.estimator());
        double[] trend = LaplaceTest.factors(failures);
        describeData(trend[trend.length - 1]);
        estimate.best().ifPresent(curve -> answer(chosen, curve));
        estimate.obstacle().ifPresent(reason -> fallShort(chosen.model.label() + " has " + reason + "."));
        listObstacles(chosen);
        FitTables tables = new FitTables(fits, scale, target.map(DerivedQuantity::furtherTesting));
        return new Result(
                "growth",
                "fit",
                chosen.model.label(),
                status,
                Map.of(),
                metrics,
                List.of(
                        tables.ranking(),
                        tables.models(),
                        tables.intervals(progress),
                        tables.removal(this::estimate, failures.total)),
                charts(chosen.model, estimate, trend),
                notes,
                EXPLANATION);
    }

    private ModelFit fit(GrowthModel model) {
        return fits.stream().filter(fit -> fit.model == model).findFirst().orElseThrow();
    }

    private Optimum estimate(GrowthModel model, Estimator estimator) {
        return estimator == Estimator.LIKELIHOOD
                ? fit(model).estimate
                : new ProfileObjective(new Family(model), failures, estimator, progress).estimate();
    }

    private void describeData(double trend) {
        metrics.add(Metric.exact("failures", "Failures", failures.total, Unit.NONE));
        metrics.add(Metric.exact("testTime", "Test time", scale.one(), scale.time()));
        notes.addAll(history.account());
        if (scale.time().equals(Unit.NONE)) {
            String unit = history.unit().symbol();
            notes.add(unit.isEmpty() ? "Times are in the file's own unit." : "Times are in " + unit + ".");
        }
        if (!failures.grouped && failures.counts[failures.counts.length - 1] > 0) {
            notes.add("Observation is taken to end at the last failure.");
        }
        if (Double.isFinite(trend)) {
            metrics.add(Metric.exact("trend", "Laplace factor", trend, Unit.NONE));
            notes.add(LaplaceTest.verdict(trend));
        }
        Rankings.caveat(failures.total).ifPresent(notes::add);
    }

    private void answer(ModelFit chosen, GrowthCurve curve) {
        String name = chosen.model.label();
        ModelFit standard = standard();
        double behind = chosen.aic() - standard.aic();
        if (question.model().isEmpty()) {
            notes.add("The figures are those of " + name + ", which has the lowest AIC. Their intervals span the"
                    + " models that the data allow: "
                    + plausible(chosen).map(fit -> fit.model.label()).collect(Collectors.joining(", ")) + ".");
        } else if (behind > PLAUSIBLE && Double.isFinite(behind)) {
            notes.add("The figures and their intervals assume that " + name + " is right, but the AIC of "
                    + standard.model.label() + " is lower by " + Numbers.rounded(behind, 3) + ".");
        }
        if (chosen.model.countsFaults()) {
            add(DerivedQuantity.TOTAL_FAULTS, chosen, curve);
            add(DerivedQuantity.REMAINING_FAULTS, chosen, curve);
        } else {
            notes.add(name + " has no limit to the number of faults, so it does not say how many are left.");
        }
        if (curve.totalFaults() < failures.total * (1 - 1e-9)) {
            notes.add("The estimate has fewer faults than were found, so it is surely too hopeful.");
        }
        Metric.Interval rates = interval(DerivedQuantity.FAILURE_RATE, chosen, curve);
        // A bound that has underflowed must not read as impossibility.
        rates = new Metric.Interval(rates.low(), Math.max(rates.high(), 1e-200));
        metrics.addAll(scale.release(curve.rate(1), Optional.of(rates), question.mission()));
        if (rates.high() < 1) {
            notes.add("Even at its least, the MTTF is longer than all the testing. Only the model says so: no test of"
                    + " this length could show it.");
        }
        if (Double.isInfinite(scale.value(1 / curve.rate(1), 1))) {
            notes.add(name
                    + " estimates that no fault is left, so it has no MTTF. Go by the upper end of the failure rate.");
        }
        target.map(DerivedQuantity::furtherTesting).ifPresent(further -> {
            if (!add(further, chosen, curve)) {
                fallShort("By " + name + ", no amount of testing reaches the target.");
            }
        });
    }

    /** Returns whether the figure is finite. */
    private boolean add(DerivedQuantity figure, ModelFit chosen, GrowthCurve curve) {
        Optional<Metric> metric = scale.metric(figure, figure.of(curve), Optional.of(interval(figure, chosen, curve)));
        metric.ifPresent(metrics::add);
        return metric.isPresent();
    }

    /** It comes from the likelihood whatever the estimator, and is widened to hold that estimator's value. */
    private Metric.Interval interval(DerivedQuantity figure, ModelFit chosen, GrowthCurve curve) {
        double value = figure.of(curve);
        List<Metric.Interval> ranges =
                plausible(chosen).flatMap(fit -> fit.interval(figure).stream()).toList();
        if (ranges.isEmpty()) {
            return new Metric.Interval(0, Double.POSITIVE_INFINITY);
        }
        return new Metric.Interval(
                ranges.stream().mapToDouble(Metric.Interval::low).reduce(value, Math::min),
                ranges.stream().mapToDouble(Metric.Interval::high).reduce(value, Math::max));
    }

    /**
     * The fit against which others are ruled out. Jelinski and Moranda's gains from fitting the very number of
     * failures, which the rest leave to chance, so its lead says little against their forecasts.
     */
    private ModelFit standard() {
        return fits.get(fits.get(0).model == GrowthModel.JELINSKI_MORANDA ? 1 : 0);
    }

    private Stream<ModelFit> plausible(ModelFit chosen) {
        return question.model().isPresent()
                ? Stream.of(chosen)
                : fits.stream().filter(fit -> fit.aic() <= standard().aic() + PLAUSIBLE);
    }

    private void fallShort(String reason) {
        status = Result.Status.UNREACHABLE;
        notes.add(0, reason);
    }

    private void listObstacles(ModelFit chosen) {
        FitFailures obstacles = new FitFailures();
        fits.stream()
                .filter(fit -> fit.model != chosen.model)
                .forEach(fit -> fit.estimate.obstacle().ifPresent(reason -> obstacles.add(fit.model.label(), reason)));
        notes.addAll(obstacles.sentences());
    }

    private List<Chart> charts(GrowthModel chosen, Optimum estimate, double[] trend) {
        Map<String, GrowthCurve> first = new LinkedHashMap<>();
        Map<String, GrowthCurve> rest = new LinkedHashMap<>();
        estimate.best().ifPresent(curve -> first.put(chosen.label(), curve));
        // By maximum likelihood, the exponential removal model is Goel and Okumoto's curve over again.
        fits.stream()
                .filter(fit -> fit.model != chosen && fit.model != GrowthModel.EXPONENTIAL_REMOVAL)
                .forEach(fit -> fit.estimate
                        .best()
                        .ifPresent(curve ->
                                (first.size() < Rankings.DRAWN_TOGETHER ? first : rest).put(fit.model.label(), curve)));
        double needed = estimate.best()
                .flatMap(curve -> target.map(curve::testingUntil))
                .orElse(0.0);
        double horizon = Math.min(5, Math.max(1.5, 1.1 * (1 + needed)));
        Map<String, DoubleUnaryOperator> rates = new LinkedHashMap<>();
        first.forEach((name, curve) -> rates.put(name, curve::rate));
        GrowthPlots curves = new GrowthPlots(scale, history.unit().symbol());
        List<Chart> charts = new ArrayList<>();
        charts.add(curves.totals("The best fits against the data", failures, first, 1.5));
        charts.add(curves.mttf(Optional.of(failures), rates, target, horizon));
        charts.add(curves.trend(failures, trend));
        if (!rest.isEmpty()) {
            charts.add(curves.totals("The other fits", failures, rest, 1.5));
        }
        return charts;
    }
}
