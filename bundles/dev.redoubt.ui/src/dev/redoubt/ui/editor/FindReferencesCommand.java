package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.search.ReferenceQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists every mention of the name under the caret in the Search view. */
public final class FindReferencesCommand extends EditorCommand {
    @Override
    void execute(ITextEditor editor) {
        int offset = Editors.selection(editor).getOffset();
        Models.source(Editors.document(editor))
                .flatMap(source -> NameOccurrence.at(source, offset))
                .ifPresentOrElse(
                        mention -> NewSearchUI.runQueryInBackground(new ReferenceQuery(
                                mention.location(), mention.element().getName())),
                        () -> Ui.tell("Put the caret on a name to find its references."));
    }
}
