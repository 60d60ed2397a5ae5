package dev.redoubt.scheduling.baseline;

import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import dev.redoubt.scheduling.internal.network.Exposure;
import dev.redoubt.scheduling.internal.network.Hop;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.Quorum;
import dev.redoubt.scheduling.internal.placement.ScheduleEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A partial schedule in which each transfer takes the first gap that fits, and a flow's routing operation is placed
 * once both its tasks have their processors. Each task is a block, as in Figure 10 of Girault and Kalla (2009).
 */
final class InsertionSchedule {
    private final SchedulingProblem problem;
    private final Routes routes;
    private final Reading reading;
    private final Bookings processors;
    private final Bookings links;
    private final Replicas[] placed;
    private final List<Replicas> order = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    /** Whether slots are kept, or only tried. */
    private boolean keeping;

    /** The replicas of one task, by branch. */
    static final class Replicas {
        final int task;
        final int block;
        final int[] hosts;
        final double[] ends;
        final Exposure[] branches;
        /** The paper's ETS of a set: when the last of them starts. */
        double start;

        private Replicas(int task, int block, int[] hosts) {
            this.task = task;
            this.block = block;
            this.hosts = hosts;
            ends = new double[hosts.length];
            branches = new Exposure[hosts.length];
            Arrays.fill(branches, Exposure.NONE);
        }

        double end() {
            double end = 0;
            for (double each : ends) {
                end = Math.max(end, each);
            }
            return end;
        }

        private boolean isOn(int processor) {
            return Arrays.binarySearch(hosts, processor) >= 0;
        }
    }

    InsertionSchedule(SchedulingProblem problem, Routes routes, Reading reading) {
        this.problem = problem;
        this.routes = routes;
        this.reading = reading;
        processors = new Bookings(problem.processors().size());
        links = new Bookings(problem.links().size());
        placed = new Replicas[problem.tasks().size()];
    }

    /** The source of a flow, which must be placed. */
    Replicas source(int flow) {
        return placed[problem.flows().get(flow).source()];
    }

    /** When a replica whose inputs are there at a given time can start. */
    double start(int task, int processor, double fed) {
        return reading.gapsOnProcessors()
                ? processors.firstFit(processor, fed, duration(task, processor))
                : Math.max(fed, processors.end(processor));
    }

    /** What {@link #place} would give. */
    Replicas attempt(int task, int[] inputs, int[] hosts) {
        int mark = links.mark();
        Replicas replicas = feedAndRun(task, inputs, hosts);
        links.takeBack(mark);
        return replicas;
    }

    /** Places a ready task on processors in ascending order, with its incoming flows in the given order. */
    void place(int task, int[] inputs, int[] hosts) {
        keeping = true;
        placed[task] = feedAndRun(task, inputs, hosts);
        order.add(placed[task]);
        keeping = false;
    }

    Schedule finish(Goal goal) {
        List<Block> blocks = new ArrayList<>();
        for (Replicas each : order) {
            Exposure whole = Quorum.ofOne(each.branches);
            blocks.add(new Block(each.task, Arrays.stream(each.hosts).boxed().toList(), whole.hazard(), whole.time()));
        }
        return ScheduleEvaluator.schedule(
                slots, blocks, slots.stream().mapToDouble(Slot::end).max().orElse(0), goal);
    }

    private Replicas feedAndRun(int task, int[] inputs, int[] hosts) {
        Replicas target = new Replicas(task, order.size(), hosts);
        double[] fed = new double[hosts.length];
        for (int flow : inputs) {
            int router = router(flow, target);
            double routed = gather(flow, router);
            if (keeping) {
                slots.add(new Slot.Routing(flow, router, routed));
            }
            for (int branch = 0; branch < hosts.length; branch++) {
                fed[branch] = Math.max(fed[branch], send(flow, router, hosts[branch], routed, target, branch));
                target.branches[branch] = target.branches[branch].plus(routes.exposure(flow, router, hosts[branch]));
            }
        }
        for (int branch = 0; branch < hosts.length; branch++) {
            int host = hosts[branch];
            double start = start(task, host, fed[branch]);
            target.start = Math.max(target.start, start);
            target.ends[branch] = start + duration(task, host);
            target.branches[branch] = target.branches[branch].plus(
                    Exposure.of(problem.processors().get(host).failureRate(), duration(task, host)));
            if (keeping) {
                processors.book(host, start, target.ends[branch]);
                slots.add(new Slot.Replica(task, host, start, target.ends[branch], target.block, branch));
            }
        }
        return target;
    }

    /** Of the processors that the reading allows, the one from which the last copy arrives first. */
    private int router(int flow, Replicas target) {
        Replicas source = source(flow);
        if (source.hosts.length == 1) {
            return source.hosts[0];
        }
        boolean overlap = false;
        for (int host : target.hosts) {
            overlap |= source.isOn(host);
        }
        int best = -1;
        double earliest = Double.POSITIVE_INFINITY;
        for (int router = 0; router < problem.processors().size(); router++) {
            boolean shared = source.isOn(router) && target.isOn(router);
            boolean either = source.isOn(router) || target.isOn(router);
            boolean allowed = switch (reading.routing()) {
                case TARGET -> target.isOn(router);
                case EARLIEST -> either;
                case SHARED -> overlap ? shared : either;
            };
            if (allowed) {
                double arrival = lastArrival(flow, router, target);
                if (arrival < earliest || (arrival == earliest && shared)) {
                    earliest = arrival;
                    best = router;
                }
            }
        }
        return best;
    }

    private double lastArrival(int flow, int router, Replicas target) {
        boolean wasKeeping = keeping;
        keeping = false;
        int mark = links.mark();
        double routed = gather(flow, router);
        double last = routed;
        for (int branch = 0; branch < target.hosts.length; branch++) {
            last = Math.max(last, send(flow, router, target.hosts[branch], routed, target, branch));
        }
        links.takeBack(mark);
        keeping = wasKeeping;
        return last;
    }

    /** Sends the copy of every replica of a flow's source to a router, and returns when it has them all. */
    private double gather(int flow, int router) {
        Replicas source = source(flow);
        double routed = 0;
        for (int branch = 0; branch < source.hosts.length; branch++) {
            int from = source.hosts[branch];
            routed = Math.max(routed, send(flow, from, router, source.ends[branch], source, branch));
            if (keeping) {
                source.branches[branch] = source.branches[branch].plus(routes.exposure(flow, from, router));
            }
        }
        return routed;
    }

    private double send(int flow, int from, int to, double ready, Replicas owner, int branch) {
        if (from == to) {
            return ready;
        }
        double time = ready;
        for (Hop hop : routes.route(flow, from, to)) {
            int link = hop.anyLink();
            double duration = problem.transferTime(flow, link);
            double start = time;
            if (duration > 0 && !problem.links().get(link).contentionFree()) {
                start = Double.POSITIVE_INFINITY;
                for (int candidate : hop.links()) {
                    double fit = links.firstFit(candidate, time, duration);
                    if (fit < start) {
                        start = fit;
                        link = candidate;
                    }
                }
                links.book(link, start, start + duration);
            }
            time = start + duration;
            if (keeping) {
                slots.add(new Slot.Transfer(flow, link, hop.from(), hop.to(), start, time, owner.block, branch));
            }
        }
        return time;
    }

    private double duration(int task, int processor) {
        return problem.tasks().get(task).wcet().on(processor);
    }
}
