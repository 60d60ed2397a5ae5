package dev.redoubt.scheduling.internal.best;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.Effort;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.internal.bound.LowerBound;
import dev.redoubt.scheduling.internal.bsh.Bsh;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.ScheduleEvaluator;

/**
 * One search for the shortest schedule that meets a goal.
 *
 * <p>Precondition: the task graph is acyclic and the platform connected. Postcondition: the outcome has a whole
 * schedule. It depends on the problem, the goal and the effort alone. Where BSH is quick enough to run too, the
 * schedule meets the goal if BSH's does, and is no longer.
 */
public final class Best {
    /** The share of the budget for greedy plans. It grows with the tasks, since each move then has more to time. */
    private static final double LEAST_GREEDY_SHARE = 0.12;

    private static final double MOST_GREEDY_SHARE = 0.5;
    private static final double TASKS_PER_GREEDY_SHARE = 1500;
    /** BSH is run too on at most so many processors, and if tasks times tasks and flows times processors is small. */
    private static final int MOST_PROCESSORS_FOR_BSH = 16;

    private static final double MOST_WORK_FOR_BSH = 2e7;

    private final SchedulingProblem problem;
    private final Precedence precedence;
    private final Routes routes;
    private final Goal goal;

    public Best(SchedulingProblem problem, Precedence precedence, Routes routes, Goal goal) {
        this.problem = problem;
        this.precedence = precedence;
        this.routes = routes;
        this.goal = goal;
    }

    /** Searches until the budget is spent, or a schedule reaches the lower bound or is short enough. */
    public Outcome run(Effort effort, double shortEnough, Progress progress) {
        SearchProblem instance = new SearchProblem(problem, precedence, goal);
        double enough = Math.max(shortEnough, new LowerBound(problem, precedence, goal, progress).length());
        SearchState search = new SearchState(
                instance, routes, new StepBudget(effort.stepsFor(problem), progress), effort.seed(), enough);
        MultiStart multiStart = new MultiStart(search);
        double share = Math.min(MOST_GREEDY_SHARE, LEAST_GREEDY_SHARE + instance.tasks / TASKS_PER_GREEDY_SHARE);
        multiStart.fill(share);
        if (search.goesOn(1)) {
            new SimulatedAnnealing(search).improve(multiStart.entries().get(0));
        }
        Plan plan = search.best();
        Outcome outcome = judge(new ScheduleBuilder(instance, plan, search.partial).schedule(), progress);
        // These two do not seek out work that lowers the GSFR, so all their work may count for it.
        if (multiStart.plain().length < plan.length || outcome instanceof Outcome.Missed) {
            outcome = better(
                    outcome, new ScheduleBuilder(instance, multiStart.plain(), search.partial).schedule(), progress);
        }
        // Its schedule is assessed under the risks only if it could win.
        Goal independent = new Goal(goal.gsfr(), goal.maxReplicas(), goal.pins());
        if (isWorthRunningBsh()
                && new Bsh(problem, precedence, routes, independent, progress.silent()).run()
                        instanceof Outcome.Met met) {
            outcome = better(outcome, met.schedule(), progress);
        }
        return outcome;
    }

    /** BSH looks at every ready task on every processor in each step, and at ever more sets of them. */
    private boolean isWorthRunningBsh() {
        double size = problem.tasks().size() + (double) problem.flows().size();
        return Bsh.accepts(problem)
                && problem.processors().size() <= MOST_PROCESSORS_FOR_BSH
                && problem.tasks().size() * size * problem.processors().size() <= MOST_WORK_FOR_BSH;
    }

    private Outcome better(Outcome outcome, Schedule rival, Progress progress) {
        boolean longer = outcome instanceof Outcome.Met met && met.schedule().length() <= rival.length();
        return !longer && judge(rival, progress) instanceof Outcome.Met met ? met : outcome;
    }

    private Outcome judge(Schedule schedule, Progress progress) {
        return ScheduleEvaluator.outcome(problem, goal, schedule, progress);
    }
}
