package dev.redoubt.design.workbench;

import static dev.redoubt.testing.LiveWorkbench.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.redoubt.design.sketch.Item;
import dev.redoubt.testing.LiveWorkbench;
import dev.redoubt.ui.files.Editors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.emf.transaction.util.TransactionUtil;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.jface.text.IDocument;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DNodeList;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty workspace, dismisses refusals, and fails the test if anything reached the error log. */
abstract class SiriusCase {
    static final Path ROOT = Path.of(System.getProperty("redoubt.root"));

    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    final List<String> refusals = new ArrayList<>();
    Path model;
    IEditorPart editor;

    private final Runnable watchman = this::dismissRefusals;

    @BeforeEach
    void leaveTheWelcomePage() {
        LiveWorkbench.leaveTheWelcomePage();
        dismissRefusals();
    }

    @AfterEach
    void tidyUpAndReadTheLog() throws CoreException, IOException {
        Arrays.stream(page.getDirtyEditors()).forEach(dirty -> dirty.doSave(new NullProgressMonitor()));
        closeAll();
        Display.getCurrent().timerExec(-1, watchman);
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        settle();
        // Sirius's explorer logs that there are no Java tools.
        LiveWorkbench.assertNothingLogged("org.eclipse.jdt.java.ui.javaContent");
    }

    static String everything() throws IOException {
        return Files.readString(ROOT.resolve("tests/dev.redoubt.design.tests/resources/everything.rdt"));
    }

    void create(String name, byte[] content) throws CoreException {
        model = LiveWorkbench.write("a project", name, content).getLocation().toPath();
    }

    void create(String text) throws CoreException {
        create("my model.rdt", text.getBytes(UTF_8));
    }

    void open(String sheet) {
        Diagrams.open(model, sheet);
        editor = page.getActiveEditor();
        settle();
    }

    /** Closing the last editor closes the session, so the next diagram is read from its files. */
    void closeAll() {
        settle();
        page.closeAllEditors(false);
        until(
                "the sessions to close",
                () -> SessionManager.INSTANCE.getSessions().isEmpty());
    }

    void save() {
        editor.doSave(new NullProgressMonitor());
        until("the save", () -> !editor.isDirty());
        settle();
    }

    DRepresentation representation() {
        return ((DialectEditor) editor).getRepresentation();
    }

    DDiagram diagram() {
        return (DDiagram) representation();
    }

    DDiagramElement shape(String key) {
        return diagram().getDiagramElements().stream()
                .filter(each -> new Item(each.getTarget()).key().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no shape for " + key));
    }

    /** Where each box is, by its key. */
    Map<String, List<Integer>> places() {
        Map<String, List<Integer>> places = new TreeMap<>();
        for (DDiagramElement box : diagram().getOwnedDiagramElements()) {
            if (box instanceof DNodeList) {
                Bounds bounds = (Bounds) SiriusGMFHelper.getGmfNode(box).getLayoutConstraint();
                places.put(new Item(box.getTarget()).key(), List.of(bounds.getX(), bounds.getY()));
            }
        }
        return places;
    }

    IDocument document() {
        return Editors.document(Editors.openBehind(model).orElseThrow());
    }

    void type(String text) {
        document().set(text);
        settle();
    }

    TransactionalEditingDomain domain() {
        return TransactionUtil.getEditingDomain(representation());
    }

    IDiagramCommandFactory commands() {
        return DiagramCommandFactoryService.getInstance().getNewProvider().getCommandFactory(domain());
    }

    void execute(Command command) {
        assertTrue(command.canExecute());
        domain().getCommandStack().execute(command);
        settle();
    }

    /** Waits until runs and validation are over, and all that they and the tools have put off. */
    static void settle() {
        for (int round = 0; round < 3; round++) {
            boolean[] drained = {false};
            Display.getCurrent().asyncExec(() -> drained[0] = true);
            until("jobs and events", () -> drained[0] && LiveWorkbench.isIdle());
        }
    }

    static String words(Control control) {
        if (control instanceof CLabel label) {
            return Objects.toString(label.getText(), "");
        }
        if (control instanceof Composite parent) {
            return Arrays.stream(parent.getChildren()).map(SiriusCase::words).collect(Collectors.joining());
        }
        return control instanceof Label label ? label.getText() : control instanceof Link link ? link.getText() : "";
    }

    private void dismissRefusals() {
        for (Shell shell : Display.getCurrent().getShells()) {
            if (!shell.isDisposed() && shell.isVisible() && shell.getText().equals("Nothing Was Changed")) {
                refusals.add(words(shell));
                shell.close();
            }
        }
        Display.getCurrent().timerExec(100, watchman);
    }
}
