package dev.redoubt.ui.run;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** A command on the selected or edited model. */
abstract class ModelCommand extends AbstractHandler {
    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        Targets.of(event.getApplicationContext()).ifPresent(model -> execute(model, event));
        return null;
    }

    abstract void execute(Path model, ExecutionEvent event);
}
