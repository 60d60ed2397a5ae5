package dev.redoubt.scheduling.internal.verification;

import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.util.Arrays;
import java.util.List;

/** Recomputes the blocks, the length, the utilization and the GSFR from the slots, in logarithms. */
final class FigureCheck {
    private static final double TOLERANCE = 1e-10;
    /** Below this, doubles run out of digits. */
    private static final double NEGLIGIBLE = 1e-290;
    /** Above this hazard, the chance that two branches both survive is below rounding. */
    private static final double HOPELESS = 40;

    private final SchedulingProblem problem;
    private final Timetable timetable;
    private final List<String> violations;

    FigureCheck(SchedulingProblem problem, Timetable timetable, List<String> violations) {
        this.problem = problem;
        this.timetable = timetable;
        this.violations = violations;
    }

    void run(Schedule schedule, Goal goal, boolean claimsObjective) {
        List<Block> blocks = schedule.blocks();
        if (!blocksMatchReplicas(blocks)) {
            violations.add("branches: the blocks are not the tasks with their replicas");
            return;
        }
        double[][] exponents =
                blocks.stream().map(b -> new double[b.processors().size()]).toArray(double[][]::new);
        double[] busy = new double[blocks.size()];
        double length = 0;
        for (Slot slot : timetable.slots) {
            double duration = timetable.duration(slot);
            length = Math.max(length, slot.end());
            if (slot instanceof Slot.Replica r) {
                exponents[r.block()][r.branch()] +=
                        duration * problem.processors().get(r.processor()).failureRate();
                busy[r.block()] += duration;
            } else if (slot instanceof Slot.Transfer t) {
                exponents[t.block()][t.branch()] +=
                        duration * problem.links().get(t.link()).failureRate();
                busy[t.block()] += duration;
            }
        }
        double logReliability = 0;
        double utilization = 0;
        for (int block = 0; block < blocks.size(); block++) {
            double own = logReliability(exponents[block]);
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
        if (claimsObjective && gsfr > goal.gsfr().orElse(gsfr) * (1 + TOLERANCE)) {
            violations.add("objective: the GSFR is " + gsfr);
        }
    }

    private boolean blocksMatchReplicas(List<Block> blocks) {
        if (blocks.size() != problem.tasks().size()) {
            return false;
        }
        for (int index = 0; index < blocks.size(); index++) {
            List<Integer> processors = blocks.get(index).processors();
            List<Slot.Replica> replicas =
                    timetable.replicasByTask.get(blocks.get(index).task());
            for (Slot.Replica replica : replicas) {
                if (replica.block() != index || processors.indexOf(replica.processor()) != replica.branch()) {
                    return false;
                }
            }
            if (replicas.size() != processors.size()) {
                return false;
            }
        }
        return true;
    }

    private static double logReliability(double[] exponents) {
        double least = Arrays.stream(exponents).min().orElseThrow();
        if (least > HOPELESS) {
            return -least
                    + Math.log(Arrays.stream(exponents)
                            .map(x -> Math.exp(least - x))
                            .sum());
        }
        double logAllFail = 0;
        for (double exponent : exponents) {
            logAllFail += logOfComplement(-exponent);
        }
        return logOfComplement(logAllFail);
    }

    /** log(1 - e^x), in the form that keeps its digits on each side of one half. */
    private static double logOfComplement(double x) {
        return x > -Math.log(2) ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
    }

    private void compare(String what, double claimed, double found) {
        if (!(Math.abs(claimed - found) <= TOLERANCE * Math.abs(found) + NEGLIGIBLE)) {
            violations.add("figures: " + what + " is given as " + claimed + " but is " + found);
        }
    }
}
