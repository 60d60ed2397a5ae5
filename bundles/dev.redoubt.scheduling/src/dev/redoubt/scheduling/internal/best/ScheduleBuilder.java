package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.Slot;
import dev.redoubt.scheduling.internal.network.Hop;
import dev.redoubt.scheduling.internal.placement.Quorum;
import dev.redoubt.scheduling.internal.placement.ScheduleEvaluator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Turns a plan into a schedule, with its slots, its blocks and their exact figures (section 4 of Girault and Kalla
 * (2009)). The search itself keeps no slots, and knows only the charges.
 */
final class ScheduleBuilder {
    private final SearchProblem instance;
    private final Plan plan;
    private final InsertionSchedule partial;
    /** By task. */
    private final int[] blocks;

    private final List<List<Block.Member>> members = new ArrayList<>();
    /** By block and branch. */
    private final double[][] hazards;

    private final double[] times;
    private final List<Slot> slots = new ArrayList<>();

    ScheduleBuilder(SearchProblem instance, Plan plan, InsertionSchedule partial) {
        this.instance = instance;
        this.plan = plan;
        this.partial = partial;
        blocks = new int[instance.tasks];
        Arrays.fill(blocks, -1);
        for (int task : plan.order) {
            if (blocks[task] < 0) {
                spread(task, members.size());
                members.add(new ArrayList<>());
            }
            List<Integer> processors =
                    Arrays.stream(plan.placements[task].processors).boxed().toList();
            members.get(blocks[task]).add(new Block.Member(task, processors, instance.demands[task].isVoter()));
        }
        hazards = members.stream()
                .map(block -> new double[block.get(0).processors().size()])
                .toArray(double[][]::new);
        times = new double[members.size()];
    }

    Schedule schedule() {
        partial.replay(plan, this);
        List<Block> finished = new ArrayList<>();
        for (int block = 0; block < members.size(); block++) {
            int quorum = instance.demands[members.get(block).get(0).task()].quorum();
            finished.add(new Block(members.get(block), quorum, Quorum.hazard(hazards[block], quorum), times[block]));
        }
        return ScheduleEvaluator.schedule(slots, finished, partial.length(), instance.goal);
    }

    void replica(int task, int branch, double start, double duration) {
        int processor = plan.placements[task].processors[branch];
        slots.add(new Slot.Replica(task, processor, start, start + duration, blocks[task], branch));
        expose(task, branch, instance.failureRates[processor], duration);
    }

    void transfer(int flow, Hop hop, int link, double start, double duration, int owner, int branch) {
        slots.add(new Slot.Transfer(flow, link, hop.from(), hop.to(), start, start + duration, blocks[owner], branch));
        expose(owner, branch, instance.problem.links().get(link).failureRate(), duration);
    }

    void routing(int flow, int processor, double time) {
        slots.add(new Slot.Routing(flow, processor, time));
    }

    private void expose(int task, int branch, double failureRate, double duration) {
        hazards[blocks[task]][branch] += failureRate * duration;
        times[blocks[task]] += duration;
    }

    /** Gives a block to a task and to all that direct flows join it to. */
    private void spread(int first, int block) {
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        blocks[first] = block;
        while (!open.isEmpty()) {
            int task = open.pop();
            for (int[] flows : List.of(instance.precedence.incoming(task), instance.precedence.outgoing(task))) {
                for (int flow : flows) {
                    int other = instance.sources[flow] == task ? instance.targets[flow] : instance.sources[flow];
                    if (blocks[other] < 0 && partial.isDirect(flow, plan.placements)) {
                        blocks[other] = block;
                        open.push(other);
                    }
                }
            }
        }
    }
}
