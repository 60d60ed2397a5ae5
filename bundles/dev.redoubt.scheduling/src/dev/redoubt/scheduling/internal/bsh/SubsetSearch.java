package dev.redoubt.scheduling.internal.bsh;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.internal.network.Exposure;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds sets of processors for one task by branch and bound, instead of trying all of them as equation 15 of Girault
 * and Kalla (2009) does.
 *
 * <p>Processors are admitted one by one in order of rank. For each prefix of them and each size, two tables hold the
 * least product of failure probabilities and the greatest sum of times. Together they bound from below the rate of any
 * set that is completed from that prefix.
 */
final class SubsetSearch {
    /** Keeps rounding from lifting a bound above the rate that it bounds. */
    private static final double SLACK = 1 - 1e-9;
    /** Nearer to 1, a product of probabilities has too few digits left to bound anything. */
    private static final double MOST_TRUSTED = 0.999;

    private final BlockEstimate block;
    private final int[] ranked;
    private final int maxSize;
    private final Progress progress;
    private final double[] failure;
    private final double[] time;
    private final double[][] leastFailure;
    private final double[][] mostTime;
    private int admitted;

    SubsetSearch(BlockEstimate block, int[] ranked, int maxReplicas, Progress progress) {
        this.block = block;
        this.ranked = ranked;
        this.maxSize = Math.min(maxReplicas, ranked.length);
        this.progress = progress;
        this.failure = new double[ranked.length];
        this.time = new double[ranked.length];
        this.leastFailure = new double[ranked.length + 1][];
        this.mostTime = new double[ranked.length + 1][];
        leastFailure[0] = new double[] {1};
        mostTime[0] = new double[] {0};
    }

    /**
     * The smallest set within the limit whose last-ranked member has a rank in {@code [from, to)}. Of those, the one
     * whose last member ranks first, then whose next to last does, and so on.
     */
    Optional<int[]> first(int from, int to, double limit) {
        for (int rank = from; rank < to; rank++) {
            int[] single = {ranked[rank]};
            if (block.meets(single, limit)) {
                return Optional.of(single);
            }
        }
        for (int size = 2; size <= Math.min(maxSize, to); size++) {
            admit(to);
            Optional<int[]> found = complete(new int[size], size, from, to, 1, 0, limit);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** A set whose rate is no higher than that of any set of two or more, to within a relative tolerance. */
    int[] safest(double tolerance) {
        int[] best = {ranked[0]};
        admit(ranked.length);
        // More replicas are safer, so the largest sets come first and rule out most of the others.
        for (int size = maxSize; size >= 2; size--) {
            for (double factor : new double[] {0.5, 1 - tolerance}) {
                Optional<int[]> better = Optional.of(best);
                while (better.isPresent() && block.rate(better.get()) > 0) {
                    better = complete(new int[size], size, 0, ranked.length, 1, 0, block.rate(best) * factor);
                    best = better.orElse(best);
                }
            }
        }
        return best;
    }

    /** Fills the first {@code missing} places of {@code chosen}, the last of them with a rank in {@code [from, to)}. */
    private Optional<int[]> complete(
            int[] chosen, int missing, int from, int to, double failureSoFar, double timeSoFar, double limit) {
        if (missing == 0) {
            progress.checkCancelled();
            int[] subset = chosen.clone();
            Arrays.sort(subset);
            return block.meets(subset, limit) ? Optional.of(subset) : Optional.empty();
        }
        for (int rank = Math.max(from, missing - 1); rank < to; rank++) {
            double withFailure = failureSoFar * failure[rank];
            double withTime = timeSoFar + time[rank];
            double allFail = Math.min(MOST_TRUSTED, withFailure * leastFailure[rank][missing - 1]);
            double longest = withTime + mostTime[rank][missing - 1];
            if (allFail * SLACK > limit * longest || -Math.log1p(-allFail) * SLACK > limit * longest) {
                continue;
            }
            chosen[missing - 1] = ranked[rank];
            Optional<int[]> found = complete(chosen, missing - 1, 0, rank, withFailure, withTime, limit);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private void admit(int count) {
        for (; admitted < count; admitted++) {
            Exposure branch = block.charged(ranked[admitted]);
            failure[admitted] = -Math.expm1(-branch.hazard());
            time[admitted] = branch.time();
            double[] failures = Arrays.copyOf(leastFailure[admitted], Math.min(admitted + 1, maxSize) + 1);
            double[] times = Arrays.copyOf(mostTime[admitted], failures.length);
            for (int size = 1; size < failures.length; size++) {
                double withFailure = leastFailure[admitted][size - 1] * failure[admitted];
                failures[size] = size > admitted ? withFailure : Math.min(failures[size], withFailure);
                times[size] = Math.max(times[size], mostTime[admitted][size - 1] + time[admitted]);
            }
            leastFailure[admitted + 1] = failures;
            mostTime[admitted + 1] = times;
        }
    }
}
