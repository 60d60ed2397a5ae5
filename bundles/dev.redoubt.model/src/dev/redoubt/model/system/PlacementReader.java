package dev.redoubt.model.system;

import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.model.Placement;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.TaskSelection;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Expands and checks where a system places its tasks. */
record PlacementReader(ApplicationReader application, PlatformReader platform, Findings findings) {
    /** From the position of a task to those of its processors. */
    Map<Integer, List<Integer>> read(SystemDefinition system) {
        Map<Integer, List<Integer>> placed = new HashMap<>();
        List<TaskInstance> tasks = system.getPlacements().isEmpty()
                ? List.of()
                : application.instance().tasks();
        for (Placement placement : system.getPlacements()) {
            for (TaskSelection selection : placement.getTasks()) {
                List<Integer> elements = application
                        .expansion()
                        .select(selection.getTask(), selection)
                        .orElse(List.of());
                for (int index = 0; index < elements.size(); index++) {
                    int task = elements.get(index);
                    List<Integer> hosts = hosts(placement, selection, tasks.get(task), index, elements.size());
                    if (!hosts.isEmpty() && placed.put(task, hosts) != null) {
                        findings.add(
                                Code.DUPLICATE_ENTRY,
                                selection,
                                "task '" + selection.getTask().getName()
                                        + "' is already placed; list all its processors in one 'place'");
                    }
                }
            }
        }
        return placed;
    }

    /** None if a selection is wrong. */
    private List<Integer> hosts(Placement placement, TaskSelection place, TaskInstance task, int index, int elements) {
        Set<Integer> hosts = new LinkedHashSet<>();
        for (ProcessorSelection selection : placement.getProcessors()) {
            List<Integer> selected = platform.processors(selection);
            boolean pairs = elements > 1 && selected.size() > 1;
            if (pairs && selected.size() != elements) {
                findings.add(
                        Code.ARRAY_MISMATCH,
                        selection,
                        "two arrays pair up element by element, but these have " + elements + " tasks and "
                                + selected.size() + " processors");
                return List.of();
            }
            if (selected.isEmpty()) {
                return List.of();
            }
            for (int position : pairs ? List.of(selected.get(index)) : selected) {
                ProcessorInstance processor = platform.instance().processors().get(position);
                if (!hosts.add(position)) {
                    findings.add(
                            Code.BAD_PLACEMENT,
                            selection,
                            "replicas need distinct processors, but '" + processor.group() + "' is named twice");
                } else if (task.times().isStated()
                        && task.timeOn(processor).isEmpty()
                        && !application.hasFaultyTimes(place.getTask())) {
                    findings.add(
                            Code.BAD_PLACEMENT,
                            selection,
                            "'" + (selected.size() > 1 ? processor.group() : processor.name()) + "' cannot run task '"
                                    + task.group() + "', whose wcet does not list it");
                }
            }
        }
        int needed = task.demands().leastReplicas();
        if (task.demands().voter().isPresent() ? hosts.size() != needed : hosts.size() < needed) {
            findings.add(
                    Code.BAD_PLACEMENT,
                    place,
                    "task '" + task.group() + "' needs " + needed + (needed == 1 ? " replica" : " replicas")
                            + ", but this gives it " + hosts.size());
        }
        return List.copyOf(hosts);
    }
}
