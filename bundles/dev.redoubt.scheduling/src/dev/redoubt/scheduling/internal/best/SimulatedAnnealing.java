package dev.redoubt.scheduling.internal.best;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulated annealing over plans. A neighbour is timed only from the first task that differs, and given up as soon as
 * it cannot be accepted. Plans that miss a target are passed through at a penalty, which rises for as long as they do.
 *
 * <p>The method is that of Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing" (1983).
 */
final class SimulatedAnnealing {
    /** The first temperature, as a share of the cost per task, and the share of it that is left at the end. */
    private static final double HEAT = 0.3;

    private static final double COOLING = 0.05;
    /** The weights, beside the length, of when processors end and of how busy they are. */
    private static final double SPREAD = 0.5;

    private static final double BUSY = 0.1;
    /** The factor by which each move raises or lowers the penalty. */
    private static final double ADAPT = 1.002;

    private static final double LEAST_PENALTY = 0.01;
    private static final double MOST_PENALTY = 1e3;

    private final SearchProblem instance;
    private final InsertionSchedule partial;
    private final GreedyPlacer greedy;
    private final StepBudget steps;
    private final UniformRandomProvider random;
    private final Neighbourhood moves;
    private final SearchState search;

    SimulatedAnnealing(SearchState search) {
        this.search = search;
        instance = search.instance;
        partial = search.partial;
        greedy = search.greedy;
        steps = search.steps;
        random = search.random;
        moves = new Neighbourhood(instance, random);
    }

    /** Spends the rest of the budget on the way from a start, and offers the search every plan that it accepts. */
    void improve(MultiStart.Entry start) {
        Plan current = start.plan();
        greedy.adopt(start.parameters().with(start.parameters().price(), ChargeBias.NONE));
        partial.replay(current, null);
        double cost = cost();
        double penalty = 1;
        double from = steps.spent();
        double heat = HEAT / instance.tasks;
        moves.centre(current, partial);
        while (search.goesOn(1)) {
            steps.take(2 + instance.tasks / 32);
            if (!moves.next(current)) {
                continue;
            }
            penalty = current.violation > 0
                    ? Math.min(MOST_PENALTY, penalty * ADAPT)
                    : Math.max(LEAST_PENALTY, penalty / ADAPT);
            double temperature = heat * StrictMath.pow(COOLING, (steps.spent() - from) / (1 - from));
            double threshold = cost
                    * (1 + penalty * current.violation)
                    * (1 - temperature * StrictMath.log(1 - random.nextDouble()));
            if (time(threshold, penalty) && cost() * (1 + penalty * partial.violation()) <= threshold) {
                cost = cost();
                current = new Plan(partial);
                moves.centre(current, partial);
                search.offer(current);
            }
        }
    }

    /** Places the tasks of the neighbour, unless it turns out on the way to cost more than a threshold. */
    private boolean time(double threshold, double penalty) {
        int same = 0;
        int limit = moves.freeTo > moves.freeFrom ? Math.min(moves.freeFrom, partial.size()) : partial.size();
        while (same < limit
                && partial.taskAt(same) == moves.order[same]
                && partial.placement(moves.order[same]) == moves.placements[moves.order[same]]) {
            same++;
        }
        partial.takeBackTo(same);
        for (int position = same; position < instance.tasks; position++) {
            int task = moves.order[position];
            if (position >= moves.freeFrom && position < moves.freeTo) {
                greedy.place(task);
            } else {
                partial.place(task, moves.placements[task]);
            }
            if (position % 4 == 0
                    && (partial.reach() + Plan.LATENESS * partial.lateness()) * (1 + penalty * partial.violation())
                            > threshold) {
                return false;
            }
        }
        return true;
    }

    /**
     * The length alone is flat almost everywhere, since most moves miss the critical path. So a plan also costs a
     * little for keeping any processor late, and for being busy at all.
     */
    private double cost() {
        double squares = 0;
        for (int p = 0; p < instance.processors; p++) {
            squares += partial.busyUntil(p) * partial.busyUntil(p);
        }
        return partial.length()
                + Plan.LATENESS * partial.lateness()
                + SPREAD * Math.sqrt(squares / instance.processors)
                + BUSY * partial.work() / instance.processors;
    }
}
