package dev.redoubt.ui.run;

import dev.redoubt.ui.Ids;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;

/** Runs all of a model's analyses, or the one that the command names. */
public final class RunCommand extends ModelCommand {
    @Override
    void execute(Path model, ExecutionEvent event) {
        List<String> only =
                Stream.ofNullable(event.getParameter(Ids.ANALYSIS_PARAMETER)).toList();
        new RunJob(model, Request.of(only), Optional.empty()).schedule();
    }
}
