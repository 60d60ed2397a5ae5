package dev.redoubt.ui;

import static dev.redoubt.testing.LiveWorkbench.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.redoubt.cli.Cli;
import dev.redoubt.cli.Terminal;
import dev.redoubt.testing.LiveWorkbench;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.run.History;
import dev.redoubt.ui.run.RunJob;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.osgi.framework.FrameworkUtil;

/** Gives each test an empty workspace, and fails it if anything has reached the error log since the start. */
abstract class WorkbenchCase {
    static final String SMALL = """
            model small
            param limit = 100
            application app {
                task first wcet 5
                task second wcet 7
                flow first -> second size 3
            }
            platform hw {
                processor P[3] failure rate 1e-5
                mesh net connects P failure rate 1e-4
            }
            schedule plan of app on hw { gsfr 1e-7 method bsh }
            schedule quick of app on hw
            require plan.length <= limit
            """;

    final IWorkbench workbench = PlatformUI.getWorkbench();
    final IWorkbenchPage page = workbench.getActiveWorkbenchWindow().getActivePage();

    @BeforeEach
    void leaveTheWelcomePage() {
        LiveWorkbench.leaveTheWelcomePage();
        shell().forceActive();
    }

    @AfterEach
    void tidyUpAndReadTheLog() throws CoreException, IOException {
        Job.getJobManager().cancel(RunJob.class);
        page.closeAllEditors(false);
        settle();
        History.get().clear();
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        settle();
        LiveWorkbench.assertNothingLogged();
    }

    Shell shell() {
        return page.getWorkbenchWindow().getShell();
    }

    /** Waits until runs and validation are over and their news has reached the screen. */
    static void settle() {
        until("jobs to end", LiveWorkbench::isIdle);
        boolean[] drained = {false};
        Ui.later(() -> drained[0] = true);
        until("events", () -> drained[0]);
    }

    static IFile file(String name, byte[] content) throws CoreException {
        return LiveWorkbench.write("test", name, content);
    }

    static IFile file(String name, String text) throws CoreException {
        return file(name, text.getBytes(UTF_8));
    }

    /** A copy of one of the examples or their data files. */
    static IFile example(String name) throws CoreException, IOException {
        try (InputStream in =
                FrameworkUtil.getBundle(Ui.class).getEntry("examples/" + name).openStream()) {
            return file(name, in.readAllBytes());
        }
    }

    static String commandLine(int status, String... arguments) {
        StringWriter out = new StringWriter();
        assertEquals(
                status,
                Cli.execute(
                        new Terminal(new PrintWriter(out), new PrintWriter(new StringWriter()), false, () -> false),
                        arguments));
        return out.toString();
    }

    Tree runs() throws Exception {
        page.showView(Ids.RESULTS_VIEW).setFocus();
        return Robot.all(Tree.class, shell()).stream()
                .filter(tree -> tree.getParent() instanceof SashForm)
                .findFirst()
                .orElseThrow();
    }

    <T> T pane(Class<T> type) throws Exception {
        Control right = runs().getParent().getChildren()[1];
        return Robot.all(type, right).get(0);
    }

    /** Waits until a script is true of the chart that is shown. */
    void untilChart(String what, String script) throws Exception {
        Browser browser = pane(Browser.class);
        until(what, () -> browser.getUrl().startsWith("file:") && Boolean.TRUE.equals(browser.evaluate(script)));
    }

    void showEntry(String label) throws Exception {
        TreeItem item = Arrays.stream(runs().getItem(0).getItems())
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        runs().setSelection(item);
        Robot.fire(runs(), SWT.Selection, item);
    }

    /** A button of the Results view. */
    IAction tool(String label) throws CoreException {
        return Arrays.stream(page.showView(Ids.RESULTS_VIEW)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().equals(label))
                .findFirst()
                .orElseThrow();
    }

    static ITextEditor open(IFile file) {
        ITextEditor editor = Editors.open(Models.pathOf(file).orElseThrow()).orElseThrow();
        settle();
        return editor;
    }

    ITextEditor activeEditor() {
        return Editors.ofModel(page.getActiveEditor()).orElseThrow();
    }

    static StyledText widget(ITextEditor editor) {
        return (StyledText) editor.getAdapter(Control.class);
    }

    static String text(ITextEditor editor) {
        return Editors.document(editor).get();
    }

    /** Selects the first occurrence of some text. */
    static void select(ITextEditor editor, String text) {
        editor.selectAndReveal(text(editor).indexOf(text), text.length());
    }

    /** Types over the first occurrence of some text. */
    static void type(ITextEditor editor, String old, String replacement) {
        widget(editor).replaceTextRange(text(editor).indexOf(old), old.length(), replacement);
        settle();
    }

    /** The markers of one type, as "line: message". */
    static List<String> markers(IResource file, String type) throws CoreException {
        settle();
        return Arrays.stream(file.findMarkers(type, false, IResource.DEPTH_INFINITE))
                .map(marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    /** Opens a wizard; {@link Robot#answer} must have been told what to do with it. */
    void runWizard(IWizardRegistry registry, String id, Object... selection) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
        wizard.init(workbench, new StructuredSelection(selection));
        new WizardDialog(shell(), wizard).open();
        shell().forceActive();
        settle();
    }
}
