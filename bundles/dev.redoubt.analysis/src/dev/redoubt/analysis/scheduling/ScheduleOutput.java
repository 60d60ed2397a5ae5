package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.Output;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.util.ArrayList;
import java.util.List;

/** A schedule with the problem that it solves. */
public record ScheduleOutput(SchedulingProblem problem, Schedule schedule) implements Output {
    /** A replica or a transfer that can fail, independently of all others. */
    public record Exposure(String label, String resource, boolean replica, double failureProbability) {}

    /** By block and then by branch, what must all succeed for the branch to. */
    public List<List<List<Exposure>>> exposures() {
        List<List<List<Exposure>>> all = schedule.blocks().stream()
                .map(block -> block.first().processors().stream()
                        .<List<Exposure>>map(processor -> new ArrayList<>())
                        .toList())
                .toList();
        for (Slot slot : schedule.slots()) {
            double failure = -Math.expm1(-problem.hazard(slot));
            if (slot instanceof Slot.Replica r) {
                all.get(r.block())
                        .get(r.branch())
                        .add(new Exposure(
                                task(r.task()),
                                problem.processors().get(r.processor()).name(),
                                true,
                                failure));
            } else if (slot instanceof Slot.Transfer t && problem.transferTime(t.flow(), t.link()) > 0) {
                SchedulingProblem.Flow flow = problem.flows().get(t.flow());
                all.get(t.block())
                        .get(t.branch())
                        .add(new Exposure(
                                task(flow.source()) + " -> " + task(flow.target()),
                                problem.links().get(t.link()).name(),
                                false,
                                failure));
            }
        }
        return all;
    }

    /** The name of a block for people. */
    public String label(Block block) {
        return task(block.first().task())
                + (block.members().size() > 1 ? " and " + (block.members().size() - 1) + " more" : "");
    }

    private String task(int task) {
        return problem.tasks().get(task).name();
    }
}
