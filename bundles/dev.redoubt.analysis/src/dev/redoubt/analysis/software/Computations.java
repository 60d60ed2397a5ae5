package dev.redoubt.analysis.software;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.software.Checkpointing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The completion time, the availability and the best checkpoint interval of the computations in some designs. */
final class Computations {
    private static final int MOST_CURVES = 6;
    private static final int POINTS_EACH_SIDE = 30;
    private static final double SPAN = 30;
    private static final double TALLEST = 3;

    private final Design first;
    private final List<Computation> all;
    private final Dimension time;

    Computations(List<Evaluated> designs, Dimension time) {
        this.time = time;
        first = designs.get(0).design();
        all = designs.stream()
                .flatMap(each -> each.design().blocks().stream())
                .filter(Computation.class::isInstance)
                .map(Computation.class::cast)
                .distinct()
                .toList();
    }

    void addTo(ResultBuilder result, SchemeSolver solver, Progress progress) {
        if (all.isEmpty()) {
            return;
        }
        Unit whole = Units.natural(time, all.get(0).work());
        List<Computation> saved = all.stream()
                .filter(each -> each.checkpointTime().isPresent()
                        && Double.isFinite(Checkpointing.best(each).completionTime()))
                .toList();
        Unit between = saved.isEmpty()
                ? whole
                : Units.natural(time, Checkpointing.best(saved.get(0)).interval());
        if (first.block(first.top()) instanceof Computation top) {
            Estimate mean = solver.completionTime(top, progress).within(top.work(), Double.MAX_VALUE);
            result.metric(mean.asMetric("completionTime", "Mean time to complete the work", whole));
            result.metric(new Estimate(top.work() / mean.value(), top.work() / mean.high(), top.work() / mean.low())
                    .asMetric("availability", "Share of that time in useful work", Unit.NONE));
            if (top.checkpointTime().isPresent()) {
                result.metric(
                        "bestInterval",
                        "Best checkpoint interval",
                        Checkpointing.best(top).interval(),
                        between);
            }
        }
        addTable(result, whole, between, !solver.isExact());
        if (!saved.isEmpty()) {
            List<Plot.Series> series = new ArrayList<>();
            List<Plot.Point> optima = new ArrayList<>();
            // Computations that differ only in their intervals have one curve.
            Map<List<Plot.Point>, String> names = new LinkedHashMap<>();
            for (Computation each : saved.subList(0, Math.min(MOST_CURVES, saved.size()))) {
                Checkpointing best = Checkpointing.best(each);
                names.merge(curve(each, best), each.name(), (earlier, later) -> earlier + ", " + later);
                optima.add(new Plot.Point(best.interval(), best.completionTime(), each.name(), Optional.empty()));
            }
            names.forEach((points, name) -> series.add(new Plot.Series(name, Plot.Style.LINE, points)));
            optima.sort(Comparator.comparingDouble(Plot.Point::x));
            series.add(new Plot.Series("Best interval", Plot.Style.POINTS, optima));
            result.chart(new Plot(
                    "Completion time by checkpoint interval",
                    "To the left checkpoints cost too much, to the right lost work does. Each point divides the work"
                            + " evenly, and is computed exactly.",
                    new Plot.Axis("Work between checkpoints", between, true),
                    new Plot.Axis("Mean completion time", whole, false),
                    series));
        }
    }

    private void addTable(ResultBuilder result, Unit whole, Unit between, boolean simulated) {
        TableBuilder table = new TableBuilder(
                        "computations", simulated ? "Computations, computed exactly" : "Computations")
                .column("computation", "Computation")
                .column("interval", "Interval", between)
                .column("checkpoints", "Checkpoints")
                .column("completionTime", "Completion", whole)
                .column("availability", "Availability")
                .column("bestInterval", "Best interval", between)
                .column("bestCompletionTime", "Completion then", whole);
        for (Computation each : all) {
            Checkpointing own = Checkpointing.of(each);
            Checkpointing best = Checkpointing.best(each);
            boolean saves = each.checkpointTime().isPresent();
            table.row(
                    each.name(),
                    saves ? own.interval() : null,
                    own.checkpoints(),
                    finite(own.completionTime()),
                    own.availability(),
                    saves ? best.interval() : null,
                    saves ? finite(best.completionTime()) : null);
        }
        result.table(table.buildSummary());
    }

    /** A computation that never ends is no obstacle to a design that never runs it. */
    private static @Nullable Double finite(double time) {
        return Double.isFinite(time) ? time : null;
    }

    private static List<Plot.Point> curve(Computation computation, Checkpointing best) {
        return IntStream.rangeClosed(-POINTS_EACH_SIDE, POINTS_EACH_SIDE)
                .mapToDouble(step -> (best.checkpoints() + 1) * StrictMath.pow(SPAN, (double) -step / POINTS_EACH_SIDE))
                .map(segments -> computation.work() / Math.max(1, Math.rint(segments)))
                .distinct()
                .mapToObj(interval -> new Plot.Point(
                        interval, Checkpointing.of(computation.every(interval)).completionTime(), "", Optional.empty()))
                .filter(point -> point.y() <= TALLEST * best.completionTime())
                .toList();
    }
}
