package dev.redoubt.scheduling.internal.best;

import dev.redoubt.core.RandomStreams;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.ScheduleEvaluator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** What the phases of one search share, and the best plan that they have found. */
final class SearchState {
    /** A plan that is short enough may still have replicas to shed. This share of the budget is spent on that. */
    private static final double THINNING = 0.25;

    final SearchProblem instance;
    final RouteCache network;
    final InsertionSchedule partial;
    final GreedyPlacer greedy;
    final StepBudget steps;
    final UniformRandomProvider random;
    private final double shortEnough;
    private @Nullable Plan best;
    /** The share of the budget after which the best plan leaves nothing to gain. */
    private double enough = 1;

    SearchState(SearchProblem instance, Routes routes, StepBudget steps, long seed, double shortEnough) {
        this.instance = instance;
        this.steps = steps;
        this.shortEnough = shortEnough;
        network = new RouteCache(instance, routes, steps);
        partial = new InsertionSchedule(instance, network, steps);
        greedy = new GreedyPlacer(instance, network, partial, steps);
        random = RandomStreams.stream(seed, 0);
    }

    void offer(Plan plan) {
        if (best == null || plan.beats(best)) {
            best = plan;
            if (plan.isFeasible() && plan.length <= shortEnough * ScheduleEvaluator.ROUNDING) {
                boolean lean = IntStream.range(0, instance.tasks)
                        .allMatch(task -> plan.placements[task].replicas() <= instance.neededReplicas[task]);
                enough = lean ? 0 : THINNING;
            }
        }
    }

    Plan best() {
        return Objects.requireNonNull(best, "no plan has been offered");
    }

    /** Whether less than a share of the budget is spent, and there is still something to gain. */
    boolean goesOn(double share) {
        return steps.spent() < Math.min(share, enough);
    }
}
