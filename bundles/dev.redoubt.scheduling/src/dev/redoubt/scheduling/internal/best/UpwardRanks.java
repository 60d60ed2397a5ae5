package dev.redoubt.scheduling.internal.best;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Orders tasks by the longest path still ahead of them, in mean times with transfers: the upward rank of HEFT,
 * Topcuoglu, Hariri and Wu, "Performance-effective and low-complexity task scheduling for heterogeneous computing"
 * (2002).
 */
final class UpwardRanks {
    private final SearchProblem instance;
    private final StepBudget steps;
    private final double[] times;
    private final double[] transfers;
    /** A time beyond every deadline and every path. */
    private final double far;

    UpwardRanks(SearchProblem instance, RouteCache network, StepBudget steps) {
        this.instance = instance;
        this.steps = steps;
        times = new double[instance.tasks];
        transfers = network.typicalTimes;
        double sum = 0;
        double latest = 0;
        for (int task = 0; task < times.length; task++) {
            for (int p : instance.hosts[task]) {
                times[task] += instance.wcet[task].on(p) / instance.hosts[task].length;
            }
            double deadline = instance.demands[task].deadline();
            latest = Double.isFinite(deadline) ? Math.max(latest, deadline) : latest;
            sum += times[task];
        }
        far = latest + sum + Arrays.stream(transfers).sum();
    }

    /** All tasks, each after its predecessors. */
    int[] order(GreedyParameters parameters, UniformRandomProvider random) {
        double[] ranks = new double[instance.tasks];
        int[] order = instance.precedence.order().clone();
        double weight = parameters.noise() == 0 ? 1 : 2 * random.nextDouble();
        for (int i = order.length - 1; i >= 0; i--) {
            int task = order[i];
            double ahead = parameters.urgent() ? Math.max(0, far - instance.demands[task].deadline()) : 0;
            for (int flow : instance.precedence.outgoing(task)) {
                ahead = Math.max(ahead, ranks[instance.targets[flow]] + weight * transfers[flow]);
            }
            ranks[task] = ahead + times[task] * (1 + parameters.noise() * (2 * random.nextDouble() - 1));
        }
        Queue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(task -> -ranks[task]).thenComparingInt(task -> task));
        int[] waiting = new int[instance.tasks];
        for (int task = 0; task < waiting.length; task++) {
            waiting[task] = instance.precedence.incoming(task).length;
            if (waiting[task] == 0) {
                ready.add(task);
            }
        }
        for (int i = 0; i < order.length; i++) {
            order[i] = ready.remove();
            for (int flow : instance.precedence.outgoing(order[i])) {
                if (--waiting[instance.targets[flow]] == 0) {
                    ready.add(instance.targets[flow]);
                }
            }
        }
        steps.take(3 * order.length);
        return order;
    }
}
