package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.Edit;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.ui.files.Editors;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

/** Comments the selected lines out, or in again if they all are. */
public final class ToggleCommentCommand extends EditorCommand {
    private static final Pattern LINE = Pattern.compile("(?m)^([ \\t]*)(?=\\S)(// ?)?.*");

    @Override
    void execute(ITextEditor editor) {
        ITextSelection selection = Editors.selection(editor);
        int last = selection.getOffset() + Math.max(0, selection.getLength() - 1);
        List<MatchResult> lines = LINE.matcher(Editors.document(editor).get())
                .results()
                .filter(line -> line.end() >= selection.getOffset() && line.start() <= last)
                .toList();
        boolean commented = lines.stream().allMatch(line -> line.group(2) != null);
        int indent =
                lines.stream().mapToInt(line -> line.group(1).length()).min().orElse(0);
        int before = Editors.document(editor).getLength();
        Editors.apply(
                editor,
                lines.stream()
                        .map(line -> commented
                                ? new Edit(new Span(line.start(2), line.group(2).length()), "")
                                : Edit.insert(line.start() + indent, "// "))
                        .toList());
        if (lines.size() > 1) {
            // The edits would drop the selection, and the same keys should undo them.
            int start = lines.get(0).start();
            editor.selectAndReveal(
                    start,
                    lines.get(lines.size() - 1).end()
                            - start
                            + Editors.document(editor).getLength()
                            - before);
        }
    }
}
