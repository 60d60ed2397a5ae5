package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import dev.redoubt.recovery.Version;
import dev.redoubt.software.injection.Subject;
import dev.redoubt.software.injection.Subjects;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Evaluations and campaigns, from the model to the report. */
class SchemesTest {
    private static final Path EXAMPLES = Invocation.ROOT.resolve("examples");
    private static final String FITTED = """
            model m
            growth fit { data "failures.csv" model goel-okumoto }
            version v[3] { failure rate from fit }
            scheme voted of v
            scheme pair of v[0], v[1]
            evaluate e of voted { mission 1 }
            evaluate differ of pair { mission 0.6931 / fitted }
            param fitted = 0.03
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("m.rdt"), text);
    }

    private static void assertIs(double found, double expected) {
        assertThat(found).isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void theTextbookValues() throws IOException {
        Invocation run = Invocation.of("run", model("""
                model m
                version v[3] { reliability 0.9 }
                hardware unit[4] { reliability 0.99999 }
                scheme voted of v
                parallel three of unit { needs 3 }
                parallel two of unit { needs 2 }
                parallel one of unit
                hardware pump[2] { failure rate 0.1 }
                standby pumps of pump { cold spares }
                evaluate cold of pumps { mission 10 }
                evaluate tmr of voted
                evaluate units of three against two, one
                """), "--json").expect(0);
        assertIs(run.metric("tmr", "correct"), 0.972);
        assertIs(run.metric("cold", "correct"), 2 / Math.E);
        double[] expected = {5.9999200003e-10, 3.99997e-15, 1e-20};
        for (int row = 0; row < expected.length; row++) {
            assertIs(run.table("units", "schemes").get(row).get("unreliability").getAsDouble(), expected[row]);
        }
        assertThat(run.analysis("tmr").get("notes").toString()).contains("taken to agree in 'voted'");
        assertThat(run.analysis("units").get("notes").toString()).contains("optimistic");
    }

    @Test
    void theShuttlesSharedSoftwareMattersMost() throws IOException {
        Invocation run = Invocation.of("run", EXAMPLES.resolve("shuttle.rdt"), "--json", "--out", folder)
                .expect(0);
        // To first order: the requirements, or the primary software and then either no alarm, the commander or the
        // backup.
        double primary = 0.5e-4;
        double noticed = 0.6 + 0.4 * 0.95;
        assertThat(run.metric("ascent", "unreliability"))
                .isCloseTo(1e-6 + primary * (1 - noticed + noticed * (0.02 + 0.98 * 6e-4)), withinPercentage(0.02));
        assertThat(run.table("ascent", "importance").get(0).get("part").getAsString())
                .isEqualTo("pass");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Undetected wrong result, side by side", "Which part matters most: no correct result");
    }

    @Test
    void theSimulationOfCheckpointsHoldsTheExactTime() throws IOException {
        Invocation run = Invocation.of(
                        "run",
                        EXAMPLES.resolve("checkpointing.rdt"),
                        "--only",
                        "plan",
                        "--only",
                        "sampled",
                        "--json",
                        "--out",
                        folder)
                .expect(0);
        assertThat(run.metric("plan", "completionTime"))
                .isCloseTo(run.metric("sampled", "completionTime"), withinPercentage(0.2));
        assertThat(run.metric("plan", "bestInterval")).isCloseTo(Math.sqrt(2 * 300 * 86400.0), withinPercentage(5));
        assertThat(Files.readString(folder.resolve("report.html"))).contains("Completion time by checkpoint interval");
    }

    @Test
    void aRivalThatNeverEndsIsLeftOut() throws IOException {
        Path file = model("""
                model m
                computation saved { work 5000 failure rate 1 checkpoint taking 0.01 }
                computation bare { work 5000 failure rate 1 }
                evaluate both of saved against bare
                evaluate hopeless of bare
                """);
        assertThat(Invocation.of("run", file, "--only", "both").expect(0).out()).contains("'bare' is left out");
        assertThat(Invocation.of("run", file, "--only", "hopeless").expect(3).out())
                .contains("practically never ends");
    }

    @Test
    void aComputationThatNeverRunsNeedNotEnd() throws IOException {
        Path file = model("""
                model m
                version sure { reliability 1 }
                computation stuck { work 10 failure rate 1 checkpoint taking 1 reboot taking 5000 }
                standby s of sure, stuck
                evaluate e of s
                """);
        Invocation run = Invocation.of("run", file, "--json", "--out", folder).expect(0);
        assertThat(run.table("e", "computations").get(0).keySet())
                .contains("availability")
                .doesNotContain("completionTime", "bestCompletionTime");
    }

    @Test
    void onePartCanWaitForTheEvaluationOfAnother() throws IOException {
        Path file = model("""
                model m
                version step { reliability 0.9 time 3 }
                evaluate first of step
                computation job { work 10 * first.meanTime failure rate first.unreliability / first.meanTime }
                version timed { failure rate 0.1 time first.meanTime }
                evaluate second of job against timed
                """);
        Invocation run = Invocation.of("run", file, "--json").expect(0);
        assertIs(run.metric("second", "completionTime"), 30 * Math.expm1(1));
        assertIs(run.table("second", "schemes").get(1).get("correct").getAsDouble(), Math.exp(-0.3));
    }

    @Test
    void aFittedRateBringsItsInterval() throws IOException {
        Files.writeString(
                folder.resolve("failures.csv"), "interval\n1\n2\n1\n3\n4\n3\n6\n8\n7\n12\n15\n14\n25\n30\n45\n");
        Invocation run = Invocation.of("run", model(FITTED), "--json").expect(0);
        for (String side : new String[] {"value", "low", "high"}) {
            double p = -Math.expm1(-run.metric("fit", "failureRate", side));
            assertIs(run.metric("e", "unreliability", side), p * p * (3 - 2 * p));
        }
        // Two versions differ most often, half the time, where each fails half the time: within the interval.
        String rate = "fitted=" + run.metric("fit", "failureRate") * 1.3;
        Invocation peak = Invocation.of("run", model(FITTED), "--json", "--only", "differ", "--set", rate)
                .expect(0);
        assertThat(peak.metric("differ", "detected", "high")).isBetween(0.499, 0.5);
    }

    @Test
    void aFitWithNoFiniteEstimateGivesNoNumber() throws IOException {
        Files.writeString(folder.resolve("failures.csv"), "interval\n50\n40\n30\n20\n10\n8\n4\n2\n1\n");
        Invocation run =
                Invocation.of("run", model(FITTED), "--json", "--only", "e").expect(1);
        assertThat(run.analysis("e").getAsJsonObject("metrics").size()).isZero();
        assertThat(run.err()).contains("'v' takes its failure rate from 'fit', which has none");
    }

    @Test
    void theCampaignFindsTheBlindSpot() {
        Invocation run = Invocation.of("run", EXAMPLES.resolve("sorting.rdt"), "--only", "injected", "--json")
                .expect(0);
        assertThat(run.table("injected", "blindSpots"))
                .map(row -> row.get("error").getAsString())
                .containsExactly("carry", "doubleFlip");
        assertThat(run.table("injected", "schemes"))
                .hasSize(2)
                .allMatch(row -> row.get("agrees").getAsBoolean());
    }

    @Test
    void everyErrorOfTheSortingSystemCanBeNamed() throws IOException {
        String errors = String.join(", ", Subjects.sorting().errors().keySet());
        Path file = model(
                "model m version shaker { reliability 0.5 } standby s of shaker campaign c of s { trials 200 errors "
                        + errors + " }");
        assertThat(Invocation.of("run", file, "--json").expect(0).table("c", "errors"))
                .hasSize(6);
    }

    @Test
    void ownVersionsRunOnlyWhenPluggedIn() throws Exception {
        Path plugin = EXAMPLES.resolve("plugin");
        Path model = plugin.resolve("square-roots.rdt");
        assertThat(Invocation.of("run", model).expect(3).out()).contains("no subject 'squareRoots'", "--plugin");
        assertThat(Invocation.of("run", model, "--plugin", folder).expect(2).err())
                .contains("it has no subject");
        assertThat(Invocation.of("run", model, "--plugin", folder.resolve("no.jar"))
                        .expect(2)
                        .err())
                .contains("no such jar");
        String service = "META-INF/services/" + Subject.class.getName();
        Files.createDirectories(folder.resolve(service).getParent());
        Files.copy(plugin.resolve(service), folder.resolve(service));
        assertThat(Invocation.of("run", model, "--plugin", folder).expect(2).err())
                .contains("SquareRoots not found");

        String classPath = home(Subject.class) + File.pathSeparator + home(Version.class);
        String source = plugin.resolve("SquareRoots.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, "-d", folder.toString(), source))
                .isZero();
        Invocation run =
                Invocation.of("run", model, "--plugin", folder, "--json").expect(0);
        JsonObject blind = run.table("injected", "blindSpots").get(0);
        assertThat(blind.get("passed").getAsString())
                .isEqualTo("-" + blind.get("correct").getAsString());
        assertThat(run.table("injected", "versions"))
                .hasSize(3)
                .allMatch(row -> row.get("failures").getAsInt() == 0);
        Path report = folder.resolve("report");
        Invocation.of("run", model, "--plugin", folder, "--set", "fails=0.1,0.2", "--out", report)
                .expect(0);
        assertThat(Files.readString(report.resolve("report.html"))).contains("A plug-in with the subjects squareRoots");
        assertThat(Invocation.of("run", model, "--plugin", folder, "--plugin", folder)
                        .expect(2)
                        .err())
                .contains("already a subject");
    }

    private static Path home(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
