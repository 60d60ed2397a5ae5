package dev.redoubt.scheduling.internal.placement;

import dev.redoubt.scheduling.internal.network.Exposure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;

/** A scheduled task: its replicas by branch, and what each branch is exposed to so far. */
final class PlacedTask {
    final int task;
    final int block;
    final int[] processors;
    final double[] ends;
    final Exposure[] branches;

    PlacedTask(int task, int block, int[] processors) {
        this.task = task;
        this.block = block;
        this.processors = processors.clone();
        this.ends = new double[processors.length];
        this.branches = new Exposure[processors.length];
        Arrays.fill(branches, Exposure.NONE);
    }

    /** The branch whose replica ends last; the first of them if several do. */
    int lastBranch() {
        int last = 0;
        for (int branch = 1; branch < ends.length; branch++) {
            if (ends[branch] > ends[last]) {
                last = branch;
            }
        }
        return last;
    }

    double end() {
        return ends[lastBranch()];
    }

    /** Flows in the order in which their sources end, which is the order in which links should take them. */
    static int[] bySourceEnd(int[] flows, IntFunction<PlacedTask> sourceOf) {
        return Arrays.stream(flows)
                .boxed()
                .sorted(Comparator.comparingDouble(flow -> sourceOf.apply(flow).end()))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
