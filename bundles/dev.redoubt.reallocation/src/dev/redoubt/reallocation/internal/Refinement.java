package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.Outcome;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Halves the step of the lattices until the unreliability is precise enough. The error of the step is estimated from
 * the last two changes, or bounded where those cannot be trusted. The error of the cut tails is bounded.
 */
public final class Refinement {
    private static final int FEWEST_POINTS = 128;

    /** The error as a multiple of the last change, where that is small but has not shrunk. */
    private static final double SLOW = 10;

    /** The relative error that rounding and the treatment of ties can leave. */
    private static final double ROUNDING = 1e-8;

    private final Cluster cluster;
    private final List<RiskGroup> events;
    private final double precision;
    private final int mostPoints;
    private final Progress progress;
    private final Map<Resolution, Grid> grids = new HashMap<>();
    private final Map<Resolution, Finishes> finishes = new HashMap<>();
    private Plan current = Plan.NONE;

    private record Resolution(int points, double tail) {}

    private static final class Level {
        final Finishes finishes;
        final double[] byEvent;

        Level(Finishes finishes, double[] byEvent) {
            this.finishes = finishes;
            this.byEvent = byEvent;
        }
    }

    /** An outcome, and the finest lattices that it came from. */
    public record Solution(Outcome outcome, Losses losses) {}

    public Refinement(Cluster cluster, double precision, int mostPoints, Progress progress) {
        this.cluster = cluster;
        this.precision = precision;
        this.mostPoints = mostPoints;
        this.progress = progress;
        events = cluster.events();
    }

    public Solution solve(Plan plan, Coupling coupling) {
        if (cluster.notice().isPresent() && plan.instant() > 0 && !plan.moves().isEmpty()) {
            throw new IllegalArgumentException("failure notices make finishing times dependent: simulate instead");
        }
        if (!plan.equals(current)) {
            finishes.clear();
            current = plan;
        }
        double tail = precision * 3e-3;
        // Where the loss comes from the far tail of a finishing time, less of that may be cut off.
        for (int attempt = 0; attempt < 3; attempt++) {
            Level trial = level(4 * FEWEST_POINTS, tail, coupling);
            if (overall(stray(trial.finishes, coupling)) <= precision * overall(trial.byEvent) / 2) {
                break;
            }
            tail /= 100;
        }
        // The servers limit the memory, and the batches the time.
        int most = Math.min(
                mostPoints,
                Math.min(
                        (1 << 22) / cluster.size(),
                        (1 << 26) / (1 + plan.moves().size())));
        Level coarse = level(FEWEST_POINTS, tail, coupling);
        Level middle = level(2 * FEWEST_POINTS, tail, coupling);
        for (int points = 4 * FEWEST_POINTS; ; points *= 2) {
            Level fine = level(points, tail, coupling);
            Outcome outcome = outcome(coarse, middle, fine, coupling);
            if (outcome.precise() || 2 * points > most) {
                return new Solution(outcome, fine.finishes.losses());
            }
            coarse = middle;
            middle = fine;
        }
    }

    private Level level(int points, double tail, Coupling coupling) {
        Finishes found = finishes.computeIfAbsent(
                new Resolution(points, tail),
                key -> grids.computeIfAbsent(key, unused -> new Grid(cluster, points, tail, progress))
                        .finishes(current));
        return new Level(found, byEvent(found.losses(), coupling));
    }

    private Outcome outcome(Level coarse, Level middle, Level fine, Coupling coupling) {
        double[] values = fine.byEvent;
        double[] stray = stray(fine.finishes, coupling);
        boolean sharp = fine.finishes.isSharp()
                || IntStream.range(0, values.length)
                        .anyMatch(e -> isUnsettled(coarse.byEvent[e], middle.byEvent[e], values[e]));
        double[] low = (sharp ? byEvent(fine.finishes.displaced(-1), coupling) : values).clone();
        double[] high = (sharp ? byEvent(fine.finishes.displaced(1), coupling) : values).clone();
        List<Optional<Estimate>> byEvent = new ArrayList<>();
        for (int e = 0; e < values.length; e++) {
            double error = stray[e]
                    + ROUNDING * values[e]
                    + (sharp ? 0 : error(coarse.byEvent[e], middle.byEvent[e], values[e]));
            low[e] = Math.max(0, low[e] - error);
            high[e] = Math.min(1, high[e] + error);
            byEvent.add(Optional.of(new Estimate(values[e], low[e], high[e])));
        }
        Estimate loss = new Estimate(overall(values), overall(low), overall(high)).within(0, 1);
        double time = fine.finishes.completionTime();
        double error = error(coarse.finishes.completionTime(), middle.finishes.completionTime(), time)
                + fine.finishes.completionDrift()
                + ROUNDING * time;
        Estimate completion = new Estimate(time, Math.max(0, time - error), time + error);
        return new Outcome(loss, byEvent, completion, Optional.empty(), loss.precision() <= precision);
    }

    /** Changes that matter and do not shrink say nothing of how many more are to come. */
    private boolean isUnsettled(double coarse, double middle, double fine) {
        return !shrinks(coarse, middle, fine) && SLOW * Math.abs(fine - middle) > precision * fine;
    }

    private static boolean shrinks(double coarse, double middle, double fine) {
        return Math.abs(fine - middle) <= 0.6 * Math.abs(middle - coarse);
    }

    /** Six times the error if it falls with the square of the step. The earlier change guards against a coincidence. */
    private static double error(double coarse, double middle, double fine) {
        return Math.max(
                (shrinks(coarse, middle, fine) ? 2 : SLOW) * Math.abs(fine - middle), Math.abs(middle - coarse) / 2);
    }

    private double[] byEvent(Losses losses, Coupling coupling) {
        return events.stream()
                .mapToDouble(event -> losses.given(event.time(), coupling.hits(event, cluster.size()), coupling))
                .toArray();
    }

    private double[] stray(Finishes found, Coupling coupling) {
        return events.stream()
                .mapToDouble(event -> found.strayLoss(event.time(), coupling.hits(event, cluster.size())))
                .toArray();
    }

    private double overall(double[] byEvent) {
        return IntStream.range(0, byEvent.length)
                .mapToDouble(e -> events.get(e).probability() * byEvent[e])
                .sum();
    }
}
