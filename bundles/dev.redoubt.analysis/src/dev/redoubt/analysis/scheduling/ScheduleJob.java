package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.Omissions;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.SchedulingAnalysis;
import dev.redoubt.model.semantics.SchedulingSetup;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Mission;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.Scheduler;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.Optional;

/** A {@code schedule} analysis, or one point of a Pareto curve. */
public final class ScheduleJob implements Job {
    private final String name;
    private final SchedulingAnalysis analysis;
    private final SchedulingSetup setup;
    private final Display display;

    public ScheduleJob(String name, SchedulingAnalysis analysis, SchedulingSetup setup, boolean units) {
        this.name = name;
        this.analysis = analysis;
        this.setup = setup;
        this.display = Display.of(setup, units);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "schedule";
    }

    @Override
    public String method() {
        return analysis.getMethod().getLiteral();
    }

    @Override
    public void run(ResultBuilder result, int threads, Progress progress) {
        SchedulingProblem problem = Translation.problem(setup);
        Scheduler scheduler = Scheduler.bsh(problem);
        Mission.Plan plan = plan(scheduler, progress);
        result.explain(Explanations.schedule());
        Omissions.ofCrashes(setup.platform()).ifPresent(result::note);
        display.systemCharts(setup).forEach(result::chart);
        Obstacles obstacles = new Obstacles(problem, plan.goal(), display);
        if (plan.outcome() instanceof Outcome.Blocked blocked) {
            result.fallShort(Status.UNREACHABLE, obstacles.describe(blocked));
            result.metric("objective", "GSFR objective", plan.goal().gsfr().orElseThrow(), display.rate());
            result.table(obstacles.table(blocked));
        } else {
            Schedule schedule = plan.outcome() instanceof Outcome.Met met
                    ? met.schedule()
                    : ((Outcome.Missed) plan.outcome()).schedule();
            measure(result, schedule, plan.goal());
            compare(result, schedule, scheduler, plan.goal(), progress);
            new ScheduleTables(problem, schedule, display).all().forEach(result::table);
            ScheduleCharts charts = new ScheduleCharts(problem, schedule, display);
            result.chart(charts.gantt("Schedule"));
            result.chart(charts.blockDiagram());
            checkPeriod(result, schedule);
            if (plan.outcome() instanceof Outcome.Missed missed) {
                result.fallShort(Status.UNREACHABLE, obstacles.describe(missed));
            }
        }
        mission()
                .filter(mission -> plan.goal().gsfr().orElseThrow() < mission.gsfr())
                .ifPresent(mission -> result.note("The objective was tightened from " + display.rateText(mission.gsfr())
                        + ", which is -ln(reliability) / mission time, because the schedule keeps"
                        + " several resources busy"
                        + " at once and would have missed the reliability."));
    }

    private Mission.Plan plan(Scheduler scheduler, Progress progress) {
        Goal limits = Translation.limits(setup);
        Goal goal = setup.objective() instanceof SchedulingSetup.Gsfr gsfr
                ? limits.withGsfr(gsfr.rate().value())
                : limits;
        return mission()
                .map(mission -> mission.plan(scheduler, limits, progress))
                .orElseGet(() -> new Mission.Plan(goal, scheduler.schedule(goal, progress)));
    }

    private Optional<Mission> mission() {
        return setup.objective() instanceof SchedulingSetup.Reliability asked
                ? Optional.of(new Mission(
                        asked.probability(),
                        asked.mission().value(),
                        setup.period().orElse(0)))
                : Optional.empty();
    }

    private void measure(ResultBuilder result, Schedule schedule, Goal goal) {
        Unit time = display.time(schedule.length());
        double iteration = Math.max(setup.period().orElse(0), schedule.length());
        result.metric("length", "Length", schedule.length(), time);
        result.metric("gsfr", "GSFR", schedule.gsfr(), display.rate());
        goal.gsfr().ifPresent(objective -> result.metric("objective", "GSFR objective", objective, display.rate()));
        result.metric("unreliability", "Unreliability of one iteration", schedule.unreliability(), Unit.NONE);
        result.metric(
                "failureRate",
                "Failure rate in operation",
                iteration == 0 ? 0 : schedule.hazard() / iteration,
                display.rate());
        mission()
                .ifPresent(mission -> result.metric(
                        "missionUnreliability",
                        "Unreliability of the mission",
                        mission.unreliability(schedule),
                        Unit.NONE));
        result.metric("utilization", "Utilization", schedule.utilization(), time);
        result.metric("replication", "Mean replicas per task", schedule.replication(), Unit.NONE);
    }

    /** Equations 20 and 21. */
    private static void compare(
            ResultBuilder result, Schedule schedule, Scheduler scheduler, Goal goal, Progress progress) {
        double single = ((Outcome.Met) scheduler.schedule(goal.withoutReplication(), progress.silent()))
                .schedule()
                .length();
        overhead(result, "replicationOverhead", "replication", schedule.length(), single);
        overhead(result, "routingOverhead", "routing", schedule.length(), scheduler.lengthWithoutRouting(schedule));
    }

    private static void overhead(ResultBuilder result, String key, String cause, double length, double baseline) {
        if (baseline > 0 || length == 0) {
            result.metric(
                    key,
                    "Length added by " + cause,
                    length == 0 && baseline == 0 ? 0 : (length - baseline) / baseline,
                    Unit.PERCENT);
        } else {
            result.note("Without " + cause + " the length is 0, so there is no overhead to state.");
        }
    }

    private void checkPeriod(ResultBuilder result, Schedule schedule) {
        setup.period().ifPresent(period -> {
            if (schedule.length() > period * (1 + 1e-12)) {
                result.fallShort(
                        Status.UNREACHABLE,
                        "The schedule takes " + display.timeText(schedule.length()) + ", longer than its period of "
                                + display.timeText(period) + ".");
            }
        });
    }
}
