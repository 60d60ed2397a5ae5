package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.navigation.ElementLabels;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.actions.WorkspaceModifyDelegatingOperation;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks for a new name for what is under the caret, and renames it in every file, as one step to undo. */
public final class RenameCommand extends EditorCommand {
    @Override
    void execute(ITextEditor editor) {
        int offset = Editors.selection(editor).getOffset();
        Optional<NameOccurrence> mention =
                Models.source(Editors.document(editor)).flatMap(source -> NameOccurrence.at(source, offset));
        if (mention.isEmpty()) {
            Ui.tell("Put the caret on a name to rename it.");
            return;
        }
        Shell shell = editor.getSite().getShell();
        String old = mention.get().element().getName();
        String prompt =
                Ui.literal("New name of " + ElementLabels.of(mention.get().element()) + " " + old + ":");
        InputDialog dialog = new InputDialog(shell, "Rename", prompt, old, name -> name.isBlank() ? "" : null);
        if (dialog.open() != Window.OK || dialog.getValue().equals(old)) {
            return;
        }
        Path file = Models.pathOf(editor.getEditorInput()).orElseThrow();
        PerformRefactoringOperation operation = new PerformRefactoringOperation(
                new RenameRefactoring(file, offset, dialog.getValue().strip()),
                CheckConditionsOperation.ALL_CONDITIONS);
        try {
            // On this thread, because it changes documents that editors show.
            editor.getSite()
                    .getWorkbenchWindow()
                    .run(
                            false,
                            false,
                            new WorkspaceModifyDelegatingOperation(
                                    monitor -> {
                                        try {
                                            operation.run(monitor);
                                        } catch (CoreException e) {
                                            throw new InvocationTargetException(e);
                                        }
                                    },
                                    ResourcesPlugin.getWorkspace().getRoot()));
            for (RefactoringStatus status :
                    new RefactoringStatus[] {operation.getConditionStatus(), operation.getValidationStatus()}) {
                if (status != null && status.hasFatalError()) {
                    MessageDialog.openError(
                            shell,
                            "Cannot Rename",
                            Ui.literal(status.getMessageMatchingSeverity(RefactoringStatus.FATAL)));
                }
            }
        } catch (InvocationTargetException e) {
            MessageDialog.openError(
                    shell,
                    "Cannot Rename",
                    Ui.literal(String.valueOf(e.getTargetException().getMessage())));
        } catch (InterruptedException e) {
            Ui.tell("The rename was cancelled.");
        }
    }
}
