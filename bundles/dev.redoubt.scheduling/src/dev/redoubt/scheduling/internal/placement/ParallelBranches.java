package dev.redoubt.scheduling.internal.placement;

import dev.redoubt.scheduling.internal.network.Exposure;

/** The reliability of branches in parallel, accurate both when failure is very rare and when it is near certain. */
public final class ParallelBranches {
    private ParallelBranches() {}

    /** The branches together: the hazard of all of them failing, and the sum of their times. */
    public static Exposure combine(Exposure[] branches) {
        if (branches.length == 1) {
            return branches[0];
        }
        double allFail = 1;
        double time = 0;
        for (Exposure branch : branches) {
            allFail *= -Math.expm1(-branch.hazard());
            time += branch.time();
        }
        return new Exposure(allFail < 0.5 ? -Math.log1p(-allFail) : hazardOfLikelyFailure(branches), time);
    }

    /** The GSFR of the branches together; 0 if they take no time. */
    public static double rate(Exposure[] branches) {
        Exposure block = combine(branches);
        return block.time() == 0 ? 0 : block.hazard() / block.time();
    }

    /** Sums the chance that each branch is the first to succeed, scaled by the best branch so that none underflows. */
    private static double hazardOfLikelyFailure(Exposure[] branches) {
        double least = Double.POSITIVE_INFINITY;
        for (Exposure branch : branches) {
            least = Math.min(least, branch.hazard());
        }
        double scaledReliability = 0;
        double earlierFail = 1;
        for (Exposure branch : branches) {
            scaledReliability += earlierFail * Math.exp(least - branch.hazard());
            earlierFail *= -Math.expm1(-branch.hazard());
        }
        return least - Math.log(scaledReliability);
    }
}
