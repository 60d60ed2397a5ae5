package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.Outcome;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import dev.redoubt.reallocation.internal.StepRefinement.Refined;
import dev.redoubt.reallocation.internal.StepRefinement.Resolution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Assesses plans for one cluster on lattices. It shares work between plans and couplings, and is for one thread. */
public final class LatticeSolver {
    /** The part of the precision that the sets of retired receivers which are left out may use up. */
    private static final double LEFT_OUT = 0.02;

    /** The share served is near 1, where further digits say little. */
    private static final double FINEST_SHARE = 1e-5;

    private final Cluster cluster;
    private final List<RiskGroup> events;
    private final double precision;
    private final int mostPoints;
    private final FailureNotices.Effort effort;
    private final Progress progress;
    private final Map<Resolution, LatticeCache> grids = new HashMap<>();
    private final Map<Resolution, PlanExposures> finishes = new HashMap<>();
    private ServerWorkload.Roster roster;

    /** An outcome, and the finest lattices that it came from. */
    public record Solution(Outcome outcome, ConditionalLoss losses) {}

    /** With notices, at most {@code mostSets} sets of retired receivers are summed for each event. */
    public LatticeSolver(Cluster cluster, double precision, int mostPoints, int mostSets, Progress progress) {
        this.cluster = cluster;
        this.precision = precision;
        this.mostPoints = mostPoints;
        this.progress = progress;
        effort = new FailureNotices.Effort(LEFT_OUT * precision, mostSets);
        events = cluster.events();
        roster = ServerWorkload.Roster.of(cluster, Plan.NONE);
    }

    public Solution solve(Plan plan, Coupling coupling) {
        adopt(plan);
        List<RiskEvent> threats = events.stream()
                .map(event -> RiskEvent.of(event, cluster.size(), coupling))
                .toList();
        double[] weights = events.stream().mapToDouble(RiskGroup::probability).toArray();
        Refined<Level> found = new StepRefinement<Level>(cluster, weights, precision, mostPoints)
                .run(resolution -> new Level(
                        finishes.computeIfAbsent(resolution, key -> new PlanExposures(roster, grid(key), effort)),
                        threats));
        Lattice last = found.fine().finishes.last();
        double time = last.mean();
        double error = found.error(level ->
                        level == found.fine() ? time : level.finishes.last().mean())
                + last.error().drift()
                + StepRefinement.ROUNDING * time;
        double[] stray = found.fine().stray();
        Outcome outcome = new Outcome(
                found.overall(),
                found.parts().stream().map(Optional::of).toList(),
                IntStream.range(0, cluster.risks().size())
                        .mapToObj(e -> cost(found, e, stray[e]))
                        .toList(),
                new Estimate(time, Math.max(0, time - error), time + error),
                Optional.empty(),
                found.overall().precision() <= precision);
        return new Solution(outcome, found.fine().finishes.losses(0));
    }

    /** The mean share of the tasks that are lost under correlated failures; empty if that would take too long. */
    public Optional<Estimate> lostShare(Plan plan) {
        adopt(plan);
        if (!LostShare.isAffordable(roster)) {
            return Optional.empty();
        }
        return Optional.of(
                new StepRefinement<LostShare>(cluster, new double[] {1}, Math.max(precision, FINEST_SHARE), mostPoints)
                        .run(resolution -> new LostShare(roster, grid(resolution)))
                        .overall());
    }

    private void adopt(Plan plan) {
        if (!plan.equals(roster.plan())) {
            finishes.clear();
            roster = ServerWorkload.Roster.of(cluster, plan);
        }
    }

    private LatticeCache grid(Resolution resolution) {
        return grids.computeIfAbsent(resolution, key -> new LatticeCache(cluster, key.points(), key.tail(), progress));
    }

    /**
     * The errors of the step cancel in the loss that an event shares with the case of none, unless they are bounded.
     */
    private Estimate cost(Refined<Level> found, int event, double stray) {

        int none = events.size() - 1;
        ToDoubleFunction<Level> excess = level ->
                level.values(0).get(event).value() - level.values(0).get(none).value();
        List<Estimate> parts = found.bounded() ? found.parts() : found.fine().values(0);
        double error = found.bounded()
                ? 0
                : found.error(excess)
                        + stray
                        + StepRefinement.ROUNDING * parts.get(event).value();
        Estimate given = parts.get(event);
        return new RiskImportance(cluster, roster.duties())
                .of(event, new Estimate(given.value(), given.low() - error, given.high() + error), parts.get(none));
    }

    private static final class Level implements StepRefinement.Level {
        final PlanExposures finishes;
        final List<RiskEvent> threats;
        private final Map<Integer, List<Estimate>> values = new HashMap<>();

        Level(PlanExposures finishes, List<RiskEvent> threats) {
            this.finishes = finishes;
            this.threats = threats;
        }

        @Override
        public List<Estimate> values(int direction) {
            return values.computeIfAbsent(
                    direction,
                    unused -> threats.stream()
                            .map(threat ->
                                    finishes.losses(direction).given(threat).probability())
                            .toList());
        }

        @Override
        public double[] stray() {
            return finishes.stray(threats);
        }

        @Override
        public double step() {
            return finishes.step();
        }

        @Override
        public int waits() {
            return finishes.waits();
        }
    }
}
