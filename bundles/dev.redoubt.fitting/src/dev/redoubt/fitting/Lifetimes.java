package dev.redoubt.fitting;

import dev.redoubt.core.Progress;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.result.Table.Column;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Unit;
import dev.redoubt.fitting.lifetime.Families;
import dev.redoubt.fitting.lifetime.Fit;
import dev.redoubt.fitting.lifetime.LifeTable;
import dev.redoubt.fitting.lifetime.LifetimeText;
import dev.redoubt.fitting.lifetime.Sample;
import dev.redoubt.fitting.lifetime.SurvivalEstimate;
import dev.redoubt.fitting.search.FitFailures;
import dev.redoubt.fitting.search.Rankings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits lifetime distributions to a data file. All figures stay in the file's unit of time. */
public final class Lifetimes {
    private static final int CURVE_POINTS = 200;
    private static final List<String> EXPLANATION = List.of(
            "Each family is fitted by maximum likelihood. A failure contributes its density, and a unit"
                    + " that was still working its probability of survival. A failure between two"
                    + " inspections contributes the probability of that range. Units are taken to be independent and"
                    + " observed from new, and the end of their observation to say nothing about their remaining life.",
            "AIC is twice the number of parameters less twice the log-likelihood. The lowest is best,"
                    + " and a difference below 2 means little. It compares the families with one another; only the"
                    + " plot shows whether any fits.",
            "Intervals are Wald's, from the observed information, on the logarithm of a positive"
                    + " parameter. The Pareto and uniform estimates lie on an edge of the data, where that theory"
                    + " fails: they have no intervals, and AIC flatters them.",
            "A mixture has two parts of one family. Its likelihood has no upper bound, so the estimate is the"
                    + " best local maximum found at which each part explains at least 5 failures and their spreads"
                    + " differ by less than a factor of 20. A constant or an empirical lifetime has no density,"
                    + " and so no AIC.");

    private Lifetimes() {}

    /**
     * The fits, as a result named {@code lifetime}.
     *
     * @param unit of the file's times, if the user has stated it
     * @throws BadInputException if the file is wrong or ambiguous, or holds no failure
     */
    public static Result fit(TableFile file, ReadOptions reading, Optional<Unit> unit, Progress progress) {
        LifeTable data = LifeTable.read(file, reading, unit);
        Sample sample = data.sample();
        List<Fit> fits = Families.fit(sample, progress);
        List<Fit.Found> found = fits.stream()
                .filter(Fit.Found.class::isInstance)
                .map(Fit.Found.class::cast)
                .toList();
        List<String> notes = new ArrayList<>(data.account());
        notes.add(
                data.unit().isEmpty()
                        ? "Times are in the file's own unit; --unit names it."
                        : "Times are in " + data.unit() + ".");
        Rankings.caveat(sample.failures()).ifPresent(notes::add);
        FitFailures obstacles = new FitFailures();
        for (Fit fit : fits) {
            if (fit instanceof Fit.None none) {
                obstacles.add(none.model(), none.reason());
            } else if (fit instanceof Fit.Found each && each.survival().applyAsDouble(0) < 0.99) {
                notes.add(each.model() + " gives negative times a probability of "
                        + Numbers.rounded(1 - each.survival().applyAsDouble(0), 2) + ".");
            }
        }
        notes.addAll(obstacles.sentences());
        SurvivalEstimate survival = SurvivalEstimate.of(sample, progress);
        if (!survival.converged()) {
            notes.add("The " + survival.method() + " estimate had not quite converged. The fits do not depend on it.");
        }
        LifetimeText text = new LifetimeText(data);
        notes.addAll(text.advice(found));
        List<Metric> metrics = List.of(
                Metric.exact("units", "Units", sample.units(), Unit.NONE),
                Metric.exact("failures", "Failures", sample.failures(), Unit.NONE),
                Metric.exact("bracketed", "Failures between inspections", sample.bracketed(), Unit.NONE),
                Metric.exact("censored", "Still working", sample.units() - sample.failures(), Unit.NONE));
        return new Result(
                "lifetime",
                "fit",
                "maximum likelihood",
                Result.Status.FINISHED,
                Map.of(),
                metrics,
                List.of(ranking(found, text), parameters(found), models(fits), survival(survival)),
                plots(data, survival, found),
                notes,
                EXPLANATION);
    }

    /** The same as {@code models}, in short and in the words of the language. */
    private static Table ranking(List<Fit.Found> fits, LifetimeText text) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Fit.Found fit : fits) {
            Map<String, Object> row = row(fit);
            row.keySet().retainAll(Set.of("model", "mean", "logLikelihood", "aic"));
            text.of(fit).ifPresent(lifetime -> row.put("lifetime", lifetime));
            rows.add(row);
        }
        return new Table(
                "ranking",
                "Families, best first",
                true,
                List.of(
                        new Column("model", "Model"),
                        new Column("mean", "Mean"),
                        new Column("logLikelihood", "Log-likelihood"),
                        new Column("aic", "AIC"),
                        new Column("lifetime", "In a model")),
                rows);
    }

    private static Table models(List<Fit> fits) {
        List<Column> columns = new ArrayList<>(List.of(new Column("model", "Model")));
        Stream.concat(
                        Stream.of("shape", "scale", "rate", "median", "sigma", "location", "min", "max", "share"),
                        Stream.of("shape", "scale", "rate", "median", "sigma")
                                .flatMap(name -> Stream.of(name + 1, name + 2)))
                .forEach(name -> columns.add(new Column(name, name)));
        columns.addAll(List.of(
                new Column("mean", "Mean"),
                new Column("logLikelihood", "Log-likelihood"),
                new Column("aic", "AIC"),
                new Column("note", "Note")));
        return new Table(
                "models",
                "Models",
                false,
                columns,
                fits.stream().map(Lifetimes::row).toList());
    }

    private static Map<String, Object> row(Fit fit) {
        Map<String, Object> row = new HashMap<>(Map.of("model", fit.model()));
        if (fit instanceof Fit.Found found) {
            found.parameters().forEach(parameter -> row.put(parameter.name(), parameter.value()));
            row.putAll(Double.isFinite(found.mean()) ? Map.of("mean", found.mean()) : Map.of("note", "no finite mean"));
            row.put("logLikelihood", found.logLikelihood());
            row.put("aic", found.aic());
        } else if (fit instanceof Fit.None none) {
            row.put("note", none.reason());
        }
        return row;
    }

    private static Table parameters(List<Fit.Found> fits) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Fit.Found fit : fits) {
            for (Fit.Parameter each : fit.parameters()) {
                each.interval()
                        .ifPresent(interval -> rows.add(Map.of(
                                "model",
                                fit.model(),
                                "parameter",
                                each.name(),
                                "value",
                                each.value(),
                                "low",
                                interval.low(),
                                "high",
                                interval.high())));
            }
        }
        return new Table(
                "intervals",
                "95% intervals",
                false,
                List.of(
                        new Column("model", "Model"),
                        new Column("parameter", "Parameter"),
                        new Column("value", "Estimate"),
                        new Column("low", "Low"),
                        new Column("high", "High")),
                rows);
    }

    private static Table survival(SurvivalEstimate survival) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (SurvivalEstimate.Step step : survival.steps()) {
            Map<String, Object> row = new HashMap<>(
                    Map.of("time", step.time(), "failures", step.failures(), "survival", step.survival()));
            step.atRisk().ifPresent(atRisk -> row.put("atRisk", (long) atRisk));
            rows.add(row);
        }
        return new Table(
                "survival",
                survival.method() + " estimate",
                false,
                List.of(
                        new Column("time", "Time"),
                        new Column("atRisk", "At risk"),
                        new Column("failures", "Failures"),
                        new Column("survival", "Survival")),
                rows);
    }

    private static List<Chart> plots(LifeTable data, SurvivalEstimate survival, List<Fit.Found> fits) {
        List<Chart> plots = new ArrayList<>();
        for (int first = 0; first == 0 || first < fits.size(); first += Rankings.DRAWN_TOGETHER) {
            int end = Math.min(first + Rankings.DRAWN_TOGETHER, fits.size());
            String title = first == 0 ? "The best fits against the data" : "The fits from rank " + (first + 1);
            plots.add(plot(title, data, survival, fits.subList(first, end)));
        }
        return plots;
    }

    private static Plot plot(String title, LifeTable data, SurvivalEstimate survival, List<Fit.Found> fits) {
        double end = Math.max(data.sample().longest(), data.sample().lastFailure());
        List<SurvivalEstimate.Step> steps = survival.steps();
        List<Plot.Point> observed = new ArrayList<>(List.of(point(0, 1)));
        Rankings.drawn(steps.size())
                .mapToObj(steps::get)
                .forEach(step -> observed.add(point(step.time(), step.survival())));
        SurvivalEstimate.Step last = steps.get(steps.size() - 1);
        if (end > last.time()) {
            observed.add(point(end, last.survival()));
        }
        List<Plot.Series> series =
                new ArrayList<>(List.of(new Plot.Series(survival.method(), Plot.Style.STEPS, observed)));
        for (Fit.Found fit : fits) {
            series.add(new Plot.Series(
                    fit.model(),
                    Plot.Style.LINE,
                    IntStream.rangeClosed(0, CURVE_POINTS)
                            .mapToDouble(i -> end * i / CURVE_POINTS)
                            .mapToObj(time -> point(time, fit.survival().applyAsDouble(time)))
                            .toList()));
        }
        return new Plot(
                title,
                "The steps are the " + survival.method() + " estimate, which assumes no family."
                        + (data.sample().bracketed() > 0
                                ? " Each is drawn at the end of the range in which it lies."
                                : "")
                        + " The fits are listed best first.",
                new Plot.Axis(data.unit().isEmpty() ? "Time" : "Time (" + data.unit() + ")", Unit.NONE, false),
                new Plot.Axis("Share surviving", Unit.NONE, false),
                series);
    }

    private static Plot.Point point(double x, double y) {
        return new Plot.Point(x, y, "", Optional.empty());
    }
}
