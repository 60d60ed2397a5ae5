package dev.redoubt.scheduling.internal.verification;

import dev.redoubt.scheduling.Demands;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Every task has its replicas, every slot takes its time, and no processor or link does two things at once. */
record ResourceCheck(SchedulingProblem problem, Goal goal, Timetable timetable, List<String> violations) {
    void run() {
        for (int task = 0; task < problem.tasks().size(); task++) {
            checkReplicas(task);
        }
        List<List<Slot>> onProcessor = Timetable.lists(problem.processors().size());
        List<List<Slot>> onLink = Timetable.lists(problem.links().size());
        for (Slot slot : timetable.slots) {
            double duration = timetable.duration(slot);
            if (!(slot.start() >= 0 && Math.abs(slot.start() + duration - slot.end()) <= 4 * Math.ulp(slot.end()))
                    || Double.isInfinite(slot.end())) {
                violations.add("duration: " + slot + " should take " + duration);
            }
            if (slot instanceof Slot.Replica replica) {
                onProcessor.get(replica.processor()).add(slot);
            } else if (slot instanceof Slot.Transfer transfer
                    && duration > 0
                    && !problem.links().get(transfer.link()).contentionFree()) {
                onLink.get(transfer.link()).add(slot);
            }
        }
        onProcessor.forEach(this::checkOverlap);
        onLink.forEach(this::checkOverlap);
    }

    private void checkReplicas(int task) {
        List<Slot.Replica> replicas = timetable.replicasByTask.get(task);
        Set<Integer> processors = new HashSet<>();
        replicas.forEach(replica -> processors.add(replica.processor()));
        List<Integer> pinned = goal.pins().tasks().get(task);
        Demands asked = problem.tasks().get(task).demands();
        boolean hasTarget = goal.gsfr().isPresent() || asked.gsfr() < Double.POSITIVE_INFINITY;
        boolean enough = replicas.size() == 1;
        boolean allowed = replicas.size() <= goal.maxReplicas();
        if (asked.replication() instanceof Demands.Voted voted) {
            enough = replicas.size() == voted.replicas();
        } else if (asked.replication() instanceof Demands.AtLeast least) {
            enough = replicas.size() >= least.replicas();
            allowed &= hasTarget || replicas.size() == least.replicas();
        }
        if (!enough
                || !(pinned == null ? allowed : processors.equals(new HashSet<>(pinned)))
                || processors.size() != replicas.size()) {
            violations.add("replicas: task " + problem.tasks().get(task).name() + " has " + replicas);
        }
    }

    private void checkOverlap(List<Slot> slots) {
        slots.sort(Comparator.comparingDouble(Slot::start).thenComparingDouble(Slot::end));
        for (int i = 1; i < slots.size(); i++) {
            if (slots.get(i).start() < slots.get(i - 1).end()) {
                violations.add("overlap: " + slots.get(i - 1) + " and " + slots.get(i));
            }
        }
    }
}
