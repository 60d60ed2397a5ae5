package dev.redoubt.analysis.study;

import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.analysis.study.Point.Outcome;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.feed.MetricKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The settings, metrics and outcomes of a study's finished points, by column. Each point is a row. */
final class Readout {
    private final StudyDesign design;
    private final Journal journal;
    private final int[] points;
    private final Outcome[] outcomes;
    private final Map<String, Series> parameters = new LinkedHashMap<>();
    private final Map<MetricKey, Series> metrics = new LinkedHashMap<>();
    private final List<List<Verdict>> verdicts = new ArrayList<>();
    private final Map<List<Verdict>, List<Verdict>> distinctVerdicts = new HashMap<>();
    private final Map<List<String>, Map.Entry<String, Omission>> omissions = new LinkedHashMap<>();
    /** The rows at which an omission first came up. */
    private final List<Integer> firstRows = new ArrayList<>();

    private @Nullable Series cost;

    Readout(StudyDesign design, Journal journal, int[] points) {
        this.design = design;
        this.journal = journal;
        this.points = points;
        outcomes = new Outcome[points.length];
        for (int row = 0; row < points.length; row++) {
            read(row);
        }
    }

    int rows() {
        return points.length;
    }

    Outcome outcome(int row) {
        return outcomes[row];
    }

    IntStream rowsWhere(Predicate<Outcome> test) {
        return IntStream.range(0, rows()).filter(row -> test.test(outcomes[row]));
    }

    /** Whether the points were judged against any requirement. */
    boolean isJudged() {
        return !verdicts.isEmpty() && !verdicts.get(0).isEmpty();
    }

    /** Every point judges the same requirements, in the same order. */
    List<Verdict> verdicts(int row) {
        return verdicts.get(row);
    }

    /** The same with the requirements' texts and the evidence. */
    List<Judgement> judgements(int row) {
        return design.judgements(points[row], point(row, false).results());
    }

    /** What one of the requirements that the points judge leaves out on purpose, at any of them. */
    List<String> exclusions(int requirement) {
        return firstRows.stream()
                .flatMap(row -> judgements(row).get(requirement).exclusions().stream())
                .distinct()
                .toList();
    }

    Point point(int row, boolean withTables) {
        return journal.get(points[row], withTables);
    }

    String describe(int row) {
        return design.describe(points[row]);
    }

    List<Series> parameters() {
        return List.copyOf(parameters.values());
    }

    Set<MetricKey> keys() {
        return metrics.keySet();
    }

    /** Empty if no point has the metric. */
    Optional<Series> metric(MetricKey key) {
        return Optional.ofNullable(metrics.get(key));
    }

    Optional<Series> cost() {
        return Optional.ofNullable(cost);
    }

    /** What any point leaves out, each with the name of its analysis, and with ranges that span all points. */
    Collection<Map.Entry<String, Omission>> omissions() {
        return omissions.values();
    }

    /** Every metric at every point, with the ends of its interval. */
    Table table() {
        return table("points", "Every metric at every point", false, metrics.values());
    }

    /** The same for a few metrics, for people. */
    Table overview(List<Series> shown) {
        return table("overview", "Points", true, shown);
    }

    private void read(int row) {
        Point point = point(row, false);
        outcomes[row] = point.outcome();
        verdicts.add(distinctVerdicts.computeIfAbsent(point.verdicts(), same -> same));
        design.settings(points[row])
                .forEach((name, value) -> parameters
                        .computeIfAbsent(name, key -> new Series(key, value.unit(), rows()))
                        .set(row, value.value(), Optional.empty()));
        int known = omissions.size();
        for (Result result : point.results()) {
            result.omissions()
                    .forEach(each -> omissions.merge(
                            List.of(result.name(), each.feature(), each.subject()),
                            Map.entry(result.name(), each),
                            (earlier, later) ->
                                    Map.entry(result.name(), earlier.getValue().joined(each))));
            for (Metric metric : result.metrics()) {
                metrics.computeIfAbsent(
                                new MetricKey(result.name(), metric.key()),
                                key -> new Series(key.label(), metric.unit(), rows()))
                        .set(row, metric.value(), metric.interval());
            }
        }
        if (omissions.size() > known) {
            firstRows.add(row);
        }
        if (point.cost().isPresent()) {
            Metric spent = point.cost().get();
            cost = cost == null ? new Series("cost", spent.unit(), rows()) : cost;
            cost.set(row, spent.value(), spent.interval());
        }
    }

    private Table table(String key, String title, boolean brief, Collection<Series> chosen) {
        Columns columns = new Columns(new TableBuilder(key, title));
        // Parameters come first, so that theirs are the plain names should another column want the same.
        parameters.values().forEach(series -> columns.add(series, false));
        cost().ifPresent(series -> columns.add(series, !brief));
        chosen.forEach(series -> columns.add(series, !brief || isVague(series)));
        if (!brief || isJudged() || !Arrays.stream(outcomes).allMatch(Outcome.MET::equals)) {
            columns.add(
                    "outcome",
                    Unit.NONE,
                    row -> outcomes[row] == Outcome.MET && !isJudged() ? "finished" : outcomes[row].label());
        }
        if (!brief) {
            columns.add("point", Unit.NONE, row -> row);
        }
        List<IntFunction<@Nullable Object>> cells = new ArrayList<>(columns.cells.values());
        IntStream.range(0, rows())
                .forEach(row -> columns.table.rowOf(column -> cells.get(column).apply(row)));
        return brief ? columns.table.buildSummary() : columns.table.build();
    }

    /** Whether its intervals would show in the digits that people read. */
    boolean isVague(Series series) {
        return IntStream.range(0, rows())
                .anyMatch(row -> series.high(row) - series.low(row) > 1e-5 * Math.abs(series.value(row)));
    }

    private static final class Columns {
        final TableBuilder table;
        final Map<String, IntFunction<@Nullable Object>> cells = new LinkedHashMap<>();

        Columns(TableBuilder table) {
            this.table = table;
        }

        void add(Series series, boolean withIntervals) {
            add(series.key(), series.unit(), row -> finite(series.value(row)));
            if (withIntervals && series.hasIntervals()) {
                add(series.key() + ".low", series.unit(), row -> finite(series.low(row)));
                add(series.key() + ".high", series.unit(), row -> finite(series.high(row)));
            }
        }

        void add(String wanted, Unit unit, IntFunction<@Nullable Object> cell) {
            String key = wanted;
            while (cells.containsKey(key)) {
                key += "_";
            }
            cells.put(key, cell);
            table.column(key, key, unit);
        }

        private static @Nullable Double finite(double value) {
            return Double.isFinite(value) ? value : null;
        }
    }
}
