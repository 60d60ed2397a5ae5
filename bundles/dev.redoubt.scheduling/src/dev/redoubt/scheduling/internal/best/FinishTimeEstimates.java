package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.internal.best.RouteCache.Path;
import java.util.Arrays;

/**
 * When one replica of a ready task would end on each processor, and at what hazard, if links were free. This is HEFT's
 * earliest finish time, which knows no contention. It is cheap enough for every processor, and picks the few placements
 * that {@link GreedyPlacer} then tries with real transfers.
 *
 * <p>Precondition: the task's predecessors are placed.
 */
final class FinishTimeEstimates {
    /** By processor; only those that may hold the task are filled in. */
    final double[] ends;

    final double[] hazards;
    /** The time of the replica and of the transfers that feed it. */
    final double[] works;

    private final SearchProblem instance;
    private final RouteCache network;
    private final InsertionSchedule partial;
    private final StepBudget steps;

    FinishTimeEstimates(SearchProblem instance, RouteCache network, InsertionSchedule partial, StepBudget steps) {
        this.instance = instance;
        this.network = network;
        this.partial = partial;
        this.steps = steps;
        ends = new double[instance.processors];
        hazards = new double[instance.processors];
        works = new double[instance.processors];
    }

    /** For a replica whose inputs all come through routing operations. */
    void routed(int task) {
        open(task);
        for (int flow : instance.precedence.incoming(task)) {
            addRouted(task, flow);
        }
        close(task);
    }

    /** For a replica in one branch of a predecessor's block. */
    void inLane(int task, Placement lanes, int branch) {
        open(task);
        for (int flow : instance.precedence.incoming(task)) {
            int from = instance.sources[flow];
            Placement source = partial.placement(from);
            if (source.sharesLanesWith(lanes) && instance.mayJoinLanes[from]) {
                add(task, flow, source.processors[branch], partial.end(from, branch), source, false);
            } else {
                addRouted(task, flow);
            }
        }
        close(task);
    }

    private void open(int task) {
        Arrays.fill(ends, instance.demands[task].release());
        Arrays.fill(hazards, 0);
        Arrays.fill(works, 0);
    }

    private void addRouted(int task, int flow) {
        int from = instance.sources[flow];
        Placement source = partial.placement(from);
        int last = 0;
        for (int branch = 1; branch < source.replicas(); branch++) {
            if (partial.end(from, branch) > partial.end(from, last)) {
                last = branch;
            }
        }
        int router = instance.pinnedRouters[flow] >= 0 ? instance.pinnedRouters[flow] : source.processors[last];
        double gathered = 0;
        for (int branch = 0; branch < source.replicas(); branch++) {
            double travel = network.from(flow, source.processors[branch])[router].time(network.sizes[flow]);
            gathered = Math.max(gathered, partial.end(from, branch) + travel);
        }
        add(task, flow, router, gathered, source, source.replicas() > 1 && instance.pinnedRouters[flow] < 0);
    }

    /** Adds an input. If its routing is movable, any processor that holds a replica of its source has it at once. */
    private void add(int task, int flow, int sender, double departure, Placement source, boolean movable) {
        Path[] paths = network.from(flow, sender);
        double size = network.sizes[flow];
        for (int p : instance.hosts[task]) {
            if (movable && source.branchOn(p) >= 0) {
                ends[p] = Math.max(ends[p], departure);
            } else {
                double time = paths[p].time(size);
                ends[p] = Math.max(ends[p], departure + time);
                works[p] += time;
                hazards[p] += paths[p].hazard(size);
            }
        }
        steps.take(1 + instance.hosts[task].length / 8);
    }

    private void close(int task) {
        for (int p : instance.hosts[task]) {
            double duration = instance.wcet[task].on(p);
            ends[p] = partial.firstFit(p, ends[p], duration) + duration;
            works[p] += duration;
            hazards[p] += duration * instance.failureRates[p];
        }
        steps.take(1 + instance.hosts[task].length / 2);
    }
}
