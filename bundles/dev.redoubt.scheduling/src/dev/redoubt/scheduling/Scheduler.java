package dev.redoubt.scheduling;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.internal.bsh.Bsh;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.DirectTransfers;
import dev.redoubt.scheduling.internal.verification.Verifier;
import java.util.List;

/** Schedules one problem for any number of goals, from any number of threads. */
public final class Scheduler {
    private final SchedulingProblem problem;
    private final Precedence precedence;
    private final Routes routes;

    private Scheduler(SchedulingProblem problem) {
        this.problem = problem;
        this.precedence = new Precedence(problem);
        this.routes = new Routes(problem);
    }

    /**
     * The bicriteria scheduling heuristic of Girault and Kalla.
     *
     * @throws IllegalArgumentException if the flows form a cycle or the platform is not connected
     */
    public static Scheduler bsh(SchedulingProblem problem) {
        return new Scheduler(problem);
    }

    /**
     * Schedules, and has the verifier check the result.
     *
     * @throws IllegalStateException if the verifier rejects it, which is a defect of the scheduler
     * @throws java.util.concurrent.CancellationException if the progress asks for it
     */
    public Outcome schedule(Goal goal, Progress progress) {
        Outcome outcome = new Bsh(problem, precedence, routes, goal, progress).run();
        List<String> violations = Verifier.violations(problem, goal, outcome);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("the verifier rejected the schedule: " + violations.get(0));
        }
        return outcome;
    }

    /** How long a schedule would be with the same placement and order, but no routing operations (equation 21). */
    public double lengthWithoutRouting(Schedule schedule) {
        return DirectTransfers.length(problem, precedence, routes, schedule.blocks());
    }
}
