package dev.redoubt.reallocation;

import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import dev.redoubt.reallocation.internal.PairwiseSearch;
import java.util.List;
import java.util.stream.Stream;

/**
 * The paper's equations 4 to 7, by a local search from no reallocation and from each policy. It draws no samples and
 * ignores failure notices. Without those, no matrix gains from waiting, so the best instant is the earliest allowed.
 */
public final class Optimizer {
    private Optimizer() {}

    /** The best of the plans that were started from and found, as {@link Integral#rough} judges them. */
    public static Plan best(Cluster cluster, double instant, int threads, Progress progress) {
        List<Plan> starts = Stream.concat(
                        Stream.of(new Plan(instant, List.of())),
                        Stream.of(Policy.values()).map(policy -> policy.plan(cluster, instant)))
                .distinct()
                .toList();
        progress.report("searching for a plan", 0);
        List<Plan> found = Parallel.map(starts, threads, start -> new PairwiseSearch(cluster, start, progress).run());
        Integral integral = Integral.rough(cluster, progress);
        Plan best = starts.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Plan plan :
                Stream.concat(starts.stream(), found.stream()).distinct().toList()) {
            double loss =
                    integral.assess(plan, Coupling.CORRELATED).unreliability().value();
            if (loss < least) {
                least = loss;
                best = plan;
            }
        }
        return best;
    }
}
