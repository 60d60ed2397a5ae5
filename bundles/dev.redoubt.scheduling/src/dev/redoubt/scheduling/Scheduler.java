package dev.redoubt.scheduling;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.internal.best.Best;
import dev.redoubt.scheduling.internal.bound.LowerBound;
import dev.redoubt.scheduling.internal.bsh.Bsh;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.DirectTransfers;
import dev.redoubt.scheduling.internal.risk.RiskAssessment;
import dev.redoubt.scheduling.internal.verification.Verifier;
import java.util.List;
import java.util.stream.IntStream;

/** Schedules one problem for any number of goals, from any number of threads. */
public final class Scheduler {
    private final SchedulingProblem problem;
    private final Precedence precedence;
    private final Routes routes;
    private final Method method;

    private sealed interface Method {}

    private record ListScheduling() implements Method {}

    private record Search(Effort effort) implements Method {}

    private Scheduler(SchedulingProblem problem, Routes routes, Method method) {
        this.problem = problem;
        this.precedence = new Precedence(problem);
        this.routes = routes;
        this.method = method;
    }

    /**
     * The bicriteria scheduling heuristic of Girault and Kalla. It does not aim at deadlines, but says if it misses
     * one, and it places replicas without regard to shared risks.
     *
     * @throws IllegalArgumentException if the flows form a cycle, the platform is not connected, or a task demands
     *     anything but a deadline
     */
    public static Scheduler bsh(SchedulingProblem problem) {
        if (!Bsh.accepts(problem)) {
            throw new IllegalArgumentException("BSH knows no demands of tasks but deadlines");
        }
        return new Scheduler(problem, new Routes(problem), new ListScheduling());
    }

    /**
     * The search for the shortest schedule that meets the goal and the demands of the tasks.
     *
     * @throws IllegalArgumentException if the flows form a cycle or the platform is not connected
     */
    public static Scheduler best(SchedulingProblem problem, Effort effort) {
        return new Scheduler(problem, Routes.thrifty(problem), new Search(effort));
    }

    /**
     * Schedules, and has the verifier check the result.
     *
     * @throws IllegalArgumentException if the goal leaves a task fewer replicas than it demands
     * @throws IllegalStateException if the verifier rejects the schedule, which is a defect of the scheduler
     * @throws java.util.concurrent.CancellationException if the progress asks for it
     */
    public Outcome schedule(Goal goal, Progress progress) {
        return schedule(goal, 0, progress);
    }

    /** The same, but a search stops at the first schedule that meets the goal within a length. */
    Outcome schedule(Goal goal, double shortEnough, Progress progress) {
        Outcome outcome = method instanceof Search search
                ? new Best(problem, precedence, routes, goal).run(search.effort(), shortEnough, progress)
                : new Bsh(problem, precedence, routes, goal, progress).run();
        progress.checkCancelled();
        List<String> violations = Verifier.violations(problem, goal, outcome);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("the verifier rejected the schedule: " + violations.get(0));
        }
        return outcome;
    }

    /** A length that no schedule can beat if it meets the goal, whichever method makes it. */
    public double lowerBound(Goal goal, Progress progress) {
        return new LowerBound(problem, precedence, goal, progress).length();
    }

    /** How a schedule of this problem fails under the platform's shared risks. */
    public RiskFigures underRisks(Schedule schedule, Horizon horizon, Progress progress) {
        return new RiskAssessment(problem, schedule, horizon, progress).figures();
    }

    /** The hazard of one iteration that a goal's objective applies to: with shared risks, if it counts them. */
    double hazard(Schedule schedule, Goal goal, Progress progress) {
        return goal.risks()
                .map(horizon -> underRisks(schedule, horizon, progress).hazard())
                .orElse(schedule.hazard());
    }

    /** The utilization that no schedule can undercut: each task once, where it is fastest. */
    double leastWork() {
        return problem.tasks().stream()
                .mapToDouble(task -> IntStream.range(0, problem.processors().size())
                        .mapToDouble(task.wcet()::on)
                        .min()
                        .orElseThrow())
                .sum();
    }

    /** How long one of BSH's schedules would be with the same placement and order but no routing (equation 21). */
    public double lengthWithoutRouting(Schedule schedule) {
        return DirectTransfers.length(problem, precedence, routes, schedule.blocks());
    }
}
