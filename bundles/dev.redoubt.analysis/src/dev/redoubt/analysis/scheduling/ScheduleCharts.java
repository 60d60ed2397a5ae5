package dev.redoubt.analysis.scheduling;

import dev.redoubt.core.result.BlockDiagram;
import dev.redoubt.core.result.Timeline;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The pictures of one schedule. */
record ScheduleCharts(SchedulingProblem problem, Schedule schedule, Display display) {
    /**
     * A lane for every processor, and for every link that carries something. Transfers that take no time are left out.
     */
    Timeline gantt(String title) {
        List<String> lanes = new ArrayList<>(problem.processors().stream()
                .map(SchedulingProblem.Processor::name)
                .toList());
        Map<Integer, Integer> laneOfLink = new TreeMap<>();
        for (Slot slot : schedule.slots()) {
            if (slot instanceof Slot.Transfer transfer && transfer.end() > transfer.start()) {
                laneOfLink.put(transfer.link(), 0);
            }
        }
        laneOfLink.replaceAll((link, unset) -> {
            lanes.add(problem.links().get(link).name());
            return lanes.size() - 1;
        });
        List<Timeline.Bar> bars = new ArrayList<>();
        for (Slot slot : schedule.slots()) {
            if (slot instanceof Slot.Replica r) {
                String detail = "replica " + (r.branch() + 1) + " of "
                        + schedule.blocks().get(r.block()).branches();
                bars.add(new Timeline.Bar(
                        r.processor(), r.start(), r.end(), task(r.task()), r.task(), Timeline.Style.PRIMARY, detail));
            } else if (slot instanceof Slot.Transfer t && t.end() > t.start()) {
                String detail = "from " + processor(t.from()) + " to " + processor(t.to());
                int lane = laneOfLink.getOrDefault(t.link(), 0);
                bars.add(new Timeline.Bar(
                        lane, t.start(), t.end(), flow(t.flow()), source(t.flow()), Timeline.Style.SECONDARY, detail));
            } else if (slot instanceof Slot.Routing r) {
                bars.add(new Timeline.Bar(
                        r.processor(),
                        r.start(),
                        r.end(),
                        flow(r.flow()),
                        source(r.flow()),
                        Timeline.Style.MARKER,
                        "routing operation"));
            }
        }
        String caption =
                "A task's replicas and the transfers of its results share a colour. Marks are routing operations.";
        return new Timeline(title, caption, display.time(schedule.length()), lanes, bars);
    }

    BlockDiagram blockDiagram() {
        ScheduleOutput output = new ScheduleOutput(problem, schedule);
        List<List<List<ScheduleOutput.Exposure>>> exposures = output.exposures();
        List<BlockDiagram.Block> blocks = new ArrayList<>();
        for (Block block : schedule.blocks()) {
            blocks.add(new BlockDiagram.Block(
                    output.label(block),
                    (block.quorum() > 1 ? block.quorum() + " of " + block.branches() + ", " : "") + "GSFR "
                            + display.rateText(block.gsfr()),
                    block.unreliability(),
                    exposures.get(blocks.size()).stream()
                            .map(branch -> new BlockDiagram.Branch(branch.stream()
                                    .map(each -> new BlockDiagram.Element(
                                            each.label(), each.resource(), each.replica(), each.failureProbability()))
                                    .toList()))
                            .toList(),
                    block.quorum()));
        }
        String caption = "An iteration succeeds if in every block one branch does, with all its replicas and transfers"
                + (schedule.blocks().stream().anyMatch(block -> block.quorum() > 1)
                        ? ", or as many as its vote needs."
                        : ".");
        return new BlockDiagram("Reliability block diagram", caption, blocks);
    }

    private String flow(int flow) {
        return task(source(flow)) + " -> " + task(problem.flows().get(flow).target());
    }

    private int source(int flow) {
        return problem.flows().get(flow).source();
    }

    private String task(int task) {
        return problem.tasks().get(task).name();
    }

    private String processor(int processor) {
        return problem.processors().get(processor).name();
    }
}
