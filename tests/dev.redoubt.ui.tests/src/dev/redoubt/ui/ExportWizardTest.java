package dev.redoubt.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.exchange.ExportFormat;
import dev.redoubt.ui.run.History;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

class ExportWizardTest extends WorkbenchCase {
    private static final String WIZARD = "Export Model";

    private static void choose(Shell dialog, ExportFormat format) {
        Combo formats = Robot.all(Combo.class, dialog).get(0);
        formats.select(format.ordinal());
        Robot.fire(formats, SWT.Selection, null);
    }

    private void export(ExportFormat format, Map<String, String> fields) {
        Robot.answer(
                WIZARD,
                dialog -> {
                    choose(dialog, format);
                    fields.forEach((label, value) -> Robot.enter(dialog, label, value));
                },
                "Finish");
        Runnable withdraw = Robot.answer("Exported", notes -> {}, "OK");
        Robot.choose(widget(activeEditor()), "Export Model...");
        withdraw.run();
        shell().forceActive();
    }

    private static Map<String, String> contents(Path folder) throws Exception {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void eachFormatThatSuitsIsWrittenFromTheEditorsText() throws Exception {
        IFile model = file("small.rdt", SMALL);
        type(open(model), "wcet 7", "wcet 77");
        List<ExportFormat> formats =
                List.of(ExportFormat.OPEN_PSA, ExportFormat.XMI, ExportFormat.DOT, ExportFormat.SVG);
        List<String> names = List.of("small.xml", "small.xmi", "app.dot", "app.svg");
        List<String> signs =
                List.of("<define-fault-tree name=\"quick\">", "value=\"77\"", "Weight=\"77\"", ">77</text>");

        for (int i = 0; i < names.size(); i++) {
            export(formats.get(i), Map.of());

            IFile written = model.getProject().getFile("export/" + names.get(i));
            assertTrue(written.exists(), names.get(i));
            assertTrue(Files.readString(written.getLocation().toPath()).contains(signs.get(i)), names.get(i));
        }
    }

    @Test
    void allFormatsWithASettingAreThoseOfTheCommandLine() throws Exception {
        example("test-failures.csv");
        IFile file = example("brake-by-wire.rdt");
        Path model = file.getLocation().toPath();
        String terminal = model.resolveSibling("terminal").toString();
        open(file);

        for (ExportFormat format : ExportFormat.values()) {
            export(format, Map.of("busRate", "0.2 / h"));
            commandLine(
                    0, "export", model.toString(), "--to", format.word(), "--set", "busRate=0.2/h", "--out", terminal);
        }

        Map<String, String> written = contents(model.resolveSibling("export"));
        assertEquals(contents(Path.of(terminal)), written);
        assertTrue(written.get("car.dot").contains("0.2 /h"));
        assertTrue(written.containsKey("agreement.pm"));
    }

    @Test
    void aSweepAndAFormatWithoutASubjectAreRefused() throws Exception {
        IFile model = file("small.rdt", SMALL);
        open(model);
        List<String> said = new ArrayList<>();
        Robot.answer(
                WIZARD,
                dialog -> {
                    Robot.enter(dialog, "limit", "1,2");
                    said.add(Robot.button(dialog, "Finish").isEnabled() + " " + Robot.message(dialog));
                    Robot.enter(dialog, "limit", "");
                    choose(dialog, ExportFormat.PRISM);
                    Robot.fire(Robot.button(dialog, "Finish"), SWT.Selection, null);
                    said.add(Robot.message(dialog));
                },
                "Cancel");
        Robot.choose(widget(activeEditor()), "Export Model...");

        assertEquals("false An export takes one value for each parameter.", said.get(0));
        assertTrue(said.get(1).contains("the model has no window analysis"), said.get(1));
        assertFalse(model.getProject().getFolder("export").exists());
    }

    @Test
    void xmiLoadsBackIntoAnotherProjectAndStillFindsItsData() throws Exception {
        example("test-failures.csv");
        IFile file = example("brake-by-wire.rdt");
        Robot.choose(widget(open(file)), "Run Analysis", "software (evaluate)");
        settle();
        export(ExportFormat.XMI, Map.of());

        String xmi = file.getProject()
                .getFile("export/brakeByWire.xmi")
                .getLocation()
                .toOSString();
        Robot.answer("Import Model", dialog -> Robot.enter(dialog, "File:", xmi), "Finish");
        runWizard(workbench.getImportWizardRegistry(), Ids.IMPORT_WIZARD);
        assertEquals("brakeByWire.rdt", activeEditor().getTitle());
        assertEquals(List.of(), markers(ResourcesPlugin.getWorkspace().getRoot(), Ids.PROBLEM_MARKER));
        Robot.choose(widget(activeEditor()), "Run Analysis", "software (evaluate)");
        settle();

        assertEquals(2, History.get().runs().size());
        Run before = History.get().runs().get(1).run();
        Run after = History.get().runs().get(0).run();
        assertEquals(
                before.analyses().stream().map(Result::metrics).toList(),
                after.analyses().stream().map(Result::metrics).toList());
    }
}
