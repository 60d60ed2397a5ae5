package dev.redoubt.ui.editor;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.dsl.ide.Edit;
import dev.redoubt.dsl.ide.navigation.Rename;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;

/** A rename as an Eclipse refactoring. A file that had no unsaved changes is saved; others stay unsaved. */
final class RenameRefactoring extends Refactoring {
    private final Path file;
    private final int offset;
    private final String name;
    private Map<Path, List<Edit>> edits = Map.of();

    RenameRefactoring(Path file, int offset, String name) {
        this.file = file;
        this.offset = offset;
        this.name = name;
    }

    @Override
    public String getName() {
        return "Rename to " + name;
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        try {
            edits = Rename.edits(Models.workspace().source(file), offset, name, Models.all());
        } catch (BadInputException e) {
            return RefactoringStatus.createFatalErrorStatus(Ui.sentence(e));
        }
        return edits.keySet().stream()
                .filter(path ->
                        Models.filesAt(path).isEmpty() && Models.bufferOf(path).isEmpty())
                .findFirst()
                .map(path -> RefactoringStatus.createFatalErrorStatus(
                        path + " is outside the workspace. Open it, and try again."))
                .orElseGet(RefactoringStatus::new);
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        CompositeChange all = new CompositeChange(getName());
        edits.forEach((path, changes) -> {
            List<IFile> files = Models.filesAt(path);
            TextChange change = files.isEmpty()
                    ? new DocumentChange(
                            getName(),
                            Models.bufferOf(path)
                                    .map(ITextFileBuffer::getDocument)
                                    .orElseThrow())
                    : new TextFileChange(getName(), files.get(0));
            change.setEdit(Editors.toTextEdit(changes));
            all.add(change);
        });
        return all;
    }
}
