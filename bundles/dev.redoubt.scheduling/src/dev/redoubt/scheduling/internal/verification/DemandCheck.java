package dev.redoubt.scheduling.internal.verification;

import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Demands;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.util.List;

/** Each task's own demands: its release time, its quorum and its voter always, its deadline and its rate if claimed. */
record DemandCheck(SchedulingProblem problem, Timetable timetable, List<String> violations) {
    /** The blocks have been checked against the slots. */
    void run(List<Block> blocks, boolean claimsDemands) {
        for (int task = 0; task < problem.tasks().size(); task++) {
            Demands asked = problem.tasks().get(task).demands();
            List<Slot.Replica> replicas = timetable.replicasByTask.get(task);
            for (Slot.Replica replica : replicas) {
                if (replica.start() < asked.release()) {
                    violations.add("release: " + replica + " starts before " + asked.release());
                }
                if (claimsDemands && replica.end() > asked.deadline() * (1 + Verifier.TOLERANCE)) {
                    violations.add("deadline: " + replica + " ends after " + asked.deadline());
                }
            }
            Block block = blocks.get(replicas.get(0).block());
            if (block.quorum() != (asked.replication() instanceof Demands.Voted voted ? voted.quorum() : 1)) {
                violations.add("vote: the block of task " + task + " has a quorum of " + block.quorum());
            }
            boolean alone = block.members().size() == 1;
            if (!alone
                    && (asked.gsfr() < Double.POSITIVE_INFINITY || !(asked.replication() instanceof Demands.AtLeast))) {
                violations.add("branches: task " + task + " needs a block of its own");
            }
            if (claimsDemands && block.hazard() > asked.gsfr() * block.utilization() * (1 + Verifier.TOLERANCE)) {
                violations.add("objective: task " + task + " misses its own rate");
            }
        }
        checkVoters();
    }

    /** Results that may be wrong go to their voter and nowhere else, and they all meet on its processor. */
    private void checkVoters() {
        boolean[] voted = new boolean[problem.tasks().size()];
        for (int index = 0; index < problem.flows().size(); index++) {
            SchedulingProblem.Flow flow = problem.flows().get(index);
            if (replication(flow.source()) instanceof Demands.Voted vote) {
                int voter = timetable.replicasByTask.get(flow.target()).get(0).processor();
                voted[flow.source()] = replication(flow.target()).equals(new Demands.Voter(flow.source()))
                        && timetable.routingsByFlow.get(index).stream()
                                .anyMatch(r -> r.processor() == voter || vote.replicas() == 1);
                if (!voted[flow.source()]) {
                    violations.add("vote: flow " + index + " does not go to its source's voter");
                }
            }
        }
        for (int task = 0; task < voted.length; task++) {
            if (replication(task) instanceof Demands.Voted && !voted[task]) {
                violations.add("vote: task " + task + " has no voter");
            }
        }
    }

    private Demands.Replication replication(int task) {
        return problem.tasks().get(task).demands().replication();
    }
}
