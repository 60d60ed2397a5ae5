package dev.redoubt.reallocation;

import dev.redoubt.core.Progress;
import dev.redoubt.reallocation.internal.Refinement;
import java.util.Optional;

/**
 * Computes the reliability without sampling. The finishing times must be independent, which they are unless failure
 * notices can arrive before the batches leave. One instance shares work between plans, and is for one thread.
 */
public final class Integral {
    private final Refinement refinement;

    private Integral(Refinement refinement) {
        this.refinement = refinement;
    }

    /** Aims at an error of the given share of the unreliability. */
    public static Integral of(Cluster cluster, double precision, Progress progress) {
        return new Integral(new Refinement(cluster, precision, 1 << 15, progress));
    }

    /** For comparing many plans: it ignores failure notices, aims at 1 % and gives up early. */
    public static Integral rough(Cluster cluster, Progress progress) {
        Cluster unwarned = new Cluster(cluster.servers(), cluster.risks(), cluster.transfer(), Optional.empty());
        return new Integral(new Refinement(unwarned, 0.01, 1 << 10, progress));
    }

    public Outcome assess(Plan plan, Coupling coupling) {
        return refinement.solve(plan, coupling).outcome();
    }
}
