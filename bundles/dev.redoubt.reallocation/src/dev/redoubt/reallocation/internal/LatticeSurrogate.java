package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import java.util.List;

/** Judges by the integral at its coarsest, with failure notices. */
final class LatticeSurrogate implements SurrogateObjective {
    private static final FailureNotices.Effort EFFORT = new FailureNotices.Effort(1e-3, 32);
    private static final double TAIL = 1e-5;

    private final Cluster cluster;
    private final LatticeCache grid;
    private final List<RiskGroup> events;
    private final List<RiskEvent> threats;
    private final long budget;
    private long steps;

    /** A step of the budget takes about as long as sampling one service. */
    LatticeSurrogate(Cluster cluster, long budget, Progress progress) {
        this.cluster = cluster;
        this.budget = budget;
        grid = new LatticeCache(cluster, StepRefinement.FEWEST_POINTS, TAIL, progress);
        events = cluster.events().stream()
                .filter(event -> event.probability() > 0)
                .toList();
        threats = events.stream()
                .map(event -> RiskEvent.of(event, cluster.size(), Coupling.CORRELATED))
                .toList();
    }

    double loss(Plan plan) {
        ServerWorkload.Roster roster = ServerWorkload.Roster.of(cluster, plan);
        ConditionalLoss losses = new PlanExposures(roster, grid, EFFORT).losses(0);
        steps += 20L * (cluster.size() + plan.moves().size());
        if (roster.notice().isPresent()) {
            steps += 16L * grid.points() * (4 + events.size() + cluster.size() / 2);
        }
        double sum = 0;
        for (int e = 0; e < events.size(); e++) {
            ConditionalLoss.Loss loss = losses.given(threats.get(e));
            sum += events.get(e).probability() * loss.probability().value();
            steps += loss.steps();
        }
        return sum;
    }

    @Override
    public double judge(ReallocationMatrix matrix, int... changed) {
        steps += (long) matrix.size() * matrix.size() / 64;
        return loss(matrix.plan());
    }

    @Override
    public void undo() {
        // The grid remembers the servers whose work is the same, so no state is kept here.
    }

    @Override
    public boolean isSpent() {
        return steps + 4 * grid.steps() >= budget;
    }
}
