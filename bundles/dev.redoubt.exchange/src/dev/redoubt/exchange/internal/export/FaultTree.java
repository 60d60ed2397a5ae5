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
public record FaultTree(String name, String meaning, Event top) {
    /** The dual of a schedule's block diagram, whose elements fail independently. */
    public static FaultTree of(String name, ScheduleOutput output) {
        List<List<List<ScheduleOutput.Exposure>>> exposures = output.exposures();
        List<Event> blocks = new ArrayList<>();
        for (Block block : output.schedule().blocks()) {
            String label = output.label(block);
            List<Event> branches = new ArrayList<>();
            for (List<ScheduleOutput.Exposure> branch : exposures.get(blocks.size())) {
                List<Event> elements = branch.stream()
                        .map(each -> Event.basic(each.label() + " on " + each.resource(), each.failureProbability()))
                        .toList();
                branches.add(Event.any(label + ", branch " + (branches.size() + 1), elements));
            }
            blocks.add(Event.atLeast(label, branches.size() - block.quorum() + 1, branches));
        }
        return new FaultTree(name, "One iteration of '" + name + "' fails", Event.any(name, blocks));
    }
}
