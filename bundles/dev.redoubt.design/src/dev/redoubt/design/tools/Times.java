package dev.redoubt.design.tools;

import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.TimeFigures;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Refusal;
import dev.redoubt.design.text.Tokens;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.model.ExecutionTime;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Processor;
import dev.redoubt.model.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Edits one cell of the table of execution times, so that no other cell changes its meaning. */
final class Times {
    private final Drawing drawing;
    private final EditTransaction draft;

    Times(Drawing drawing, EditTransaction draft) {
        this.drawing = drawing;
        this.draft = draft;
    }

    /** Without a time of its own, an element has its array's. Without that too, it cannot run the task. */
    void set(Figure cell, String time) {
        Task task = (Task) cell.element();
        Figure column = cell.to();
        if (time.equals(cell.label())) {
            return;
        }
        if (!(column.element() instanceof Processor processor)) {
            draft.set(task, "wcet", time);
            return;
        }
        if (task.getWcet() != null) {
            draft.set(task, "wcet", listed(task));
        }
        Drawing now = Drawing.of(draft.workspace().source(drawing.source().path()), List.of())
                .orElseThrow();
        Task listing = draft.again(task);
        Optional<ExecutionTime> own = TimeFigures.entry(now, listing, processor, column.index());
        if (time.isEmpty()) {
            own.ifPresentOrElse(
                    draft::remove,
                    () -> TimeFigures.entry(now, listing, processor, Figure.WHOLE)
                            .ifPresent(all -> new Selections(now, draft)
                                    .exchange(all.getProcessors(), column, Optional.empty())));
            return;
        }
        // The entry is made first, so that what was typed is checked as a value of its own.
        List<ExecutionTime> entries = listing.getExecutionTimes();
        if (own.isEmpty() && entries.isEmpty()) {
            draft.set(listing, "wcet", "{ " + column.reference() + ": 0 }");
        } else if (own.isEmpty()) {
            draft.append(entries.get(entries.size() - 1), column.reference() + ": 0");
        }
        draft.set(own.orElseGet(() -> draft.again(task).getExecutionTimes().get(entries.size())), "time", time);
    }

    /** A list that means what the task's one wcet does. Speed divides that, but not the times of a list. */
    private String listed(Task task) {
        List<Processor> columns = TimeFigures.processors(drawing);
        for (Platform platform : drawing.visible(Platform.class)) {
            for (Processor processor : platform.getProcessors()) {
                if (columns.stream()
                        .anyMatch(other -> other.getName().equals(processor.getName())
                                && !TimeFigures.scaled(task, other).equals(TimeFigures.scaled(task, processor)))) {
                    throw new Refusal("The processors called '" + processor.getName()
                            + "' differ in speed, so one list of times cannot say what 'wcet "
                            + Tokens.of(task.getWcet()) + "' does.");
                }
            }
        }
        return columns.stream()
                .map(processor -> Quoting.write(processor.getName()) + ": " + TimeFigures.scaled(task, processor))
                .collect(Collectors.joining(", ", "{ ", " }"));
    }
}
