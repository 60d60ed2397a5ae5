package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.OwnWork;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.SchedulingMethod;
import dev.redoubt.scheduling.Effort;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.ParetoCurve;
import dev.redoubt.scheduling.ParetoCurve.Gap;
import dev.redoubt.scheduling.ParetoCurve.Point;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.Scheduler;
import dev.redoubt.scheduling.SchedulingProblem;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A {@code pareto} analysis. */
final class ParetoJob implements Job {
    private final String name;
    private final SchedulingSetup setup;
    private final Display display;
    private final List<Double> objectives;
    private final long seed;

    ParetoJob(String name, SchedulingSetup setup, boolean units, long seed) {
        this.seed = seed;
        this.name = name;
        this.setup = setup;
        this.display = Display.of(setup, units);
        SchedulingSetup.GsfrRange range = (SchedulingSetup.GsfrRange) setup.objective();
        this.objectives =
                ParetoCurve.objectives(range.first().value(), range.last().value(), range.points());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "pareto";
    }

    @Override
    public String method() {
        return setup.options().method().getLiteral();
    }

    @Override
    public Optional<Job> part(int index) {
        if (index >= objectives.size()) {
            return Optional.empty();
        }
        SchedulingSetup.Gsfr objective = new SchedulingSetup.Gsfr(new Quantity(objectives.get(index), display.rate()));
        return Optional.of(new ScheduleJob(pointName(index), setup.with(objective), display.units(), seed));
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        SchedulingProblem problem = Translation.problem(setup);
        SchedulingMethod method = setup.options().method();
        Scheduler scheduler =
                Translation.scheduler(setup, problem, new Effort(setup.options().budget(), seed));
        // A search is too slow to repeat for every chart, so its schedules stay for as long as there is room.
        Map<Integer, SoftReference<Schedule>> kept = new ConcurrentHashMap<>();
        ParetoCurve curve = ParetoCurve.of(
                scheduler, Translation.limits(setup), objectives, threads, progress, (schedule, index) -> {
                    if (method != SchedulingMethod.BSH && result.isShown()) {
                        kept.put(index, new SoftReference<>(schedule));
                    }
                });

        Explanations.failSilence(setup).ifPresent(result::note);
        OwnWork.everyTaskCounts(setup.system()).ifPresent(result::note);
        if (setup.options().plansForRisks()) {
            result.note("Each point meets its objective under the shared risks too.");
        }
        if (result.isShown()) {
            result.explain(Explanations.pareto(method, setup));
            display.systemCharts(setup).forEach(result::chart);
        }
        result.metric("reached", "Objectives reached", curve.points().size(), Unit.NONE);
        double shortest =
                curve.points().stream().mapToDouble(Point::length).min().orElse(0);
        Unit time = display.time(shortest);
        result.table(points(
                curve,
                time,
                point -> scheduler.lowerBound(Translation.limits(setup).withGsfr(point.objective()), progress)));
        if (!curve.points().isEmpty()) {
            double lowest =
                    curve.points().stream().mapToDouble(Point::gsfr).min().orElseThrow();
            result.metric("shortestLength", "Shortest length", shortest, time);
            result.metric("lowestGsfr", "Lowest GSFR", lowest, display.rate());
            if (result.isShown()) {
                result.chart(plot(curve, time, lowest > 0, point -> gantt(problem, scheduler, point, kept)));
            }
        }
        if (!curve.gaps().isEmpty()) {
            reportGaps(result, problem, curve);
        }
    }

    private Table points(ParetoCurve curve, Unit time, ToDoubleFunction<Point> lowerBound) {
        TableBuilder table = new TableBuilder("points", "Points")
                .column("point", "Point")
                .column("objective", "Objective", display.rate())
                .column("gsfr", "GSFR", display.rate())
                .column("length", "Length", time)
                .column("lowerBound", "Lower bound", time)
                .column("replication", "Mean replicas")
                .column("dominated", "Dominated");
        for (Point point : curve.points()) {
            table.row(
                    point.index(),
                    point.objective(),
                    point.gsfr(),
                    point.length(),
                    lowerBound.applyAsDouble(point),
                    point.replication(),
                    curve.isDominated(point));
        }
        return table.buildSummary();
    }

    private void reportGaps(ResultBuilder result, SchedulingProblem problem, ParetoCurve curve) {
        TableBuilder table = new TableBuilder("unreachable", "Objectives that cannot be reached")
                .column("point", "Point")
                .column("objective", "Objective", display.rate())
                .column("task", "Task in the way")
                .column("bestRate", "Its best rate", display.rate())
                .column("missed", "What is missed");
        for (Gap gap : curve.gaps()) {
            table.row(
                    gap.index(),
                    gap.objective(),
                    problem.tasks().get(gap.task()).name(),
                    gap.bestRate(),
                    switch (gap.shortfall()) {
                        case OBJECTIVE -> "objective";
                        case RISKS -> "objective under risks";
                        case TASK_RATE -> "task's rate";
                        case DEADLINE -> "deadline";
                    });
        }
        result.table(table.build());
        Gap loosest = Collections.max(curve.gaps(), Comparator.comparingDouble(Gap::objective));
        String task = "task '" + problem.tasks().get(loosest.task()).name() + "'";
        String obstacle = switch (loosest.shortfall()) {
            case OBJECTIVE, TASK_RATE -> task + " reaches " + display.rateText(loosest.bestRate()) + " at best.";
            case RISKS -> "the shared risks are in the way.";
            case DEADLINE -> task + " misses its deadline.";
        };
        String reason = curve.gaps().size() + " of the " + objectives.size() + " objectives cannot be reached. At "
                + display.rateText(loosest.objective()) + ", " + obstacle;
        if (curve.points().isEmpty()) {
            result.fallShort(Status.UNREACHABLE, reason);
        } else {
            result.note(reason);
        }
    }

    private Plot plot(ParetoCurve curve, Unit time, boolean logarithmic, Function<Point, Chart> detail) {
        Function<Boolean, List<Plot.Point>> select = dominated -> curve.points().stream()
                .filter(point -> curve.isDominated(point) == dominated)
                .sorted(Comparator.comparingDouble(Point::gsfr))
                .map(point -> new Plot.Point(
                        point.gsfr(), point.length(), label(point), Optional.of(() -> detail.apply(point))))
                .toList();
        return new Plot(
                "Pareto curve",
                "What each failure rate costs in length. No other schedule found beats a point on the line in both.",
                new Plot.Axis("GSFR", display.rate(), logarithmic),
                new Plot.Axis("Length", time, false),
                List.of(
                        new Plot.Series("Not dominated", Plot.Style.STEPS, select.apply(false)),
                        new Plot.Series("Dominated", Plot.Style.POINTS, select.apply(true))));
    }

    private Chart gantt(
            SchedulingProblem problem, Scheduler scheduler, Point point, Map<Integer, SoftReference<Schedule>> kept) {
        Schedule schedule = Optional.ofNullable(kept.get(point.index()))
                .map(SoftReference::get)
                .orElseGet(() -> ((Outcome.Met) scheduler.schedule(
                                Translation.limits(setup).withGsfr(point.objective()), Progress.NONE))
                        .schedule());
        return new ScheduleCharts(problem, schedule, display).gantt("Schedule of " + label(point));
    }

    private String label(Point point) {
        return pointName(point.index()) + ", objective " + display.rateText(point.objective());
    }

    private String pointName(int index) {
        return name() + "[" + index + "]";
    }
}
