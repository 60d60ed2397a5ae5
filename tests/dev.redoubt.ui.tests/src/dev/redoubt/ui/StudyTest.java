package dev.redoubt.ui;

import static dev.redoubt.testing.LiveWorkbench.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Network;
import dev.redoubt.core.result.Result;
import dev.redoubt.report.JsonResults;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.run.History;
import dev.redoubt.ui.run.PastRun;
import dev.redoubt.ui.run.Reports;
import dev.redoubt.ui.structure.StructureView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest extends WorkbenchCase {
    private static final String DIALOG = "Run With Options";
    private static final String SIZED = SMALL.replace(
                    "param limit = 100", "param limit = 100 param work = 7 param n = 3")
            .replace("wcet 7", "wcet work")
            .replace("P[3]", "P[n]");

    private void runWith(Consumer<Shell> fill, String button) {
        Robot.answer(DIALOG, fill, button);
        Robot.choose(widget(activeEditor()), "Run With Options...");
        shell().forceActive();
    }

    private void runWith(Map<String, String> fields) {
        runWith(dialog -> fields.forEach((label, value) -> Robot.enter(dialog, label, value)), "Run");
    }

    private static PastRun lastRun() {
        settle();
        return History.get().runs().get(0);
    }

    private static String path(IFile file) {
        return Models.pathOf(file).orElseThrow().toString();
    }

    private List<Object> column(String key) {
        return lastRun().run().analyses().get(0).tables().stream()
                .filter(table -> table.key().equals("points"))
                .flatMap(table -> table.rows().stream())
                .map(row -> row.get(key))
                .toList();
    }

    @Test
    void aGridFromTheDialogIsThatOfTheCommandLineAndIsDrawnAndSaved(@TempDir Path folder) throws Exception {
        IFile file = file("sized.rdt", SIZED);
        open(file);
        runWith(
                dialog -> {
                    Robot.all(Table.class, dialog).get(0).getItem(0).setChecked(true);
                    Robot.enter(dialog, "work", "1..100:3:log");
                    Robot.enter(dialog, "n", "2,3..4");
                    Robot.enter(dialog, "Seed:", "5");
                },
                "Run");

        assertTrue(Reports.write(lastRun().run(), folder.resolve("workbench")).isOK());
        String options = "--only plan --set work=1..100:3:log --set n=2,3..4 --seed 5 --out";
        List<String> arguments = new ArrayList<>(List.of("run", path(file)));
        arguments.addAll(List.of(options.split(" ")));
        arguments.add(folder.resolve("terminal").toString());
        commandLine(1, arguments.toArray(String[]::new));
        for (String name : List.of("results.json", "sweep.points.csv")) {
            assertEquals(
                    Files.readString(folder.resolve("terminal").resolve(name)),
                    Files.readString(folder.resolve("workbench").resolve(name)));
        }
        assertEquals(
                1 + 9,
                Files.readAllLines(folder.resolve("workbench/sweep.points.csv")).size());
        assertTrue(runs().getItem(0).getText().endsWith("work=1..100:3:log; n=2,3..4; seed 5"));

        showEntry("sweep: plan.length over work and n");
        untilChart("nine cells", "return document.querySelectorAll('.heat .cells i').length === 9");
        assertTrue(pane(Label.class).getText().contains("requirement"), "the caption explains the hatching");
    }

    @Test
    void otherValuesLeaveTheMarkersOfTheTextAlone() throws Exception {
        IFile file = file("sized.rdt", SIZED.replace("work = 7", "work = 97"));
        Robot.choose(widget(open(file)), "Run All Analyses");
        settle();

        runWith(Map.of("work", "7"));

        assertEquals(
                Judgement.Verdict.MET, lastRun().run().requirements().get(0).verdict());
        assertEquals(
                List.of("14: This requirement is unmet: plan.length = 108; as evaluated: 108 <= 100 (false)"),
                markers(file, Ids.REQUIREMENT_MARKER));
        TreeItem first = pane(Tree.class).getItem(0);
        assertEquals(List.of("work=7", "the model's own values"), List.of(first.getText(1), first.getText(2)));
    }

    @Test
    void theDialogSaysWhatIsWrongAndRunsNothing() throws Exception {
        open(file("wrong.rdt", SIZED));
        List<String> said = new ArrayList<>();
        runWith(
                dialog -> {
                    for (String value : List.of("2..5:x", "2 ms", "2..5")) {
                        Robot.enter(dialog, "n", value);
                        said.add(Robot.button(dialog, "Run").isEnabled() + " " + Robot.message(dialog));
                    }
                    Robot.enter(dialog, "n", "2.5");
                    Robot.fire(Robot.button(dialog, "Run"), SWT.Selection, null);
                    said.add(Robot.message(dialog));
                },
                "Cancel");

        assertEquals("false n=2..5:x: Write a range as 3..7, 0..1:11 or 1e-6..1e-3:4:log.", said.get(0));
        assertTrue(said.get(1).startsWith("false n=2 ms: 'n' is a plain number"), said.get(1));
        assertTrue(said.get(2).startsWith("true A sweep of 4 points"), said.get(2));
        assertTrue(said.get(3).startsWith("wrong.rdt, line 9: "), said.get(3));
        settle();
        assertEquals(List.of(), History.get().runs());
    }

    @Test
    void anInvalidPointLosesNoOtherAndTheDialogRemembers() throws Exception {
        open(file("holed.rdt", SIZED));
        runWith(Map.of("n", "2,2.5,3"));
        assertEquals(List.of("met", "invalid", "met"), column("outcome"));
        assertEquals("failed", pane(Tree.class).getItem(2).getText(1));

        page.activate(activeEditor());
        runWith(Map.of());
        assertEquals(List.of("n=2,2.5,3"), lastRun().request().settings());
        assertEquals(2, History.get().runs().size());
    }

    /** The sweep is too long for any machine to end it between two looks at its progress. */
    @Test
    void aLongSweepShowsProgressStopsAndGoesOn() throws Exception {
        open(file("long.rdt", SIZED.replace("task first", "task many[4] wcet 1 task first")));
        runWith(Map.of("work", "1..2:100000"));

        int done = stopAt(1);
        assertEquals(Result.Status.CANCELLED, lastRun().run().analyses().get(0).status());
        assertTrue(done >= 1000, "" + done);
        List<Object> lengths = column("plan.length");
        showEntry("sweep: Every metric at every point");
        assertEquals(done, pane(Table.class).getItemCount());

        tool("Run Again, With the Same Options").run();
        assertTrue(stopAt(done / 1000 + 2) > done);
        assertEquals(
                List.of("Points taken from an earlier run that did not end: " + done + "."),
                lastRun().remarks());
        assertTrue(column("plan.length").containsAll(lengths));
    }

    /** Presses Stop once the Results view shows a percentage, and returns how many points are done. */
    private int stopAt(int percent) throws Exception {
        ViewPart results = (ViewPart) page.showView(Ids.RESULTS_VIEW);
        Pattern progress = Pattern.compile("points (\\d+)%");
        until(
                "progress",
                () -> progress.matcher(results.getContentDescription())
                        .results()
                        .anyMatch(found -> Integer.parseInt(found.group(1)) >= percent));
        tool("Stop the Run").run();
        return column("outcome").size();
    }

    @Test
    void eachKindOfStudyInAModelGivesTheCommandLinesResults() throws Exception {
        IFile file = example("ecu-sizing.rdt");
        Robot.choose(widget(open(file)), "Run All Analyses");

        assertEquals(
                commandLine(0, "run", path(file), "--json"),
                JsonResults.render(lastRun().run()));
        assertTrue(Arrays.stream(pane(Tree.class).getItems())
                .map(TreeItem::getText)
                .toList()
                .containsAll(List.of(
                        "choices (sweep)", "cheapest (search)", "drivers (sensitivity)", "doubts (uncertainty)")));
    }

    @Test
    void aFedAnalysisBringsItsFeederAndSaysWhatWasNotJudged() throws Exception {
        example("test-failures.csv");
        IFile file = example("brake-by-wire.rdt");
        Robot.choose(widget(open(file)), "Run Analysis", "agreement (window)");

        assertEquals(
                commandLine(0, "run", path(file), "--only", "agreement", "--json"),
                JsonResults.render(lastRun().run()));
        assertEquals(
                List.of("plan", "agreement"),
                lastRun().run().analyses().stream().map(Result::name).toList());
        assertTrue(pane(Tree.class).getItem(0).getText().startsWith("5 of the requirements were not judged"));
        assertEquals(
                5,
                Arrays.stream(pane(Tree.class).getItems())
                        .filter(item -> item.getText(1).startsWith("not run: needs"))
                        .count());
    }

    @Test
    void theStructureHasTheRisksAndTheirMembers() throws Exception {
        StructureView view = (StructureView) page.showView(Ids.STRUCTURE_VIEW);
        open(example("shared-risk.rdt"));
        until("the platform", () -> !view.networks().isEmpty());

        Network room = view.networks().get(0);
        assertEquals(
                List.of("cabinet > fast: 0.35", "cabinet > slow: 0.35"),
                room.edges().stream()
                        .map(edge -> room.nodes().get(edge.from()).label() + " > "
                                + room.nodes().get(edge.to()).label() + ": " + edge.label())
                        .toList());
        assertEquals(
                Network.Shape.RISK, room.nodes().get(room.edges().get(0).from()).shape());
    }
}
