package dev.redoubt.ui.editor;

import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/** Indents after an opening brace and goes back at a closing one, as the formatter would. */
public final class Indentation extends DefaultIndentLineAutoEditStrategy {
    private static final String LEVEL = "    ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        String before = document.get().substring(0, command.offset);
        String line = before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
        if (command.length == 0 && TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
            super.customizeDocumentCommand(document, command);
            command.text += line.stripTrailing().endsWith("{") ? LEVEL : "";
        } else if (command.length == 0 && "}".equals(command.text) && line.isBlank() && line.endsWith(LEVEL)) {
            command.offset -= LEVEL.length();
            command.length = LEVEL.length();
        }
    }
}
