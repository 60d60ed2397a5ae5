package dev.redoubt.scheduling.internal.placement;

import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.ExecutionTimes;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.Exposure;
import dev.redoubt.scheduling.internal.network.LinkReservations;
import dev.redoubt.scheduling.internal.network.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A schedule under construction. Tasks are added after their predecessors, and after everything that their processors
 * and links already hold: gaps are never filled.
 *
 * <p>A flow's routing operation is where it is pinned, or else with the source's replica that ends last, whose copy
 * then need not travel. The transfers to it and from it are scheduled together with the flow's target.
 */
public final class PartialSchedule {
    private final SchedulingProblem problem;
    private final Precedence precedence;
    private final Routes routes;
    private final Goal goal;
    private final LinkReservations traffic;
    private final double[] processorFreeAt;
    private final PlacedTask[] placed;
    private final int[][] inputs;
    private final int[] routers;
    private final List<PlacedTask> order = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private double length;

    public PartialSchedule(SchedulingProblem problem, Precedence precedence, Routes routes, Goal goal) {
        this.problem = problem;
        this.precedence = precedence;
        this.routes = routes;
        this.goal = goal;
        this.traffic = new LinkReservations(problem, routes);
        this.processorFreeAt = new double[problem.processors().size()];
        this.placed = new PlacedTask[problem.tasks().size()];
        this.inputs = new int[problem.tasks().size()][];
        this.routers = new int[problem.flows().size()];
    }

    /** The paper's CPL: when the last replica so far ends. */
    public double length() {
        return length;
    }

    /** The processor that routes a flow whose source is scheduled. */
    public int router(int flow) {
        return routers[flow];
    }

    /** The paper's ETS: when a ready task could start on each of some processors, were it to run there alone. */
    public double[] earliestStarts(int task, int[] processors) {
        int[] flows = inputs(task);
        int untouched = traffic.mark();
        double[] routed = gather(flows, false);
        int gathered = traffic.mark();
        double[] starts = new double[processors.length];
        for (int i = 0; i < processors.length; i++) {
            starts[i] = processorFreeAt[processors[i]];
            for (int f = 0; f < flows.length; f++) {
                double arrival = traffic.send(
                        flows[f], routers[flows[f]], processors[i], routed[f], LinkReservations.Listener.NONE);
                starts[i] = Math.max(starts[i], arrival);
            }
            traffic.takeBack(gathered);
        }
        traffic.takeBack(untouched);
        return starts;
    }

    /** Schedules one replica of a ready task on each of the processors, with the transfers that feed them. */
    public void place(int task, int[] processors) {
        PlacedTask target = new PlacedTask(task, order.size(), processors);
        int[] flows = inputs(task);
        double[] routed = gather(flows, true);
        double[] fed = new double[processors.length];
        for (int f = 0; f < flows.length; f++) {
            int flow = flows[f];
            slots.add(new Slot.Routing(flow, routers[flow], routed[f]));
            for (int branch = 0; branch < processors.length; branch++) {
                double arrival =
                        traffic.send(flow, routers[flow], processors[branch], routed[f], into(target, branch, flow));
                fed[branch] = Math.max(fed[branch], arrival);
            }
        }
        traffic.commit();
        for (int branch = 0; branch < processors.length; branch++) {
            execute(target, branch, fed[branch]);
        }
        placed[task] = target;
        order.add(target);
        for (int flow : precedence.outgoing(task)) {
            routers[flow] = goal.pins().routings().getOrDefault(flow, processors[target.lastBranch()]);
        }
    }

    /** The schedule, once every task is placed. */
    public Schedule finish() {
        List<Block> blocks = new ArrayList<>();
        for (PlacedTask task : order) {
            Exposure block = Quorum.ofOne(task.branches);
            blocks.add(new Block(
                    task.task, Arrays.stream(task.processors).boxed().toList(), block.hazard(), block.time()));
        }
        return ScheduleEvaluator.schedule(slots, blocks, length, goal);
    }

    private void execute(PlacedTask target, int branch, double fed) {
        int processor = target.processors[branch];
        ExecutionTimes wcet = problem.tasks().get(target.task).wcet();
        if (!wcet.runsOn(processor)) {
            throw new IllegalArgumentException("task " + target.task + " cannot run on processor " + processor);
        }
        double start = Math.max(processorFreeAt[processor], fed);
        double end = start + wcet.on(processor);
        double failureRate = problem.processors().get(processor).failureRate();
        slots.add(new Slot.Replica(target.task, processor, start, end, target.block, branch));
        target.ends[branch] = end;
        target.branches[branch] = target.branches[branch].plus(Exposure.of(failureRate, wcet.on(processor)));
        processorFreeAt[processor] = end;
        length = Math.max(length, end);
    }

    /** Sends every source replica's copy of each flow to its router, and returns when each router has them all. */
    private double[] gather(int[] flows, boolean record) {
        double[] routed = new double[flows.length];
        for (int f = 0; f < flows.length; f++) {
            int flow = flows[f];
            PlacedTask source = source(flow);
            for (int branch = 0; branch < source.processors.length; branch++) {
                LinkReservations.Listener listener =
                        record ? into(source, branch, flow) : LinkReservations.Listener.NONE;
                double arrival =
                        traffic.send(flow, source.processors[branch], routers[flow], source.ends[branch], listener);
                routed[f] = Math.max(routed[f], arrival);
            }
        }
        return routed;
    }

    private LinkReservations.Listener into(PlacedTask owner, int branch, int flow) {
        return (hop, link, start, end) -> {
            slots.add(new Slot.Transfer(flow, link, hop.from(), hop.to(), start, end, owner.block, branch));
            owner.branches[branch] = owner.branches[branch].plus(routes.exposure(flow, hop));
        };
    }

    private int[] inputs(int task) {
        if (inputs[task] == null) {
            inputs[task] = PlacedTask.bySourceEnd(precedence.incoming(task), this::source);
        }
        return inputs[task];
    }

    private PlacedTask source(int flow) {
        return placed[problem.flows().get(flow).source()];
    }
}
