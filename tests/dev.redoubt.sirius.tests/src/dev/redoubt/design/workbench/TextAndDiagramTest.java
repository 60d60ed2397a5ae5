package dev.redoubt.design.workbench;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.sketch.ItemProviders;
import dev.redoubt.ui.Ids;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DNodeList;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;

/** Text and diagram never damage each other. */
class TextAndDiagramTest extends SiriusCase {
    private static final String APP = "Application app";
    private static final String LAST = "    task last wcet 3\n";
    private static final String SMALL = """
            model small // Größe
            application app {
                task first wcet 1
                task second wcet 2
                task last wcet 3
                flow first -> second
            }
            platform hw { processor p[2] failure rate 0  bus net connects p failure rate 0 }
            schedule plan of app on hw { pin first to p }
            """;

    @Test
    void placesOutliveWhateverIsTyped() throws Exception {
        create(SMALL);
        open(APP);
        moveTo("Task last", 400, 300);
        Map<String, List<Integer>> places = places();
        type(SMALL.replace("wcet 2", "wcet {"));
        assertTrue(shape("Notice").getName().contains("syntax error"));
        type(SMALL.replace(LAST, ""));
        type(SMALL.replace(LAST, "").replace("app {\n", "app {\n// moved\n" + LAST));
        assertEquals(places, places());
        type(document()
                .get()
                .replace("last", "final")
                .replace("app ", "control ")
                .replace("}\nplatform", "task more wcet 1 }\nplatform"));
        places.put("Task final", places.remove("Task last"));
        Map<String, List<Integer>> now = places();
        assertFalse(places.containsValue(now.remove("Task more")));
        assertEquals(places, now);
        assertEquals("control application", editor.getTitle());
    }

    @Test
    void theStatusLineListsWhatADeletionTookAlongUntilTheNextGesture() throws Exception {
        create(SMALL);
        open(APP);
        Shell window = editor.getSite().getShell();
        select("Task second");
        execute(commands().buildDeleteDiagramElement(shape("Task second")));
        select("Task first");
        assertTrue(words(window).contains("Also removed: flow first -> second"), words(window));
        window.notifyListeners(SWT.MouseDown, new Event());
        select("Task last");
        assertFalse(words(window).contains("Also removed"));
    }

    @Test
    void placesOutliveARenameWhileTheDiagramIsClosed() throws Exception {
        create(SMALL);
        open(APP);
        moveTo("Task last", 400, 300);
        save();
        closeAll();
        create(SMALL.replace("last", "final").replace("app ", "control "));
        open("Application control");
        assertEquals(List.of(400, 300), places().get("Task final"));
    }

    @Test
    void unsavedTypingAndADiagramsEditAreSavedTogether() throws Exception {
        create(SMALL);
        open(APP);
        document().replace(0, 0, "// typed\n");
        rename("Task second", "middle");
        assertEquals(SMALL, Files.readString(model));
        save();
        assertEquals("// typed\n" + SMALL.replace("second", "middle"), Files.readString(model));
    }

    @Test
    void aTextWithASyntaxErrorIsNeitherEditedNorSaved() throws Exception {
        create(SMALL);
        open(APP);
        rename("Task first", "start");
        String broken = SMALL.replace("wcet 2", "wcet {");
        type(broken);
        rename("Task last", "final");
        assertEquals(1, refusals.size());
        save();
        assertEquals(broken, document().get());
        assertEquals(SMALL, Files.readString(model));
    }

    @Test
    void savingKeepsTheEncodingAndTheLineEnds() throws Exception {
        int number = 0;
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"))) {
            String text = (charset.name().startsWith("UTF") ? "\uFEFF" : "") + SMALL.replace("\n", "\r\n");
            create("m" + number++ + ".rdt", text.getBytes(charset));
            open(APP);
            rename("Task second", "middle");
            save();
            assertArrayEquals(
                    text.replace("second", "middle").getBytes(charset), Files.readAllBytes(model), charset.name());
        }
    }

    @Test
    void aRenameReachesAnImportingFileAndIsSavedThere() throws Exception {
        String user = "model user import \"my model.rdt\" schedule other of app on hw { pin second to p }";
        create("user.rdt", user.getBytes(UTF_8));
        Path other = model;
        create(SMALL);
        open(APP);
        rename("Task second", "middle");
        assertEquals(editor, page.getActiveEditor());
        save();
        assertEquals(user.replace("second", "middle"), Files.readString(other));
    }

    @Test
    void aPropertyIsSetAndUndone() throws Exception {
        create(SMALL);
        open(APP);
        EObject task = shape("Task last").getTarget();
        IItemPropertySource properties =
                (IItemPropertySource) new ItemProviders().adapt(task, IItemPropertySource.class);
        properties.getPropertyDescriptor(task, "count").setPropertyValue(task, "3");
        settle();
        assertEquals(SMALL.replace("last", "last[3]"), document().get());
        assertEquals(places().size(), places().values().stream().distinct().count());
        domain().getCommandStack().undo();
        settle();
        assertEquals(SMALL, document().get());
        assertEquals(task, shape("Task last").getTarget());
    }

    @Test
    void aRunFromTheDiagramShowsTheReplicas() throws Exception {
        create(SMALL);
        open(APP);
        editor.getSite().getService(IHandlerService.class).executeCommand(Ids.RUN_COMMAND, null);
        settle();
        assertEquals(
                List.of("wcet 1", "p[0]", "p[1]"),
                ((DNodeList) shape("Task first"))
                        .getOwnedElements().stream()
                                .map(DDiagramElement::getName)
                                .toList());
        assertFalse(editor.isDirty());
    }

    @Test
    void aBlankFileBecomesAModel() throws Exception {
        create("");
        Diagrams.create(model, Kind.PLATFORM);
        editor = page.getActiveEditor();
        settle();
        save();
        assertEquals(List.of("model \"my model\"", "", "platform platform1 {", "}"), Files.readAllLines(model));
    }

    private void rename(String key, String name) {
        DDiagramElement shape = shape(key);
        execute(commands()
                .buildDirectEditLabelFromTool(
                        shape, shape.getDiagramElementMapping().getLabelDirectEdit(), name));
    }

    private void select(String key) {
        DialectUIManager.INSTANCE.setSelection((DialectEditor) editor, List.of(shape(key)));
        settle();
    }

    private void moveTo(String key, int x, int y) {
        execute(new RecordingCommand(domain()) {
            @Override
            protected void doExecute() {
                Bounds bounds = (Bounds) SiriusGMFHelper.getGmfNode(shape(key)).getLayoutConstraint();
                bounds.setX(x);
                bounds.setY(y);
            }
        });
    }
}
