package dev.redoubt.scheduling.internal.placement;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Demands;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Outcome.Shortfall;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import dev.redoubt.scheduling.internal.risk.RiskAssessment;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Works out the GSFR of a whole schedule by equation 3 of Girault and Kalla (2009), and decides whether it meets its
 * goal and its tasks' demands. Precondition: the blocks are in series and fail independently, so that their hazards add
 * up.
 */
public final class ScheduleEvaluator {
    /** A time or a rate that exceeds its limit by no more than this factor does so by rounding alone. */
    public static final double ROUNDING = 1 + 1e-12;

    private ScheduleEvaluator() {}

    /** The schedule that these slots and blocks make. */
    public static Schedule schedule(List<Slot> slots, List<Block> blocks, double length, Goal goal) {
        // Streams sum with compensation, so the error does not grow with the number of tasks.
        double hazard = blocks.stream().mapToDouble(Block::hazard).sum();
        double utilization = blocks.stream().mapToDouble(Block::utilization).sum();
        double gsfr = utilization == 0 ? 0 : hazard / utilization;
        if (goal.gsfr().isPresent() && gsfr <= goal.limit()) {
            gsfr = Math.min(gsfr, goal.gsfr().getAsDouble()); // an excess within the limit is rounding
        }
        return new Schedule(slots, blocks, length, hazard, utilization, gsfr);
    }

    /** The schedule as met, or as missed with the first thing that it misses. */
    public static Outcome outcome(SchedulingProblem problem, Goal goal, Schedule schedule, Progress progress) {
        double underRisks = goal.risks()
                .filter(horizon -> goal.gsfr().isPresent())
                .map(horizon -> new RiskAssessment(problem, schedule, horizon, progress)
                        .figures()
                        .gsfr())
                .orElse(schedule.gsfr());
        if (schedule.gsfr() > goal.limit() || underRisks > goal.limit()) {
            boolean byRisks = schedule.gsfr() <= goal.limit() || underRisks > 2 * schedule.gsfr();
            return new Outcome.Missed(
                    schedule, byRisks ? Shortfall.RISKS : Shortfall.OBJECTIVE, culprit(schedule, goal));
        }
        ToDoubleFunction<Block> overRate =
                block -> block.gsfr() / demands(problem, block.first().task()).gsfr();
        Optional<Block> unsafe = schedule.blocks().stream()
                .filter(block -> overRate.applyAsDouble(block) > ROUNDING)
                .max(Comparator.comparingDouble(overRate));
        if (unsafe.isPresent()) {
            return new Outcome.Missed(
                    schedule, Shortfall.TASK_RATE, unsafe.get().first().task());
        }
        return schedule.slots().stream()
                .filter(Slot.Replica.class::isInstance)
                .map(Slot.Replica.class::cast)
                .filter(replica ->
                        replica.end() > demands(problem, replica.task()).deadline() * ROUNDING)
                .max(Comparator.comparingDouble(replica ->
                        replica.end() - demands(problem, replica.task()).deadline()))
                .<Outcome>map(late -> new Outcome.Missed(schedule, Shortfall.DEADLINE, late.task()))
                .orElseGet(() -> new Outcome.Met(schedule));
    }

    private static int culprit(Schedule schedule, Goal goal) {
        Comparator<Block> byExcess = Comparator.comparingDouble(b -> b.hazard() - goal.limit() * b.utilization());
        return Collections.max(schedule.blocks(), byExcess).first().task();
    }

    private static Demands demands(SchedulingProblem problem, int task) {
        return problem.tasks().get(task).demands();
    }
}
