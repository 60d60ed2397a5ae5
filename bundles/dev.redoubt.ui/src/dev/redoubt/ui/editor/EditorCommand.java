package dev.redoubt.ui.editor;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** A command on the model in the active editor. If the text does not allow it, the status line says why. */
abstract class EditorCommand extends AbstractHandler {
    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        try {
            Editors.ofModel(HandlerUtil.getActiveEditor(event)).ifPresent(this::execute);
        } catch (BadInputException e) {
            Ui.tell("Mend the error first. " + Ui.sentence(e));
        }
        return null;
    }

    abstract void execute(ITextEditor editor);
}
