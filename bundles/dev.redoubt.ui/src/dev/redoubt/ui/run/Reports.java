package dev.redoubt.ui.run;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.result.Run;
import dev.redoubt.driver.OutputFolder;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;

/** Folders with what {@code redoubt run --out} writes. */
public final class Reports {
    private Reports() {}

    /** Asks for a folder, starting at a model's. */
    public static Optional<Path> chooseFolder(Shell shell, Path model) {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Export Report");
        dialog.setMessage("Choose the folder for report.html and the data files.");
        dialog.setFilterPath(String.valueOf(model.getParent()));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Writes a run, for a job that ends with the returned status. */
    public static IStatus write(Run run, Path folder) {
        try {
            Path page = new OutputFolder(folder).write(run);
            Models.refresh(folder);
            Ui.tell("The report is in " + page);
            return Status.OK_STATUS;
        } catch (BadInputException e) {
            return Status.error(Ui.explanation(e));
        }
    }
}
