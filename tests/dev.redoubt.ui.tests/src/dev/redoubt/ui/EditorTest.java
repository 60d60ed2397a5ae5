package dev.redoubt.ui;

import static dev.redoubt.testing.LiveWorkbench.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.ui.editor.Hovers;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.structure.StructureView;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest extends WorkbenchCase {
    @Test
    void anErrorGetsAMarkerAsItIsTypedAndAQuickFixMendsIt() throws Exception {
        IFile file = file("small.rdt", SMALL);
        ITextEditor editor = open(file);
        type(editor, "-> second", "-> secnod");
        assertTrue(editor.isDirty());
        assertEquals(
                List.of("6: unknown task 'secnod' in application 'app'; did you mean 'second'?"),
                markers(file, Ids.PROBLEM_MARKER));

        IMarker marker = file.findMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_ZERO)[0];
        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
        assertEquals("Change to 'second'", fix.getLabel());
        fix.run(marker);
        assertEquals(SMALL, text(editor));
        assertEquals(List.of(), markers(file, Ids.PROBLEM_MARKER));

        type(editor, "wcet 5", "wcet -5");
        assertEquals(1, markers(file, Ids.PROBLEM_MARKER).size());
        page.closeEditor(editor, false);
        assertEquals(List.of(), markers(file, Ids.PROBLEM_MARKER));
    }

    @Test
    void aSavedFileGetsMarkersWhenWhatItImportsChanges() throws Exception {
        IFile user = file("user.rdt", "model user\nimport \"lib.rdt\"\nparam twice = 2 * base");
        assertTrue(markers(user, Ids.PROBLEM_MARKER).get(0).startsWith("2: cannot import"));
        file("lib.rdt", "model lib param base = 1");
        assertEquals(List.of(), markers(user, Ids.PROBLEM_MARKER));
        file("lib.rdt", "model lib param other = 1");
        assertEquals(List.of("3: unknown parameter 'base'"), markers(user, Ids.PROBLEM_MARKER));
    }

    @Test
    void aCompletionIsAcceptedFromTheList() throws Exception {
        ITextEditor editor = open(file("small.rdt", SMALL.replace("    flow first", "    \n    flow first")));
        editor.selectAndReveal(text(editor).indexOf("\n    flow"), 0);
        editor.getAction(ITextEditorActionConstants.CONTENT_ASSIST).run();
        TableItem task = Robot.await(
                "the proposals",
                () -> Arrays.stream(shell().getShells())
                        .flatMap(popup -> Robot.all(Table.class, popup).stream())
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .filter(item -> item.getText().startsWith("task"))
                        .findFirst());
        task.getParent().setSelection(task);
        Robot.fire(task.getParent(), SWT.DefaultSelection, task);
        assertTrue(text(editor).contains("wcet 7\n    task name wcet 1\n    flow"), text(editor));
        assertEquals("name", Editors.selection(editor).getText());
    }

    @Test
    void aRenameReachesOtherFilesAndIsRefusedIfItWouldClash() throws Exception {
        IFile user = file("user.rdt", "model user import \"small.rdt\" param twice = 2 * limit");
        ITextEditor editor = open(file("small.rdt", SMALL));
        select(editor, "limit");
        Robot.answer("Rename", dialog -> Robot.all(Text.class, dialog).get(0).setText("twice"), "OK");
        Robot.answer("Cannot Rename", dialog -> {}, "OK");
        Robot.choose(widget(editor), "Rename Element...");
        assertEquals(SMALL, text(editor));

        Robot.answer("Rename", dialog -> Robot.all(Text.class, dialog).get(0).setText("deadline"), "OK");
        shell().forceActive();
        settle();
        Robot.choose(widget(editor), "Rename Element...");
        assertEquals(SMALL.replace("limit", "deadline"), text(editor));
        assertEquals("model user import \"small.rdt\" param twice = 2 * deadline", user.readString());
    }

    @Test
    void formatAndToggleCommentEditTheText() throws Exception {
        ITextEditor editor = open(file("m.rdt", "model m param a=1 param b=2"));
        Robot.choose(widget(editor), "Format");
        assertEquals("model m\n\nparam a = 1\nparam b = 2\n", text(editor));
        select(editor, "a = 1\nparam");
        Robot.choose(widget(editor), "Toggle Comment");
        assertEquals("model m\n\n// param a = 1\n// param b = 2\n", text(editor));
        Robot.choose(widget(editor), "Toggle Comment");
        assertEquals("model m\n\nparam a = 1\nparam b = 2\n", text(editor));
    }

    @Test
    void namesLeadToTheirDeclarationsValuesAndReferences() throws Exception {
        ITextEditor editor = open(file("small.rdt", SMALL));
        int use = SMALL.lastIndexOf("limit") + 1;
        assertEquals(
                "<b>param limit</b><br>value: 100",
                new Hovers().getHoverInfo(editor.getAdapter(ITextViewer.class), new Region(use, 0)));
        editor.selectAndReveal(use, 0);
        editor.getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.eclipse.ui.edit.text.open.hyperlink", null);
        assertEquals(SMALL.indexOf("limit"), Editors.selection(editor).getOffset());
        Robot.choose(widget(editor), "Find References");
        until(
                "the search",
                () -> ((AbstractTextSearchResult) NewSearchUI.getQueries()[0].getSearchResult()).getMatchCount() == 2);
    }

    @Test
    void coloursFoldsAndTheStructureFollowTheText() throws Exception {
        ITextEditor editor = open(file("small.rdt", SMALL));
        type(editor, "task first", "task size wcet 1\n    task first");
        int keyword = text(editor).indexOf("task size");
        assertEquals(SWT.BOLD, widget(editor).getStyleRangeAtOffset(keyword).fontStyle);
        assertNotEquals(null, widget(editor).getStyleRangeAtOffset(keyword).foreground);
        assertFalse(Arrays.stream(widget(editor).getStyleRanges(keyword + 5, 4))
                .anyMatch(style -> style.fontStyle == SWT.BOLD));

        List<Object> folds = new ArrayList<>();
        ((ProjectionViewer) editor.getAdapter(ITextViewer.class))
                .getProjectionAnnotationModel()
                .getAnnotationIterator()
                .forEachRemaining(folds::add);
        assertEquals(2, folds.size());

        StructureView structure = (StructureView) page.showView(Ids.STRUCTURE_VIEW);
        until(
                "the picture",
                () -> structure.networks().stream()
                        .map(network -> network.nodes().size())
                        .toList()
                        .equals(List.of(3, 3)));
    }

    @Test
    void aFileInAnyEncodingKeepsItsTextThroughTheEditor() throws Exception {
        for (String encoding : List.of("windows-1252", "x-UTF-16LE-BOM", "UTF-16BE")) {
            String text = "model m\r\nparam t = 5 \u00B5s // caf\u00E9\r\n";
            IFile file = file(encoding + ".rdt", text.getBytes(Charset.forName(encoding)));
            ITextEditor editor = open(file);
            assertEquals(text, text(editor));
            type(editor, "5", "6");
            editor.doSave(null);
            assertEquals(
                    text.replace('5', '6'),
                    TextFile.decode("", file.readAllBytes()).text(),
                    encoding);
            page.closeEditor(editor, false);
            assertEquals(text.replace('5', '6'), text(open(file)), encoding);
        }
    }

    @Test
    void aFileOutsideTheWorkspaceShowsItsErrorsToo(@TempDir Path folder) throws Exception {
        ITextEditor editor = Editors.open(Files.writeString(folder.resolve("loose.rdt"), "model m param a = b"))
                .orElseThrow();
        settle();
        List<String> notes = new ArrayList<>();
        editor.getDocumentProvider()
                .getAnnotationModel(editor.getEditorInput())
                .getAnnotationIterator()
                .forEachRemaining(note -> notes.add(note.getText()));
        assertTrue(notes.contains("unknown parameter 'b'"), notes.toString());
        page.closeEditor(editor, false);
    }
}
