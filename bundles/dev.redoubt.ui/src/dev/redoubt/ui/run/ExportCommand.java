package dev.redoubt.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a folder, and writes there what {@code redoubt run --out} would. */
public final class ExportCommand extends ModelCommand {
    @Override
    void execute(Path model, ExecutionEvent event) {
        DirectoryDialog dialog = new DirectoryDialog(HandlerUtil.getActiveShell(event));
        dialog.setText("Export Report");
        dialog.setMessage("Choose the folder for report.html and the data files.");
        dialog.setFilterPath(String.valueOf(model.getParent()));
        Optional.ofNullable(dialog.open())
                .ifPresent(folder -> new RunJob(model, List.of(), Optional.of(Path.of(folder))).schedule());
    }
}
