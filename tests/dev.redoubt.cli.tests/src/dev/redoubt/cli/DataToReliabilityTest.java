package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.dsl.ModelFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code fit risks} prints, with a job added, is a model that can be assessed. */
class DataToReliabilityTest {
    @TempDir
    Path folder;

    @Test
    void aJobSurvivesIfTheNextJointFailureComesAfterIt() throws IOException {
        // Ten incidents in 9,000 hours. The lone failure shows that the clock is finer than their spacing.
        String log = IntStream.range(0, 10)
                .mapToObj(i -> "rack-1 a," + 1000 * i + "\nnot," + 1000 * i + "\n")
                .collect(Collectors.joining("", "node,hours\n", "lone,4010\n"));
        Invocation run = assess(
                Invocation.of("fit", "risks", Files.writeString(folder.resolve("log.csv"), log)),
                "job work on cluster { service 45 h tasks 4 } assess exact of work { precision 1e-5 }");
        assertThat(run.metric("exact", "reliability")).isCloseTo(Math.exp(-90.0 / 900), within(1e-5));
    }

    @Test
    void theMethodsAgreeOnTheRisksOfAGpuCluster() throws IOException {
        Path trace = Invocation.data("machine-failures/infinitehbd-fault_trace.json");
        Invocation run = assess(Invocation.of("fit", "risks", trace, "--unit", "d"), """
                job work on cluster { service exponential(mean: 2 d) tasks 200 }
                assess exact of work
                assess sampled of work { method simulation }""");
        assertThat(run.metric("exact", "reliability"))
                .isBetween(0.5, 0.99)
                .isCloseTo(run.metric("sampled", "reliability"), within(0.01));
    }

    @Test
    void everyLifetimeThatAFitPrintsCanBePasted() throws IOException {
        String lives = IntStream.range(0, 60)
                .mapToObj(i ->
                        (i % 3 == 0 ? 50 : 1000) * Math.pow(-Math.log((i + 0.5) / 60), i % 3 == 0 ? 1 : 0.3) + "\n")
                .collect(Collectors.joining("", "hours\n", ""));
        Invocation fit = Invocation.of("fit", "lifetime", Files.writeString(folder.resolve("t.csv"), lives), "--json")
                .expect(0);
        List<JsonObject> rows = fit.table("lifetime", "ranking").stream()
                .filter(row -> row.has("lifetime"))
                .toList();
        assertThat(rows).hasSize(10);
        for (JsonObject row : rows) {
            String text = "model m platform p { processor a lifetime "
                    + row.get("lifetime").getAsString() + " }";
            Distribution lifetime = ModelFile.of(TextFile.of("m.rdt", text), folder.resolve("m.rdt"))
                    .check(Map.of())
                    .elaboration()
                    .orElseThrow()
                    .platforms()
                    .get(0)
                    .processors()
                    .get(0)
                    .failures()
                    .lifetime()
                    .orElseThrow();
            // A model raises the negative values of an extreme value time to 0, and with them its mean.
            double percent = text.contains("extremeValue") ? 5 : 0.01;
            double mean = row.has("mean") ? row.get("mean").getAsDouble() : Double.POSITIVE_INFINITY;
            assertThat(lifetime.mean() / 3600).as(text).isCloseTo(mean, withinPercentage(percent));
        }
    }

    @Test
    void theLivesOfAGpuClusterAreItsUptimesAfterRepairs() {
        Path trace = Invocation.data("machine-failures/infinitehbd-fault_trace.json");
        Invocation fit =
                Invocation.of("fit", "lifetime", trace, "--unit", "d", "--json").expect(0);
        // Of 584 faults, 231 are their node's first, and 2 begin while it is down.
        assertThat(fit.metric("lifetime", "failures")).isEqualTo(584 - 231 - 2);
    }

    @Test
    void aTraceMayBeASheetOfAWorkbook() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("t.xlsx")))) {
            for (Map.Entry<String, String> part : Map.of(
                            "xl/workbook.xml",
                                    "<w xmlns:r='r'><sheet name='old' r:id='a'/><sheet name='new' r:id='b'/></w>",
                            "xl/_rels/workbook.xml.rels",
                                    "<r><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='b.xml'/></r>",
                            "xl/a.xml", "<s><row r='1'><c r='A1'><v>1</v></c></row></s>",
                            "xl/b.xml",
                                    "<s><row r='1'><c r='A1'><v>1</v></c></row><row r='2'><c"
                                            + " r='A2'><v>9</v></c></row></s>")
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        String text = "model m platform p { processor a lifetime empirical trace \"t.xlsx\" sheet new }"
                + " job j on p { service 5 tasks 1 } assess x of j";
        Path model = Files.writeString(folder.resolve("m.rdt"), text);
        assertThat(Invocation.of("run", model, "--json").expect(0).metric("x", "reliability"))
                .isCloseTo(0.5, within(1e-3));
        Files.writeString(model, text.replace("sheet new", ""));
        assertThat(Invocation.of("check", model).expect(2).err()).contains("choose one with 'sheet'");
    }

    private Invocation assess(Invocation fit, String job) throws IOException {
        Path model = Files.writeString(folder.resolve("m.rdt"), fit.expect(0).out() + job);
        return Invocation.of("run", model, "--json").expect(0);
    }
}
