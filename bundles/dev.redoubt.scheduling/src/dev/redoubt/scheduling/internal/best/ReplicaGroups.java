package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.internal.risk.RiskGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Forms fixed groups of processors that run the replicas of the same tasks. Under shared risks a whole lane must keep
 * clear of the risks of the others, which choices made task by task do not achieve. Without risks, groups gain nothing.
 *
 * <p>Precondition: there are processors enough for all groups, since none serves in two.
 */
final class ReplicaGroups {
    private ReplicaGroups() {}

    /**
     * So many groups of the safest processors. Members of one risk group serve the same branch as far as they can.
     */
    static int[][] form(SearchProblem instance, int size, int count) {
        List<Integer> left = new ArrayList<>(IntStream.range(0, instance.processors)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(p -> instance.exposure[p])
                        .thenComparingDouble(p -> instance.failureRates[p]))
                .toList());
        int[][] groups = new int[count][size];
        // By branch and risk, the highest probability that the risk crashes one of its processors.
        double[][] exposed = new double[size][instance.risks.size()];
        for (int turn = 0; turn < size * count; turn++) {
            int branch = turn % size;
            int group = turn / size;
            int chosen = 0;
            double least = clash(instance, exposed, branch, left.get(0));
            for (int i = 1; i < left.size() && least > 0; i++) {
                double clash = clash(instance, exposed, branch, left.get(i));
                if (clash < least) {
                    least = clash;
                    chosen = i;
                }
            }
            int processor = left.remove(chosen);
            groups[group][branch] = processor;
            double[] own = exposed[branch];
            Arrays.setAll(own, r -> Math.max(own[r], instance.risks.get(r).crash(processor)));
        }
        return groups;
    }

    private static double clash(SearchProblem instance, double[][] exposed, int branch, int processor) {
        double sum = 0;
        for (int r = 0; r < instance.risks.size(); r++) {
            RiskGroup risk = instance.risks.get(r);
            for (int other = 0; other < exposed.length && risk.crash(processor) > 0; other++) {
                sum += other == branch ? 0 : risk.chance() * risk.crash(processor) * exposed[other][r];
            }
        }
        return sum;
    }
}
