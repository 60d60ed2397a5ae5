package dev.redoubt.reallocation;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.reallocation.internal.LatticeSolver;
import java.util.Optional;

/**
 * Computes the reliability without sampling. Where failure notices can save a job in too many ways to sum them all, the
 * interval holds the rest. One instance shares work between plans, and is for one thread.
 */
public final class Integral {
    private final LatticeSolver solver;

    private Integral(LatticeSolver solver) {
        this.solver = solver;
    }

    /** Aims at an error of the given share of the unreliability. */
    public static Integral of(Cluster cluster, double precision, Progress progress) {
        return new Integral(new LatticeSolver(cluster, precision, 1 << 15, 1024, progress));
    }

    /** For comparing many plans: it aims at 1 % and gives up early. */
    public static Integral rough(Cluster cluster, Progress progress) {
        return new Integral(new LatticeSolver(cluster, 0.01, 1 << 10, 32, progress));
    }

    public Outcome assess(Plan plan, Coupling coupling) {
        return solver.solve(plan, coupling).outcome();
    }

    /**
     * The mean share of the tasks that are served under correlated failures. It is empty if the instant is after 0 and
     * there are too many batches to follow each one's sender through each event.
     */
    public Optional<Estimate> servedShare(Plan plan) {
        return solver.lostShare(plan).map(Estimate::complement);
    }
}
