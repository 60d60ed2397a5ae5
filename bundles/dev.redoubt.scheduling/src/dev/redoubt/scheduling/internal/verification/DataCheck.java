package dev.redoubt.scheduling.internal.verification;

import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.SchedulingProblem.Flow;
import dev.redoubt.scheduling.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Follows the data. A flow between two blocks has one routing operation; every source replica reaches it, and it
 * reaches every target replica, in time and over transfers of that replica's own branch. A flow within a block has
 * none, and each target replica is reached from the source replica of its branch. That is what makes the block diagram
 * true.
 */
record DataCheck(SchedulingProblem problem, Goal goal, Timetable timetable, List<String> violations) {
    void run() {
        for (int flow = 0; flow < problem.flows().size(); flow++) {
            List<Slot.Routing> routings = timetable.routingsByFlow.get(flow);
            List<Slot.Replica> sources =
                    timetable.replicasByTask.get(problem.flows().get(flow).source());
            List<Slot.Replica> targets =
                    timetable.replicasByTask.get(problem.flows().get(flow).target());
            boolean inLanes = sources.get(0).block() == targets.get(0).block();
            if (inLanes
                    && routings.isEmpty()
                    && sources.size() > 1
                    && !goal.pins().routings().containsKey(flow)) {
                checkLanes(flow, sources, targets);
            } else if (!inLanes && routings.size() == 1) {
                checkFlow(flow, routings.get(0));
            } else {
                violations.add("routing: flow " + flow + " has " + routings.size() + " routing operations");
            }
        }
    }

    private void checkLanes(int flow, List<Slot.Replica> sources, List<Slot.Replica> targets) {
        List<Slot.Transfer> transfers = timetable.transfersByFlow.get(flow);
        int used = 0;
        for (Slot.Replica target : targets) {
            List<Slot.Transfer> hops = hopsOf(target, transfers);
            used += hops.size();
            if (sources.stream()
                    .noneMatch(source -> source.branch() == target.branch()
                            && carries(hops, source.processor(), source.end(), target.processor(), target.start()))) {
                violations.add("precedence: " + target + " is not fed from its own branch over " + hops);
            }
        }
        checkAllUsed(flow, used);
    }

    private void checkAllUsed(int flow, int used) {
        if (used != timetable.transfersByFlow.get(flow).size()) {
            violations.add("branches: flow " + flow + " has transfers outside its replicas' branches");
        }
    }

    private void checkFlow(int index, Slot.Routing routing) {
        Flow flow = problem.flows().get(index);
        List<Slot.Replica> sources = timetable.replicasByTask.get(flow.source());
        int expected = sources.size() == 1 ? sources.get(0).processor() : routing.processor();
        if (routing.processor() != goal.pins().routings().getOrDefault(index, expected)) {
            violations.add("routing: " + routing + " is on the wrong processor");
        }
        List<Slot.Transfer> transfers = timetable.transfersByFlow.get(index);
        int used = 0;
        for (Slot.Replica source : sources) {
            List<Slot.Transfer> hops = hopsOf(source, transfers);
            used += hops.size();
            if (!carries(hops, source.processor(), source.end(), routing.processor(), routing.start())) {
                violations.add("precedence: " + source + " does not reach " + routing + " over " + hops);
            }
        }
        for (Slot.Replica target : timetable.replicasByTask.get(flow.target())) {
            List<Slot.Transfer> hops = hopsOf(target, transfers);
            used += hops.size();
            if (!carries(hops, routing.processor(), routing.end(), target.processor(), target.start())) {
                violations.add("precedence: " + routing + " does not reach " + target + " over " + hops);
            }
        }
        checkAllUsed(index, used);
    }

    private static List<Slot.Transfer> hopsOf(Slot.Replica replica, List<Slot.Transfer> transfers) {
        List<Slot.Transfer> hops = new ArrayList<>();
        for (Slot.Transfer transfer : transfers) {
            if (transfer.block() == replica.block() && transfer.branch() == replica.branch()) {
                hops.add(transfer);
            }
        }
        hops.sort(Comparator.comparingDouble(Slot::start));
        return hops;
    }

    private boolean carries(List<Slot.Transfer> hops, int from, double ready, int to, double needed) {
        int at = from;
        double time = ready;
        for (Slot.Transfer hop : hops) {
            List<Integer> ends = problem.links().get(hop.link()).processors();
            if (hop.from() != at || hop.start() < time || !ends.contains(hop.from()) || !ends.contains(hop.to())) {
                return false;
            }
            at = hop.to();
            time = hop.end();
        }
        return at == to && time <= needed;
    }
}
