package dev.redoubt.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import dev.redoubt.model.RedoubtPackage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check finds a break that is made on purpose, and lets an addition pass. */
class ChecksCanFailTest {
    private static final String HELP = """
            Usage: redoubt [-h] [--json] [--out=DIR] [--only=NAME]...
                           MODEL...
            Does it.
              -h, --help   Helps.
            Commands:
              fit   Fits.

            Exit status:
              0   success
              3   unfinished
            """;
    private static final String RESULTS = """
            {"format": 1, "analyses": [
              {"name": "plan", "kind": "schedule", "method": "bsh", "status": "finished", "notes": ["slow"],
               "metrics": {"length": {"value": 0.25, "unit": "s"}}, "tables": {"slots": [{"task": "a", "end": 4}]}},
              {"name": "drive", "kind": "simulate", "method": "rare", "metrics": {"loss": {"value": 7, "low": 6}}}],
             "requirements": [{"verdict": "met"}]}
            """;

    @TempDir
    Path scratch;

    /** An empty message stands for no break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [--json] | '' | gone: redoubt: --json
            [--json] | [--json=HOW] | gone: redoubt: --json
            [--out=DIR] | --out=DIR | changed: redoubt: --out VALUE
            [--only=NAME]... | [--only=NAME] | changed: redoubt: --only VALUE
            MODEL... | MODEL | changed: redoubt: operand 1
            MODEL... | MODEL... FILE | new and required: redoubt: operand 2
            [--json] | [--json] --to=FORMAT | new and required: redoubt: --to
            -h, --help | -H, --help | gone: redoubt: -h
            fit | estimate | gone: redoubt fit
            3 | 4 | gone: redoubt: exit status 3
            MODEL... | MODEL... [--quiet] [FILE] |
            [--out=DIR] | [--out=FOLDER]... |
            """)
    void commands(String old, String replacement, String message) {
        expect(Commands.breaks(commands(HELP), commands(HELP.replace(old, replacement))), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1 | "format": 2 | changed: $.format
            "plan" | "other" | gone: $.analyses[plan]
            "simulate" | "simulation" | changed: $.analyses[drive].kind
            "finished" | "failed" | changed: $.analyses[plan].status
            "loss" | "losses" | gone: $.analyses[drive].metrics.loss.value
            "low": 6 | "low": "6" | gone: $.analyses[drive].metrics.loss.low
            "unit": "s" | "unit": "ms" | metrics.length.unit
            "slots" | "places" | tables.slots
            "task" | "job" | tables.slots[].task
            "verdict" | "outcome" | $.requirements[].verdict
            0.25 | 0.250001 | changed: $.analyses[plan].metrics.length.value
            0.25 | null | changed: $.analyses[plan].metrics.length.value
            "end": 4 | "end": 4.001 | changed: $.analyses[plan].tables.slots[].end
            "end": 4} | "end": 4}, {} | changed: $.analyses[plan].tables.slots[].end
            0.25 | 0.25000001 |
            "value": 7 | "value": 70 |
            "met" | "undecided", "omitted": [] |
            ["slow"] | [] |
            """)
    void results(String old, String replacement, String message) {
        expect(Results.breaks(results(RESULTS), results(RESULTS.replace(old, replacement))), message);
    }

    @Test
    void filesColumnsAndTheExitStatus() throws IOException {
        Files.writeString(scratch.resolve("plan.slots.csv"), "task,end\r\n");
        Path report = Files.writeString(scratch.resolve("report.html"), "");
        Listing released = Results.promised(new Invocation(0, RESULTS, ""), scratch);
        assertThat(Results.breaks(released, Results.of(new Invocation(1, RESULTS, ""), scratch)))
                .isEmpty();
        Files.writeString(scratch.resolve("plan.slots.csv"), "task,finish\r\n");
        Files.delete(report);
        assertThat(Results.breaks(released, Results.of(new Invocation(2, RESULTS, ""), scratch)))
                .containsExactly(
                        "changed: exit status from '0 or 1' to '2'",
                        "gone: file plan.slots.csv has the column end",
                        "gone: file report.html");
    }

    @Test
    void metamodels() {
        expect(breaksOf(model -> model.setNsURI("urn:redoubt:model:2")), "namespace");
        expect(breaksOf(model -> task(model).setName("Work")), ".Task");
        expect(breaksOf(model -> task(model).setAbstract(true)), "to 'abstract'");
        expect(breaksOf(model -> task(model).getEStructuralFeature("wcet").setName("time")), "wcet");
        expect(breaksOf(model -> task(model).getEStructuralFeature("wcet").setUpperBound(-1)), "wcet");
        expect(
                breaksOf(model -> ((EEnum) model.getEClassifier("Topology"))
                        .getELiterals()
                        .remove(2)),
                "can be");
        expect(
                breaksOf(model -> ((EEnum) model.getEClassifier("Topology"))
                        .getELiterals()
                        .move(0, 1)),
                "topology");
        expect(breaksOf(model -> addAttribute(task(model), 1)), "new and required");
        expect(breaksOf(model -> addAttribute(task(model), 0)), null);
    }

    @Test
    void storedXmi() throws IOException {
        String xmi = Files.readString(Release.all().get(0).inputs().resolve("tmr.xmi"));
        Path file = Files.writeString(scratch.resolve("tmr.xmi"), xmi.replace(":Workload", ":Load"));
        assertThatThrownBy(() -> Metamodels.load(file, RedoubtPackage.eINSTANCE))
                .hasMessageContaining("Load");
    }

    @Test
    void diagrams() throws IOException {
        String renamed = Files.readString(Diagrams.VIEWPOINT).replace(" name=\"Flow\"", " name=\"Arc\"");
        Listing now = Diagrams.of(Files.writeString(scratch.resolve("renamed.odesign"), renamed));
        expect(Diagrams.of(Diagrams.VIEWPOINT).lostIn(now, String::equals), "edgeMappings[Flow]");
    }

    /** The one reserved word stands for a new keyword that is no name. */
    @Test
    void names() throws IOException {
        assertThat(Names.breaks(new Listing(), Names.refused(List.of("plain", "not", "word"), scratch)))
                .isNotEmpty()
                .allMatch(refusal -> refusal.startsWith("'not'"));
    }

    @Test
    void aJournalThatCannotBeReadAndResultsThatDiffer() throws IOException {
        SavedStudy study = new SavedStudy(Release.all().get(0));
        Release.copy(study.folder(), scratch);
        byte[] journal = Files.readAllBytes(study.journalIn(scratch));
        journal[20] ^= 1;
        Files.write(study.journalIn(scratch), journal);
        Invocation run = study.run(scratch).expect(0);
        assertThat(run.err()).doesNotContain(SavedStudy.RESUMED);
        expect(study.breaks(new Invocation(0, run.out().replace("0.006", "0.007"), "")), "[plan in lengths]5");
    }

    private static void expect(List<String> breaks, String message) {
        if (message == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anyMatch(found -> found.contains(message));
        }
    }

    private static Listing commands(String help) {
        return Commands.of(command -> command.equals("redoubt") ? help : "Usage: " + command + " FILE\n");
    }

    private static Listing results(String json) {
        return Results.of(JsonParser.parseString(json).getAsJsonObject());
    }

    private static List<String> breaksOf(Consumer<EPackage> change) {
        EPackage changed = EcoreUtil.copy((EPackage) RedoubtPackage.eINSTANCE);
        change.accept(changed);
        return Metamodels.breaks(Metamodels.of(RedoubtPackage.eINSTANCE), Metamodels.of(changed));
    }

    private static EClass task(EPackage model) {
        return (EClass) model.getEClassifier("Task");
    }

    private static void addAttribute(EClass type, int lowerBound) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName("colour");
        attribute.setEType(EcorePackage.Literals.ESTRING);
        attribute.setLowerBound(lowerBound);
        type.getEStructuralFeatures().add(attribute);
    }
}
