package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.OwnWork;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.Progress;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.SchedulingMethod;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Effort;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.LengthLimit;
import dev.redoubt.scheduling.Mission;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.Scheduler;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.Optional;
import java.util.OptionalLong;

/** A {@code schedule} analysis, or one point of a Pareto curve. */
final class ScheduleJob implements Job {
    /** The baseline without replication is the easier problem, and gets the budget divided by this. */
    private static final int BASELINE_DISCOUNT = 8;

    private final String name;
    private final SchedulingMethod method;
    private final SchedulingSetup setup;
    private final Display display;
    private final Effort effort;

    ScheduleJob(String name, SchedulingSetup setup, boolean units, long seed) {
        this.name = name;
        this.method = setup.options().method();
        this.setup = setup;
        this.display = Display.of(setup, units);
        this.effort = new Effort(setup.options().budget(), seed);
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
        return method.getLiteral();
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        SchedulingProblem problem = Translation.problem(setup);
        Scheduler scheduler = Translation.scheduler(setup, problem, effort);
        Mission.Plan plan = plan(scheduler, progress);
        Explanations.failSilence(setup).ifPresent(result::note);
        OwnWork.everyTaskCounts(setup.system()).ifPresent(result::note);
        if (result.isShown()) {
            result.explain(Explanations.schedule(method, setup));
            display.systemCharts(setup).forEach(result::chart);
        }
        if (setup.system().mission().isPresent() && !setup.system().mission().equals(setup.mission())) {
            result.note("The mission here is that of the objective, "
                    + display.timeText(setup.mission().orElseThrow()) + ", and not the system's.");
        }
        Obstacles obstacles = new Obstacles(problem, plan.goal(), display);
        if (plan.outcome() instanceof Outcome.Blocked blocked) {
            result.fallShort(Status.UNREACHABLE, obstacles.describe(blocked));
            result.metric("objective", "GSFR objective", plan.goal().gsfr().orElseThrow(), display.rate());
            result.table(obstacles.table(blocked.task(), blocked.bestRate(), blocked.replicas()));
        } else {
            Schedule schedule = ((Outcome.Scheduled) plan.outcome()).schedule();
            result.setOutput(new ScheduleOutput(problem, schedule));
            ScheduleTables tables =
                    new ScheduleTables(problem, schedule, display.rate(), display.time(schedule.length()));
            double bound = scheduler.lowerBound(boundingGoal(plan, schedule), progress);
            measureTime(result, schedule, bound, tables);
            measureFailure(result, schedule, plan.goal(), tables);
            compare(result, problem, schedule, scheduler, plan.goal(), progress);
            tables.all().forEach(result::table);
            if (result.isShown()) {
                ScheduleCharts charts = new ScheduleCharts(problem, schedule, display);
                result.chart(charts.gantt("Schedule"));
                result.chart(charts.blockDiagram());
            }
            checkLength(result, schedule, bound);
            if (plan.outcome() instanceof Outcome.Missed missed) {
                result.fallShort(Status.UNREACHABLE, obstacles.describe(missed));
                if (missed.shortfall() == Outcome.Shortfall.OBJECTIVE
                        || missed.shortfall() == Outcome.Shortfall.TASK_RATE) {
                    Block block = schedule.blockOf(missed.task());
                    result.table(obstacles.table(missed.task(), block.gsfr(), block.branches()));
                }
            }
            Optional<RiskSection> risks = problem.risks().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Translation.horizon(setup))
                            .map(horizon -> new RiskSection(
                                    problem, scheduler.underRisks(schedule, horizon, progress), horizon, display));
            risks.ifPresent(section -> section.addTo(result, plan.goal()));
            DataFlowSection evidence = new DataFlowSection(problem, schedule, display);
            evidence.addSinglePoints(result, progress);
            setup.options()
                    .replays()
                    .ifPresent(count -> evidence.addReplay(result, count, effort.seed(), threads, site, progress));
            risks.ifPresent(section -> result.omit(section.omission(setup, schedule, result.metrics())));
            omitLateness(result, schedule, tables);
        }
        mission()
                .ifPresent(mission ->
                        noteChange(result, mission.gsfr(), plan.goal().gsfr().orElseThrow()));
    }

    /** An iteration that is late has failed too, and this one is late every time. */
    private void omitLateness(ResultBuilder result, Schedule schedule, ScheduleTables tables) {
        if (tables.slack().orElse(0) < 0
                || setup.period().stream().anyMatch(period -> !new LengthLimit(period).admits(schedule))) {
            result.omit(new Omission(
                    Feature.DEADLINES.words(),
                    "the lateness of this schedule",
                    "Relax its period or its deadlines.",
                    false,
                    Trend.ranges(
                            result.metrics(),
                            metric -> SchedulingKind.FAILURE_METRICS.contains(metric)
                                            || SchedulingKind.RISK_METRICS.contains(metric)
                                    ? Trend.RISES
                                    : Trend.NONE)));
        }
    }

    private void noteChange(ResultBuilder result, double usual, double used) {
        if (used != usual) {
            result.note("The objective was " + (used < usual ? "tightened" : "loosened") + " from "
                    + display.rateText(usual) + ", which is -ln(reliability) / mission time, because "
                    + (used < usual
                            ? "that counts by the clock, and the schedule would have missed the reliability."
                            : "no schedule that fits was found for that. This one idles for part of its"
                                    + " period, and is reliable enough."));
        }
    }

    private Mission.Plan plan(Scheduler scheduler, Progress progress) {
        Goal limits = Translation.limits(setup);
        if (setup.objective() instanceof SchedulingSetup.LowestGsfr lowest) {
            double length = Math.min(lowest.maxLength(), setup.period().orElse(lowest.maxLength()));
            return new Mission.Plan(limits, new LengthLimit(length).safest(scheduler, limits, progress));
        }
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

    /**
     * The goal whose schedules this one is to be compared with. A missed objective is none that it could be held to.
     */
    private Goal boundingGoal(Mission.Plan plan, Schedule schedule) {
        if (plan.outcome() instanceof Outcome.Missed) {
            return Translation.limits(setup);
        }
        boolean inverse = setup.objective() instanceof SchedulingSetup.LowestGsfr;
        return inverse
                        && schedule.gsfr() > 0
                        && new LengthLimit(((SchedulingSetup.LowestGsfr) setup.objective()).maxLength())
                                .admits(schedule)
                ? plan.goal().withGsfr(schedule.gsfr())
                : plan.goal();
    }

    private void measureTime(ResultBuilder result, Schedule schedule, double bound, ScheduleTables tables) {
        Unit time = tables.time();
        // The two are summed in different orders, so a bound that is reached may differ in its last digits.
        double shown = Math.abs(bound - schedule.length()) <= 1e-11 * bound ? schedule.length() : bound;
        result.metric("length", "Length", schedule.length(), time);
        result.metric("lowerBound", "Lower bound on the length", shown, time);
        double gap = shown == schedule.length() ? 0 : 1 - shown / schedule.length();
        result.metric("gap", "Gap to the lower bound", gap, Unit.PERCENT);
        tables.slack().ifPresent(slack -> result.metric("slack", "Least slack to a deadline", slack, time));
    }

    private void measureFailure(ResultBuilder result, Schedule schedule, Goal goal, ScheduleTables tables) {
        double iteration = Math.max(setup.period().orElse(0), schedule.length());
        result.metric("gsfr", "GSFR", schedule.gsfr(), display.rate());
        goal.gsfr().ifPresent(objective -> result.metric("objective", "GSFR objective", objective, display.rate()));
        result.metric(
                "worstTaskGsfr",
                "GSFR of the least reliable task",
                tables.weakest().gsfr(),
                display.rate());
        result.metric("unreliability", "Unreliability of one iteration", schedule.unreliability(), Unit.NONE);
        result.metric(
                "failureRate",
                "Failure rate in operation",
                iteration == 0 ? 0 : schedule.hazard() / iteration,
                display.rate());
        setup.mission()
                .ifPresent(mission -> result.metric(
                        "missionUnreliability",
                        "Unreliability of the mission",
                        Translation.overMission(setup, schedule, schedule.hazard()),
                        Unit.NONE));
        result.metric("utilization", "Utilization", schedule.utilization(), tables.time());
        result.metric("replication", "Mean replicas per task", schedule.replication(), Unit.NONE);
    }

    /** Equations 20 and 21. */
    private void compare(
            ResultBuilder result,
            SchedulingProblem problem,
            Schedule schedule,
            Scheduler scheduler,
            Goal goal,
            Progress progress) {
        double single = schedule.length();
        boolean bsh = method == SchedulingMethod.BSH;
        if (bsh || schedule.replication() > 1 || Translation.votes(setup)) {
            Effort less = new Effort(OptionalLong.of(effort.stepsFor(problem) / BASELINE_DISCOUNT), effort.seed());
            // BSH knows no demands but deadlines, and does not aim at those, so its routes can serve again.
            Scheduler plain = bsh ? scheduler : Scheduler.best(Translation.undemanding(setup), less);
            single = ((Outcome.Scheduled) plain.schedule(goal.withoutReplication(), progress.silent()))
                    .schedule()
                    .length();
        }
        overhead(result, "replicationOverhead", "replication", schedule.length(), single);
        if (bsh) {
            overhead(result, "routingOverhead", "routing", schedule.length(), scheduler.lengthWithoutRouting(schedule));
        }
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

    private void checkLength(ResultBuilder result, Schedule schedule, double bound) {
        setup.period().ifPresent(period -> checkLength(result, schedule, bound, "period", period));
        if (setup.objective() instanceof SchedulingSetup.LowestGsfr lowest) {
            checkLength(result, schedule, bound, "limit", lowest.maxLength());
        }
    }

    private void checkLength(ResultBuilder result, Schedule schedule, double bound, String what, double limit) {
        if (!new LengthLimit(limit).admits(schedule)) {
            // The bound is for a GSFR. A mission's reliability can hold at a higher one.
            boolean proved = mission().isEmpty() && bound > limit * (1 + 1e-9);
            result.fallShort(
                    Status.UNREACHABLE,
                    "The schedule takes " + display.timeText(schedule.length()) + ", longer than its " + what + " of "
                            + display.timeText(limit) + "."
                            + (proved ? " The lower bound shows that none can fit." : ""));
        }
    }
}
