package dev.redoubt.ui;

import static dev.redoubt.testing.LiveWorkbench.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.ui.run.History;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WizardTest extends WorkbenchCase {
    @Test
    void theWelcomePageOpensAnExampleAndAllExamplesAreValid() throws Exception {
        workbench.getIntroManager().showIntro(page.getWorkbenchWindow(), false);
        Link link = Robot.await(
                "the page",
                () -> Robot.all(Link.class, shell()).stream()
                        .filter(each -> each.getText().contains("pinned-design"))
                        .findFirst());
        Robot.fire(link, SWT.Selection, null);
        until("the editor", () -> page.getActiveEditor() != null);
        assertEquals("pinned-design.rdt", activeEditor().getTitle());
        assertEquals(Ids.PERSPECTIVE, page.getPerspective().getId());
        assertEquals(List.of(), markers(ResourcesPlugin.getWorkspace().getRoot(), Ids.PROBLEM_MARKER));
    }

    @Test
    void aNewProjectAndANewModelRunAsTheyAre() throws Exception {
        Robot.answer(
                "New Redoubt Project",
                dialog -> Robot.all(Text.class, dialog).get(0).setText("my car"),
                "Finish");
        runWizard(workbench.getNewWizardRegistry(), Ids.PROJECT_WIZARD);
        assertTrue(text(activeEditor()).contains("model \"my car\""));

        Robot.answer("New Redoubt Model", dialog -> {}, "Finish");
        runWizard(
                workbench.getNewWizardRegistry(),
                Ids.MODEL_WIZARD,
                ResourcesPlugin.getWorkspace().getRoot().getProject("my car"));
        assertEquals("system.rdt", activeEditor().getTitle());
        Robot.choose(widget(activeEditor()), "Run All Analyses");
        assertEquals(List.of(), markers(ResourcesPlugin.getWorkspace().getRoot(), Ids.PROBLEM_MARKER));
        assertEquals(
                Judgement.Verdict.MET,
                History.get().runs().get(0).run().requirements().get(0).verdict());
    }

    @Test
    void eachFormatIsImportedAndNothingIsOverwritten(@TempDir Path folder) throws Exception {
        String workflow = """
                {"schemaVersion": "1.4", "workflow": {"tasks": [{"name": "only", "runtimeInSeconds": 4}]}}""";
        List<Path> files = List.of(
                Files.writeString(folder.resolve("g.stg"), "1\n0 0 0\n1 4 1 0\n2 0 1 1\n"),
                Files.writeString(folder.resolve("g.json"), workflow));
        for (Path file : files) {
            Robot.answer(
                    "Import Model",
                    dialog -> {
                        Robot.enter(dialog, "File:", file.toString());
                        Robot.enter(dialog, "GSFR objective:", "1e-12");
                    },
                    "Finish");
            runWizard(workbench.getImportWizardRegistry(), Ids.IMPORT_WIZARD);
            assertTrue(text(activeEditor()).contains("wcet 4")
                    && text(activeEditor()).contains("param target = 1e-12"));
        }
        assertEquals("g-2.rdt", activeEditor().getTitle());
    }
}
