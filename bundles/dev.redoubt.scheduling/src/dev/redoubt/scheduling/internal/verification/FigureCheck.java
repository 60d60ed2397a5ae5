package dev.redoubt.scheduling.internal.verification;

import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Recomputes the blocks, the length, the utilization and the GSFR from the slots, in logarithms. */
record FigureCheck(SchedulingProblem problem, Timetable timetable, List<String> violations) {
    /** Below this, doubles run out of digits. */
    private static final double NEGLIGIBLE = 1e-290;

    void run(Schedule schedule, Goal goal, boolean claimsObjective) {
        List<Block> blocks = schedule.blocks();
        if (!blocksMatchReplicas(blocks)) {
            violations.add("branches: the blocks are not the tasks with their replicas");
            return;
        }
        double[][] exponents = timetable.exponents(blocks);
        double[] busy = new double[blocks.size()];
        double length = 0;
        for (Slot slot : timetable.slots) {
            length = Math.max(length, slot.end());
            if (slot instanceof Slot.Replica r) {
                busy[r.block()] += timetable.duration(slot);
            } else if (slot instanceof Slot.Transfer t) {
                busy[t.block()] += timetable.duration(slot);
            }
        }
        double logReliability = 0;
        double utilization = 0;
        for (int block = 0; block < blocks.size(); block++) {
            double own =
                    BlockReliability.log(exponents[block], blocks.get(block).quorum());
            compare("a block's hazard", blocks.get(block).hazard(), -own);
            compare("a block's utilization", blocks.get(block).utilization(), busy[block]);
            logReliability += own;
            utilization += busy[block];
        }
        double gsfr = utilization > 0 ? -logReliability / utilization : 0;
        compare("length", schedule.length(), length);
        compare("utilization", schedule.utilization(), utilization);
        compare("hazard", schedule.hazard(), -logReliability);
        compare("GSFR", schedule.gsfr(), gsfr);
        if (claimsObjective && gsfr > goal.gsfr().orElse(gsfr) * (1 + Verifier.TOLERANCE)) {
            violations.add("objective: the GSFR is " + gsfr);
        }
    }

    /** Every task is in one block, and has one replica in each of its branches. */
    private boolean blocksMatchReplicas(List<Block> blocks) {
        Set<Integer> seen = new HashSet<>();
        for (int index = 0; index < blocks.size(); index++) {
            for (Block.Member member : blocks.get(index).members()) {
                List<Slot.Replica> replicas = timetable.replicasByTask.get(member.task());
                for (Slot.Replica replica : replicas) {
                    if (replica.block() != index
                            || member.processors().indexOf(replica.processor()) != replica.branch()) {
                        return false;
                    }
                }
                if (!seen.add(member.task())
                        || replicas.size() != member.processors().size()
                        || replicas.size() != blocks.get(index).branches()) {
                    return false;
                }
            }
        }
        return seen.size() == problem.tasks().size();
    }

    private void compare(String what, double claimed, double found) {
        if (!(Math.abs(claimed - found) <= Verifier.TOLERANCE * Math.abs(found) + NEGLIGIBLE)) {
            violations.add("figures: " + what + " is given as " + claimed + " but is " + found);
        }
    }
}
