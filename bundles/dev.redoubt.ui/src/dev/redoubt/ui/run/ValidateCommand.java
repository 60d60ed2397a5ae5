package dev.redoubt.ui.run;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.files.Validation;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;

/** Validates a model now, and goes to its first error or says that there is none. */
public final class ValidateCommand extends ModelCommand {
    @Override
    void execute(Path model, ExecutionEvent event) {
        Validation.get().request(List.of(model));
        Workspace workspace = Models.workspace();
        Job.create("Validating " + model.getFileName(), monitor -> {
                    try {
                        Source source = workspace.source(model);
                        if (!FirstError.reveal(source)) {
                            int warnings = source.problems().size();
                            Ui.tell(model.getFileName() + " is valid"
                                    + (warnings == 0 ? "." : "; warnings: " + warnings + "."));
                        }
                    } catch (BadInputException e) {
                        Ui.tell(Ui.sentence(e));
                    }
                })
                .schedule();
    }
}
