package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.internal.network.Hop;
import dev.redoubt.scheduling.internal.placement.ScheduleEvaluator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A partial schedule under the insertion policy of HEFT (Topcuoglu, Hariri and Wu, "Performance-effective and
 * low-complexity task scheduling for heterogeneous computing" (2002)): each slot takes the first gap that fits. Unlike
 * there, links are contended too. The tasks placed last can be taken back, so that a search times only what it changes.
 *
 * <p>Precondition: a task is placed after its predecessors. The transfers that feed it are placed with it.
 */
final class InsertionSchedule {
    /** So many inputs are sorted by insertion. */
    private static final int FEW = 24;

    private final SearchProblem instance;
    private final RouteCache network;
    private final StepBudget steps;
    private final ResourceTimelines timelines;
    private final FailureBudget failureBudget;
    private final RoutingPlacer routers;

    private final int[] order;
    private final Placement[] placements;
    /** By task and branch. A row may be longer than the task has replicas. */
    private final double[][] ends;

    private final double[] lastEnds;
    /** By task, the one that held it up, or -1. */
    private final int[] causes;
    /** By branch of the task being placed, when it has its inputs, and from which task the last one comes. */
    private final double[] ready;

    private final int[] lastSenders;
    private final int[] inputs;
    /** By the number of tasks placed. */
    private final int[] marks;

    private final double[] lengths;
    private final double[] reaches;
    private final double[] latenesses;
    private final double[] works;
    private int size;
    private double work;
    private boolean sheltered;
    private @Nullable ScheduleBuilder builder;

    InsertionSchedule(SearchProblem instance, RouteCache network, StepBudget steps) {
        this.instance = instance;
        this.network = network;
        this.steps = steps;
        int tasks = instance.tasks;
        timelines = new ResourceTimelines(instance.processors + network.failureRates.length);
        failureBudget = new FailureBudget(instance, network);
        routers = new RoutingPlacer(instance);
        order = new int[tasks];
        placements = new Placement[tasks];
        ends = new double[tasks][1];
        lastEnds = new double[tasks];
        ready = new double[instance.processors];
        causes = new int[tasks];
        lastSenders = new int[instance.processors];
        inputs = new int[instance.sources.length];
        marks = new int[tasks + 1];
        lengths = new double[tasks + 1];
        reaches = new double[tasks + 1];
        latenesses = new double[tasks + 1];
        works = new double[tasks + 1];
    }

    /** Takes back every task, and sets how routing operations are placed and blocks are charged from now on. */
    void restart(boolean shelter, ChargeBias bias) {
        takeBackTo(0);
        failureBudget.bend(bias);
        sheltered = shelter;
    }

    /** Places all tasks of a plan, without bias, and tells an assembly, if there is one, of every slot. */
    void replay(Plan plan, @Nullable ScheduleBuilder listener) {
        restart(plan.sheltered, ChargeBias.NONE);
        builder = listener;
        for (int task : plan.order) {
            place(task, plan.placements[task]);
        }
        builder = null;
    }

    void place(int task, Placement placement) {
        int[] processors = placement.processors;
        marks[size] = timelines.mark();
        work = works[size];
        placements[task] = placement;
        failureBudget.open(task, processors);
        Arrays.fill(ready, 0, processors.length, instance.demands[task].release());
        Arrays.fill(lastSenders, 0, processors.length, -1);
        int count = sortInputs(task);
        for (int i = 0; i < count; i++) {
            feed(inputs[i], task, placement);
        }
        if (ends[task].length < processors.length) {
            ends[task] = new double[processors.length];
        }
        double last = 0;
        for (int branch = 0; branch < processors.length; branch++) {
            double duration = instance.wcet[task].on(processors[branch]);
            double start = timelines.book(processors[branch], ready[branch], duration, task);
            ends[task][branch] = start + duration;
            if (start + duration >= last) {
                last = start + duration;
                causes[task] = start > ready[branch] ? timelines.waitedFor(processors[branch]) : lastSenders[branch];
            }
            work += duration;
            if (builder != null) {
                builder.replica(task, branch, start, duration);
            }
        }
        failureBudget.close();
        double deadline = instance.demands[task].deadline();
        lastEnds[task] = last;
        order[size++] = task;
        lengths[size] = Math.max(lengths[size - 1], last);
        reaches[size] = Math.max(reaches[size - 1], last + instance.tails[task]);
        latenesses[size] = latenesses[size - 1] + (last > deadline * ScheduleEvaluator.ROUNDING ? last - deadline : 0);
        works[size] = work;
        steps.take(processors.length + count);
    }

    /** Takes back tasks until only so many are left. */
    void takeBackTo(int kept) {
        if (kept < size) {
            timelines.takeBack(marks[kept]);
            for (; size > kept; size--) {
                failureBudget.takeBack();
            }
        }
    }

    /** Whether a flow stays within the lanes of one block. */
    boolean isDirect(int flow, Placement[] placed) {
        int source = instance.sources[flow];
        int target = instance.targets[flow];
        return placed[source].sharesLanesWith(placed[target])
                && instance.mayJoinLanes[source]
                && instance.mayJoinLanes[target];
    }

    private void feed(int flow, int task, Placement target) {
        int from = instance.sources[flow];
        Placement source = placements[from];
        if (isDirect(flow, placements)) {
            failureBudget.join(task, from);
            for (int b = 0; b < target.replicas(); b++) {
                receive(b, from, send(flow, source.processors[b], target.processors[b], ends[from][b], task, b));
            }
            return;
        }
        int router = routers.choose(flow, source, ends[from], target, sheltered);
        failureBudget.dependOn(router);
        double gathered = 0;
        for (int b = 0; b < source.replicas(); b++) {
            gathered = Math.max(gathered, send(flow, source.processors[b], router, ends[from][b], from, b));
        }
        if (builder != null) {
            builder.routing(flow, router, gathered);
        }
        for (int b = 0; b < target.replicas(); b++) {
            receive(b, from, send(flow, router, target.processors[b], gathered, task, b));
        }
    }

    private void receive(int branch, int sender, double arrival) {
        if (arrival >= ready[branch]) {
            ready[branch] = arrival;
            lastSenders[branch] = sender;
        }
    }

    /** Sends one copy, which belongs to a branch of its owner's block, and returns when it arrives. */
    private double send(int flow, int from, int to, double departure, int owner, int branch) {
        if (from == to) {
            return departure;
        }
        double time = departure;
        Hop[] hops = network.from(flow, from)[to].hops;
        for (Hop hop : hops) {
            int link = hop.links().length == 1 ? hop.anyLink() : firstFree(flow, hop, time);
            double duration = network.time(flow, link);
            if (duration > 0 && !network.contentionFree[link]) {
                time = timelines.book(instance.processors + link, time, duration, owner);
            }
            if (builder != null) {
                builder.transfer(flow, hop, link, time, duration, owner, branch);
            }
            time += duration;
            work += duration;
            failureBudget.addTransfer(owner, branch, network.failureRates[link], duration);
            if (hop.to() != to) {
                failureBudget.need(owner, branch, hop.to());
            }
        }
        steps.take(hops.length);
        return time;
    }

    private int firstFree(int flow, Hop hop, double time) {
        int best = hop.anyLink();
        double earliest = Double.POSITIVE_INFINITY;
        for (int link : hop.links()) {
            double duration = network.time(flow, link);
            double end = timelines.firstFit(instance.processors + link, time, duration) + duration;
            if (end < earliest) {
                earliest = end;
                best = link;
            }
        }
        return best;
    }

    /** Puts a task's flows into {@code inputs} in the order in which their sources end, as links should take them. */
    private int sortInputs(int task) {
        int[] flows = instance.precedence.incoming(task);
        if (flows.length > FEW) {
            // The bits of a float that is not negative sort as it does.
            long[] keys = new long[flows.length];
            Arrays.setAll(
                    keys,
                    i -> (long) Float.floatToIntBits((float) lastEnds[instance.sources[flows[i]]]) << 32 | flows[i]);
            Arrays.sort(keys);
            for (int i = 0; i < keys.length; i++) {
                inputs[i] = (int) keys[i];
            }
            return flows.length;
        }
        for (int i = 0; i < flows.length; i++) {
            double end = lastEnds[instance.sources[flows[i]]];
            int at = i;
            for (; at > 0 && lastEnds[instance.sources[inputs[at - 1]]] > end; at--) {
                inputs[at] = inputs[at - 1];
            }
            inputs[at] = flows[i];
        }
        return flows.length;
    }

    /** Fills an array with a chain of tasks that hold each other up, from the latest back, and returns its length. */
    int criticalChain(int[] chain) {
        boolean late = lateness() > 0;
        int worst = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int task = 0; task < size; task++) {
            double excess = lastEnds[task] - (late ? instance.demands[task].deadline() : 0);
            if (excess > most) {
                most = excess;
                worst = task;
            }
        }
        int length = 0;
        for (int task = worst; task >= 0; task = causes[task]) {
            chain[length++] = task;
        }
        return length;
    }

    /** How many tasks are placed. */
    int size() {
        return size;
    }

    int taskAt(int position) {
        return order[position];
    }

    /** Of a task that is placed. */
    Placement placement(int task) {
        return placements[task];
    }

    double end(int task, int branch) {
        return ends[task][branch];
    }

    /** When the last replica of a task that is placed ends. */
    double end(int task) {
        return lastEnds[task];
    }

    /** When a replica that has its inputs could start on a processor. */
    double firstFit(int processor, double from, double duration) {
        return timelines.firstFit(processor, from, duration);
    }

    /** When the last replica on a processor ends. */
    double busyUntil(int processor) {
        return timelines.end(processor);
    }

    double length() {
        return lengths[size];
    }

    /** A length that the finished schedule cannot beat. */
    double reach() {
        return reaches[size];
    }

    /** The sum of the times by which tasks miss their deadlines. */
    double lateness() {
        return latenesses[size];
    }

    /** The time that all slots take together. */
    double work() {
        return works[size];
    }

    /** How far the failure targets are missed, in logarithms; 0 if they are met. */
    double violation() {
        return FailureBudget.violation(failureBudget.charge(reach()), failureBudget.budget())
                + failureBudget.taskViolation();
    }

    FailureBudget failureBudget() {
        return failureBudget;
    }

    boolean isSheltered() {
        return sheltered;
    }

    int[] order() {
        return order.clone();
    }

    Placement[] placements() {
        return placements.clone();
    }
}
