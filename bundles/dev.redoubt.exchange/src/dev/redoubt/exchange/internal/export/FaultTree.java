package dev.redoubt.exchange.internal.export;

import dev.redoubt.analysis.scheduling.ScheduleOutput;
import dev.redoubt.scheduling.Block;
import java.util.ArrayList;
import java.util.List;

/**
 * A named fault tree.
 *
 * @param meaning says what the top event is
 */
public record FaultTree(String name, String meaning, FaultTreeEvent top) {
    /** The dual of a schedule's block diagram, whose elements fail independently. */
    public static FaultTree of(String name, ScheduleOutput output) {
        List<List<List<ScheduleOutput.Exposure>>> exposures = output.exposures();
        List<FaultTreeEvent> blocks = new ArrayList<>();
        for (Block block : output.schedule().blocks()) {
            String label = output.label(block);
            List<FaultTreeEvent> branches = new ArrayList<>();
            for (List<ScheduleOutput.Exposure> branch : exposures.get(blocks.size())) {
                List<FaultTreeEvent> elements = branch.stream()
                        .map(each -> FaultTreeEvent.basic(
                                each.label() + " on " + each.resource(), each.failureProbability()))
                        .toList();
                branches.add(FaultTreeEvent.any(label + ", branch " + (branches.size() + 1), elements));
            }
            blocks.add(FaultTreeEvent.atLeast(label, branches.size() - block.quorum() + 1, branches));
        }
        return new FaultTree(name, "One iteration of '" + name + "' fails", FaultTreeEvent.any(name, blocks));
    }
}
