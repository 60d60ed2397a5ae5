package dev.redoubt.design.workbench;

import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.sketch.Item;
import dev.redoubt.design.sketch.Sketch;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Refusal;
import dev.redoubt.design.text.Revision;
import dev.redoubt.design.tools.Creation;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Opens diagrams, with all the set-up that Sirius needs. */
public final class Diagrams {
    private Diagrams() {}

    /**
     * Opens one of the sheets of a model's drawing, by its key.
     *
     * @throws Refusal if that cannot be done
     */
    public static Sketch open(Path model, String key) {
        IFile file = Models.filesAt(model).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal("Only a model in a project of the workspace can have diagrams."));

        Ui.page().ifPresent(DiagramPerspective::offer);
        Editors.openBehind(model);
        try {
            Session session = Session.open(file);
            Sketch sketch = session.sketch();
            sketch.flush();
            if (!sketch.isUpToDate()) {
                sketch.host().catchUp();
            }
            if (sketch.sheet(key).flatMap(session::representation).isEmpty()) {
                session.perform(() -> {
                    Item sheet = sketch.show(key);
                    Places.layOut(sheet, session.createRepresentation(sheet));
                });
            }
            session.openEditor(
                    sketch.sheet(key).flatMap(session::representation).orElseThrow());
            if (!TextEditors.isUnsaved(model)) {
                session.saveIfDirty();
            }

            return sketch;
        } catch (CoreException | IOException e) {
            throw new Refusal("Cannot keep the diagrams beside " + file.getName() + ": " + e.getMessage());
        }
    }

    /** Declares an application, a platform or a program, and opens its diagram. A blank file gets its first line. */
    public static void create(Path model, Kind kind) {
        String text = Models.workspace().text(model).text();
        if (text.isBlank()) {
            String name = String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "");
            String first = "model " + Quoting.write(name) + System.lineSeparator();
            TextEditors.write(Map.of(model, new Revision(text, first)));
        }
        Drawing before = drawing(model);
        EditTransaction draft = new EditTransaction(before.source().workspace(), List.of());
        new Creation(before, draft).declare(kind.name().toLowerCase(Locale.ROOT));
        TextEditors.write(draft.revisions());
        List<Figure> sheets = drawing(model).sheets().stream()
                .filter(sheet -> sheet.kind() == kind)
                .toList();
        ((SessionHost) open(model, sheets.get(sheets.size() - 1).key()).host()).adopt();
    }

    static Drawing drawing(Path model) {
        Source source = Models.workspace().source(model);
        return Drawing.of(source, List.of()).orElseThrow(() -> new Refusal(Drawing.syntaxError(source)));
    }

    static void refuse(String reason) {
        MessageDialog.openInformation(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                "Nothing Was Changed",
                Ui.literal(reason));
    }
}
