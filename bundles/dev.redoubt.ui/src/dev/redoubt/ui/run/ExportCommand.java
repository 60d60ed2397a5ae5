package dev.redoubt.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a folder, and writes there what {@code redoubt run --out} would. */
public final class ExportCommand extends ModelCommand {
    @Override
    void execute(Path model, ExecutionEvent event) {
        Reports.chooseFolder(HandlerUtil.getActiveShell(event), model)
                .ifPresent(folder -> new RunJob(model, Request.of(List.of()), Optional.of(folder)).schedule());
    }
}
