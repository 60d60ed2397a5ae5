package dev.redoubt.ui.run;

import dev.redoubt.ui.Ids;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;

/** Runs all of a model's analyses, or the one that the command names. */
public final class RunCommand extends ModelCommand {
    @Override
    void execute(Path model, ExecutionEvent event) {
        new RunJob(
                        model,
                        Optional.ofNullable(event.getParameter(Ids.ANALYSIS_PARAMETER)).stream()
                                .toList(),
                        Optional.empty())
                .schedule();
    }
}
