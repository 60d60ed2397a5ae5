package dev.redoubt.fitting.growth;

import dev.redoubt.core.Progress;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion.Estimator;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.result.Table.Column;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The tables that set the fitted models side by side. */
final class FitTables {
    private static final Column MODEL = new Column("model", "Model");
    private static final Column AIC = new Column("aic", "AIC");
    private static final Column RANK = new Column("predictionRank", "Prediction rank");
    private static final Column NOTE = new Column("note", "Note");

    private final List<ModelFit> fits;
    private final TimeScale scale;
    private final List<DerivedQuantity> forecasts;

    /** Takes the fits by ascending AIC, and the further testing if there is a target. */
    FitTables(List<ModelFit> fits, TimeScale scale, Optional<DerivedQuantity> further) {
        this.fits = fits;
        this.scale = scale;
        this.forecasts = Stream.concat(
                        Stream.of(DerivedQuantity.REMAINING_FAULTS, DerivedQuantity.FAILURE_RATE, DerivedQuantity.MTTF),
                        further.stream())
                .toList();
    }

    /** The same as {@code models}, narrow enough for a terminal. */
    Table ranking() {
        List<Column> columns = new ArrayList<>(List.of(MODEL, AIC, RANK));
        forecasts.stream()
                .filter(figure -> !figure.equals(DerivedQuantity.FAILURE_RATE))
                .map(scale::column)
                .forEach(columns::add);
        List<Map<String, Object>> rows = fits.stream()
                .filter(fit -> fit.estimate.best().isPresent())
                .map(this::row)
                .toList();
        return table("ranking", "Models, best first", true, columns, rows);
    }

    Table models() {
        List<Column> columns = new ArrayList<>(List.of(MODEL, new Column("logLikelihood", "Log-likelihood"), AIC));
        columns.addAll(List.of(new Column("predictionError", "Prediction error"), RANK));
        Stream.concat(forecasts.stream(), DerivedQuantity.PARAMETERS.stream())
                .map(scale::column)
                .forEach(columns::add);
        columns.add(NOTE);
        return table(
                "models", "Models", false, columns, fits.stream().map(this::row).toList());
    }

    /** The error-removal models by each estimator. */
    Table removal(BiFunction<GrowthModel, Estimator, Optimum> estimates, double failures) {
        List<Column> columns = new ArrayList<>(List.of(MODEL, new Column("method", "Method")));
        Stream.concat(
                        Stream.of(
                                DerivedQuantity.TOTAL_FAULTS,
                                DerivedQuantity.HAZARD,
                                DerivedQuantity.REMOVAL_RATE,
                                DerivedQuantity.REMOVAL_END,
                                DerivedQuantity.DECAY),
                        forecasts.stream())
                .map(scale::column)
                .forEach(columns::add);
        columns.add(NOTE);
        List<Map<String, Object>> rows = new ArrayList<>();
        for (GrowthModel model :
                Stream.of(GrowthModel.values()).filter(GrowthModel::isRemoval).toList()) {
            for (Estimator estimator : Estimator.values()) {
                Optimum estimate = estimates.apply(model, estimator);
                Map<String, Object> row = row(model, estimate);
                row.put("method", estimator.label());
                estimate.best()
                        .filter(curve -> curve.totalFaults() < failures * (1 - 1e-9))
                        .ifPresent(curve -> row.put("note", "fewer faults than were found"));
                rows.add(row);
            }
        }
        return table("removal", "Error-removal models, by method", false, columns, rows);
    }

    /** A row has its own unit, so its values are in that unit. An end that is missing is unbounded. */
    Table intervals(Progress progress) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (ModelFit fit : fits) {
            progress.report("intervals", (double) fits.indexOf(fit) / fits.size());
            fit.estimate
                    .best()
                    .ifPresent(curve -> figures(fit.model)
                            .filter(figure -> !figure.equals(DerivedQuantity.MTTF) && Double.isFinite(figure.of(curve)))
                            .forEach(figure -> rows.add(interval(fit, figure, curve))));
        }
        return new Table(
                "intervals",
                "95% intervals, each if its model is right",
                false,
                List.of(
                        MODEL,
                        new Column("figure", "Figure"),
                        new Column("value", "Estimate"),
                        new Column("low", "Low"),
                        new Column("high", "High, if bounded"),
                        new Column("unit", "Unit")),
                rows);
    }

    private Map<String, Object> interval(ModelFit fit, DerivedQuantity figure, GrowthCurve curve) {
        Unit unit = scale.unit(figure.timePower());
        Metric.Interval range = fit.interval(figure).orElseThrow();
        Map<String, Object> row = new HashMap<>(Map.of("model", fit.model.label(), "figure", figure.key()));
        Map.of("value", figure.of(curve), "low", range.low(), "high", range.high())
                .forEach((key, value) -> {
                    double amount = unit.fromBase(scale.value(value, figure.timePower()));
                    if (Double.isFinite(amount)) {
                        row.put(key, amount);
                    }
                });
        if (!unit.equals(Unit.NONE)) {
            row.put("unit", unit.symbol());
        }
        return row;
    }

    private Map<String, Object> row(ModelFit fit) {
        Map<String, Object> row = row(fit.model, fit.estimate);
        if (fit.estimate.best().isPresent()) {
            row.put("logLikelihood", fit.logLikelihood());
            row.put("aic", fit.aic());
        }
        fit.predictionError.ifPresent(error -> {
            row.put("predictionError", error);
            row.put(
                    "predictionRank",
                    1
                            + fits.stream()
                                    .filter(other -> other.predictionError.orElse(error) < error)
                                    .count());
        });
        return row;
    }

    private Map<String, Object> row(GrowthModel model, Optimum estimate) {
        Map<String, Object> row = new HashMap<>(Map.of("model", model.label()));
        estimate.best().ifPresent(curve -> figures(model).forEach(figure -> scale.put(row, figure, curve)));
        estimate.obstacle().ifPresent(reason -> row.put("note", reason));
        return row;
    }

    private Stream<DerivedQuantity> figures(GrowthModel model) {
        return Stream.concat(DerivedQuantity.parameters(model).stream(), forecasts.stream());
    }

    private static Table table(
            String key, String title, boolean summary, List<Column> columns, List<Map<String, Object>> rows) {
        rows.forEach(
                row -> row.keySet().retainAll(columns.stream().map(Column::key).toList()));
        return new Table(key, title, summary, columns, rows);
    }
}
