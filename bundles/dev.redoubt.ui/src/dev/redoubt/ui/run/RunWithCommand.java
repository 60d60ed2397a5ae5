package dev.redoubt.ui.run;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.driver.ValidModel;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks which analyses to run and with which values, and runs them. */
public final class RunWithCommand extends ModelCommand {
    @Override
    void execute(Path model, ExecutionEvent event) {
        try {
            Source source = Models.workspace().source(model);
            if (!FirstError.reveal(source)) {
                new RunDialog(HandlerUtil.getActiveShell(event), model, ValidModel.of(source.modelFile()))
                        .ask()
                        .ifPresent(request -> new RunJob(model, request, Optional.empty()).schedule());
            }
        } catch (BadInputException e) {
            Ui.tell(Ui.sentence(e));
        }
    }
}
