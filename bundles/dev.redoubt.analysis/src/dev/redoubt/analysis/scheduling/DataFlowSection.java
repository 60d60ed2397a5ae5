package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.units.Unit;
import dev.redoubt.scheduling.Replay;
import dev.redoubt.scheduling.Replay.Cause;
import dev.redoubt.scheduling.Replay.SinglePoint;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.List;

/** What following a schedule's data shows: its single points of failure, and how often it fails under faults. */
final class DataFlowSection {
    /** So many half-widths of a 95 % interval are six standard errors, which chance does not explain. */
    private static final double BEYOND_CHANCE = 3;

    private static final double ROUNDING = 1 + 1e-9;

    private final SchedulingProblem problem;
    private final Schedule schedule;
    private final Display display;
    private final Replay replay;

    DataFlowSection(SchedulingProblem problem, Schedule schedule, Display display) {
        this.problem = problem;
        this.schedule = schedule;
        this.display = display;
        replay = new Replay(problem, schedule);
    }

    void addSinglePoints(ResultBuilder result, Progress progress) {
        List<SinglePoint> points = replay.singlePoints(progress);
        result.metric("singlePoints", "Single points of permanent failure", points.size(), Unit.NONE);
        TableBuilder table = new TableBuilder("singlePoints", "Single points of permanent failure")
                .column("resource", "Resource")
                .column("kind", "Kind")
                .column("reason", "Why, for example");
        for (SinglePoint point : points) {
            boolean link = point.cause() == Cause.CARRIES;
            table.row(
                    link
                            ? problem.links().get(point.resource()).name()
                            : problem.processors().get(point.resource()).name(),
                    link ? "link" : "processor",
                    reason(point));
        }
        if (!points.isEmpty()) {
            result.table(table.build());
        }
    }

    void addReplay(
            ResultBuilder result, long iterations, long seed, int threads, ExecutionSite site, Progress progress) {
        Estimate seen = replay.unreliability(iterations, seed, threads, site, progress);
        result.explain(List.of(Explanations.replay()));
        result.metric(seen.asMetric("replayedUnreliability", "Unreliability in the replay", Unit.NONE));
        if (seen.high() < 1) {
            result.metric(new Estimate(rate(seen.value()), rate(seen.low()), rate(seen.high()))
                    .asMetric("replayedGsfr", "GSFR in the replay", display.rate()));
        } else {
            result.note("So many iterations fail in the replay that it gives no bound on the GSFR.");
        }
        double reported = schedule.unreliability() * ROUNDING;
        if (seen.value() - BEYOND_CHANCE * (seen.value() - seen.low()) > reported) {
            result.fallShort(
                    Status.FAILED,
                    "The replay fails more often than the block diagram allows. That is a defect in Redoubt: do not"
                            + " use these figures.");
        } else if (seen.low() > reported) {
            result.note("The replay's interval lies just above the reported unreliability. Chance does that in up to"
                    + " one run of 40: replay more times, or with another seed.");
        }
    }

    private double rate(double unreliability) {
        return unreliability == 0 ? 0 : -Math.log1p(-unreliability) / schedule.utilization();
    }

    private String reason(SinglePoint point) {
        return switch (point.cause()) {
            case RUNS -> "runs " + task(point.subject()) + ", which has no spare replica";
            case ROUTES ->
                "holds the routing operation of "
                        + task(problem.flows().get(point.subject()).source()) + " -> "
                        + task(problem.flows().get(point.subject()).target());
            case FEEDS, CARRIES -> "too many replicas of " + task(point.subject()) + " depend on it";
        };
    }

    private String task(int task) {
        return problem.tasks().get(task).name();
    }
}
