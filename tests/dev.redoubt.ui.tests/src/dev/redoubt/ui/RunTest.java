package dev.redoubt.ui;

import static dev.redoubt.testing.LiveWorkbench.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.redoubt.core.result.Result;
import dev.redoubt.report.JsonResults;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.run.History;
import dev.redoubt.ui.run.Request;
import dev.redoubt.ui.run.RunJob;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;

class RunTest extends WorkbenchCase {
    private static List<String> analysesOfLastRun() {
        settle();
        return History.get().runs().get(0).run().analyses().stream()
                .map(Result::name)
                .toList();
    }

    @Test
    void anExampleRunFromTheContextMenuShowsTheCommandLinesNumbers() throws Exception {
        Robot.answer("Redoubt Examples", dialog -> {}, "Finish");
        runWizard(workbench.getNewWizardRegistry(), Ids.EXAMPLES_WIZARD);
        assertEquals("brake-by-wire.rdt", activeEditor().getTitle());
        String model =
                Models.pathOf(activeEditor().getEditorInput()).orElseThrow().toString();
        Robot.choose(widget(activeEditor()), "Run All Analyses");
        assertEquals(
                List.of("brakes", "plan", "curve", "lasting", "drive", "stored", "agreement", "tests", "software"),
                analysesOfLastRun());
        assertEquals(
                commandLine(0, "run", model, "--json"),
                JsonResults.render(History.get().runs().get(0).run()));

        String summary = commandLine(0, "run", model).replaceAll(" +", " ");
        List<TreeItem> metrics = Arrays.stream(pane(Tree.class).getItems())
                .filter(item -> item.getText(0).startsWith("plan ("))
                .flatMap(item -> Arrays.stream(item.getItems()))
                .filter(row -> !row.getText(1).isEmpty()) // the others are notes
                .toList();
        assertEquals(
                History.get().runs().get(0).run().analyses().get(1).metrics().size(), metrics.size());
        metrics.forEach(
                row -> assertTrue(summary.contains(row.getText(0) + " " + row.getText(1) + " "), row.getText(0)));
        assertTrue(pane(Tree.class).getItem(0).getText(1).startsWith("met: plan.length = "));
    }

    @Test
    void theFileAndTheOutlineHaveTheMenuToo() throws Exception {
        IFile file = file("small.rdt", SMALL);
        IViewPart explorer = page.showView(IPageLayout.ID_PROJECT_EXPLORER);
        Tree files = ((TreeViewer) explorer.getSite().getSelectionProvider()).getTree();
        ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file("notes.txt", "")));
        settle();
        assertFalse(Robot.menuOf(files).contains("Run All Analyses"));
        ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
        settle();
        assertTrue(Robot.menuOf(files)
                .containsAll(List.of("Run All Analyses", "Run Analysis", "Validate", "Export Report...")));
        Robot.choose(files, "Run Analysis", "quick (schedule)");
        assertEquals(List.of("quick"), analysesOfLastRun());

        open(file);
        Tree outline = (Tree) ((ContentOutline) page.showView(IPageLayout.ID_OUTLINE))
                .getCurrentPage()
                .getControl();
        settle();
        Robot.fire(outline, SWT.Selection, outline.getItem(2));
        assertEquals("hw", Editors.selection(activeEditor()).getText());
        Robot.choose(outline, "Run Analysis", "plan (schedule)");
        assertEquals(List.of("plan"), analysesOfLastRun());
    }

    @Test
    void aRunUsesTheUnsavedTextMarksWhatIsUnmetAndGoesStale() throws Exception {
        IFile file = file("small.rdt", SMALL);
        ITextEditor editor = open(file);
        Robot.choose(widget(editor), "Run All Analyses");
        settle();
        type(editor, "wcet 7", "wcet 97");
        assertTrue(runs().getItem(0).getText().endsWith("stale"));

        page.activate(editor);
        Robot.choose(widget(editor), "Run All Analyses");
        assertEquals(
                List.of("14: This requirement is unmet: plan.length = 108; as evaluated: 108 <= 100 (false)"),
                markers(file, Ids.REQUIREMENT_MARKER));
        assertFalse(runs().getItem(0).getText().endsWith("stale"));
        TreeItem length = pane(Tree.class).getItem(1).getItem(0);
        assertEquals(
                List.of("Length", "108", "18", "\u00D7 6"),
                List.of(length.getText(0), length.getText(1), length.getText(2), length.getText(3)));

        Robot.fire(pane(Tree.class), SWT.DefaultSelection, pane(Tree.class).getItem(0));
        assertEquals("require plan.length <= limit", Editors.selection(editor).getText());
        type(editor, "wcet 97", "wcet 7");
        assertEquals(List.of(), markers(file, Ids.REQUIREMENT_MARKER));
        assertFalse(runs().getItem(1).getText().endsWith("stale"));
    }

    @Test
    void tablesSortAndRevealAndChartsAreDrawn() throws Exception {
        ITextEditor editor = open(file("small.rdt", SMALL));
        Robot.choose(widget(editor), "Run All Analyses");
        settle();
        showEntry("plan: Replication by task");
        Table table = pane(Table.class);
        Robot.fire(table.getColumn(0), SWT.Selection, null);
        Robot.fire(table.getColumn(0), SWT.Selection, null);
        assertEquals("second", table.getItem(0).getText(0));
        Robot.fire(table, SWT.DefaultSelection, table.getItem(0));
        assertEquals(SMALL.indexOf("second"), Editors.selection(editor).getOffset());

        showEntry("plan: Schedule");
        untilChart(
                "the chart",
                "return document.querySelector('[_echarts_instance_] svg, [_echarts_instance_] canvas') !== null");

        System.setProperty("redoubt.noBrowser", "true");
        try {
            showEntry("plan: Reliability block diagram");
            assertTrue(pane(Link.class).getText().contains("Open the chart in your browser"));
        } finally {
            System.clearProperty("redoubt.noBrowser");
        }
    }

    @Test
    void aCancelledRunKeepsWhatFinished() throws Exception {
        String slow = SMALL.replace("task first", "task many[3000] wcet 1 task first")
                .replace(
                        "schedule plan of app on hw { gsfr 1e-7 method bsh }",
                        "application one { task t wcet 1 } schedule plan of one on hw")
                .replace(
                        "schedule quick of app on hw",
                        "pareto curve of app on hw { gsfr from 1e-9 to 1e-3 points 1000 }");
        Robot.choose(widget(open(file("slow.rdt", slow))), "Run All Analyses");
        IAction stop = tool("Stop the Run");
        until(
                "the curve's threads",
                () -> stop.isEnabled()
                        && Thread.getAllStackTraces().keySet().stream()
                                .anyMatch(thread -> thread.getName().equals("redoubt-worker")));
        stop.run();
        settle();
        assertEquals(
                List.of(Result.Status.FINISHED, Result.Status.CANCELLED),
                History.get().runs().get(0).run().analyses().stream()
                        .map(Result::status)
                        .toList());
        assertEquals("cancelled", pane(Tree.class).getItem(2).getText(1));
        until("the button to go grey", () -> !stop.isEnabled());
    }

    @Test
    void anInvalidModelLeadsToItsFirstErrorInWhicheverFile() throws Exception {
        file("lib.rdt", "model lib param x = 1 / 0");
        ITextEditor editor = open(file("small.rdt", SMALL.replace("model small", "model small import \"lib.rdt\"")));
        Robot.choose(widget(editor), "Run All Analyses");
        settle();
        assertEquals("lib.rdt", activeEditor().getTitle());
        assertEquals("1 / 0", Editors.selection(activeEditor()).getText());
        assertEquals(List.of(), History.get().runs());

        page.activate(editor);
        Robot.choose(widget(editor), "Validate");
        until("the error", () -> activeEditor().getTitle().equals("lib.rdt"));
    }

    @Test
    void aReportIsExportedIntoTheWorkspace() throws Exception {
        IFile file = file("small.rdt", SMALL);
        Path model = Models.pathOf(file).orElseThrow();
        Job export = new RunJob(model, Request.of(List.of()), Optional.of(model.resolveSibling("report")));
        export.schedule();
        settle();
        assertTrue(file.getProject().getFile("report/report.html").exists());
        assertEquals(
                commandLine(0, "run", model.toString(), "--json"),
                file.getProject().getFile("report/results.json").readString());
    }
}
