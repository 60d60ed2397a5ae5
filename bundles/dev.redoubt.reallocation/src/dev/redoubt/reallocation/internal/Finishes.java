package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.RiskGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The times until which the servers are needed, on lattices, and what the lattices can hide. */
public final class Finishes {
    /** A peak of a failure time's density counts as resolved if it is this many steps wide. */
    private static final int RESOLVED = 4;

    private final Cluster cluster;
    private final List<Lattice> needed;
    private final Lattice last;
    private final Progress progress;
    private final Losses losses;

    Finishes(Cluster cluster, List<Lattice> needed, Lattice last, Progress progress) {
        this.cluster = cluster;
        this.needed = needed;
        this.last = last;
        this.progress = progress;
        losses = displaced(0);
    }

    public Losses losses() {
        return losses;
    }

    /** The losses with every time moved by its greatest rounding error: down for -1 and up for 1. */
    public Losses displaced(int direction) {
        List<Exposure> exposures = new ArrayList<>();
        for (int i = 0; i < needed.size(); i++) {
            progress.checkCancelled();
            Lattice time = needed.get(i);
            double shift = direction * time.blur().displacement();
            exposures.add(new Exposure(
                    IntStream.range(0, time.size())
                            .mapToDouble(k -> time.time(k) + shift)
                            .toArray(),
                    IntStream.range(0, time.size()).mapToDouble(time::mass).toArray(),
                    cluster.servers().get(i).lifetime()));
        }
        return new Losses(exposures, progress);
    }

    /** Whether some failure time is too sharp for the lattices, so that comparing two of them can miss the error. */
    public boolean isSharp() {
        double step = needed.stream().mapToDouble(Lattice::step).max().orElse(0);
        return Stream.concat(
                        cluster.risks().stream().map(RiskGroup::time),
                        cluster.servers().stream().flatMap(server -> server.lifetime().stream()))
                .anyMatch(time -> time.finestScale() < RESOLVED * step);
    }

    /** A bound on what the tails that were cut off can change in the loss from an event. */
    public double strayLoss(Distribution event, double[] hits) {
        double bound = 0;
        for (int i = 0; i < hits.length; i++) {
            Blur blur = needed.get(i).blur();
            if (blur.stray() > 0) {
                Optional<Distribution> lifetime = cluster.servers().get(i).lifetime();
                double hit = hits[i];
                DoubleUnaryOperator crashBy =
                        time -> Math.min(1, lifetime.map(own -> own.below(time)).orElse(0.0) + hit * event.below(time));
                // A stray value matters only if the server crashes before it, and it is seldom beyond the reach.
                double beyond = Blur.RARE * crashBy.applyAsDouble(blur.farReach())
                        + (lifetime.isPresent() || hit > 0 ? Blur.RAREST : 0);
                bound += blur.stray() * crashBy.applyAsDouble(blur.reach()) + 2 * beyond * cluster.tasks();
            }
        }
        return bound;
    }

    /** The mean time of the last finish. */
    public double completionTime() {
        return last.mean();
    }

    /** A bound on what the tails that were cut off can change in it. */
    public double completionDrift() {
        return last.blur().drift();
    }
}
