package dev.redoubt.ui.editor;

import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import org.eclipse.ui.texteditor.ITextEditor;

/** Formats the whole text, as {@code redoubt format} does. */
public final class FormatCommand extends EditorCommand {
    @Override
    void execute(ITextEditor editor) {
        Models.source(Editors.document(editor)).ifPresent(source -> Editors.apply(editor, source.formatting()));
    }
}
