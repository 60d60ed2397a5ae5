package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import dev.redoubt.analysis.run.Execution;
import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.result.Result;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.model.SchedulingAnalysis;
import dev.redoubt.model.elaboration.Elaboration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The method {@code best}, from a model to its results. */
class SchedulingTest {
    @TempDir
    private Path folder;

    private Invocation run(String tasks, String platform, String options) throws IOException {
        String text = "model m application app { " + tasks + " } platform hw { processor P[5] failure rate 1e-4"
                + " mesh net connects P failure rate 1e-4 " + platform + " } schedule plan of app on hw { " + options
                + " }";
        return Invocation.of("run", Files.writeString(folder.resolve("m.rdt"), text), "--json");
    }

    private static String notes(Invocation run) {
        return run.analysis("plan").get("notes").toString().replace("\\u0027", "'");
    }

    @Test
    void bestIsTheDefaultAndItsLanesCanBeRecomputedFromTheSlots() throws IOException {
        Invocation run = run("task a wcet 2 task b[3] wcet 5 flow a -> b size 1", "", "gsfr 1e-6 replay 2000 times")
                .expect(0);
        assertThat(run.analysis("plan").get("method").getAsString()).isEqualTo("best");
        assertThat(run.metric("plan", "gsfr"))
                .isCloseTo(SlotTable.gsfr(run.table("plan", "slots"), name -> 1e-4), withinPercentage(1e-7));
        assertThat(run.metric("plan", "gap"))
                .isCloseTo(1 - run.metric("plan", "lowerBound") / run.metric("plan", "length"), withinPercentage(1e-9));
        assertThat(run.metric("plan", "worstTaskGsfr"))
                .isEqualTo(run.table("plan", "replication").stream()
                        .mapToDouble(row -> row.get("gsfr").getAsDouble())
                        .max()
                        .orElseThrow());
        assertThat(run.metric("plan", "replayedGsfr")).isPositive().isLessThan(run.metric("plan", "gsfr"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            is duplex | 2
            is tmr | 2
            { replicas 5 vote plurality } | 3
            { replicas 5 tolerate 1 wrong } | 4
            { replicas 4 tolerate 2 wrong } | 3
            """)
    void aVoteNeedsTheQuorumThatOutnumbersAgreeingWrongResults(String scheme, int quorum) throws IOException {
        String tasks = "task a wcet 2 redundancy r voter wcet 0.5 task b wcet 1 flow a -> b size 1 } redundancy r "
                + scheme + " application other {";
        Invocation run = run(tasks, "", "").expect(0);
        List<JsonObject> slots = run.table("plan", "slots");
        assertThat(slots.get(0).get("quorum").getAsInt()).isEqualTo(quorum);
        assertThat(run.metric("plan", "length")).isEqualTo(2 + 1 + 0.5 + 1);
        assertThat(run.metric("plan", "gsfr")).isCloseTo(SlotTable.gsfr(slots, name -> 1e-4), withinPercentage(1e-7));
        assertThat(notes(run)).contains("fail-silent");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            task a wcet 2 | gsfr 1e-9 max replicas 2 | task 'a' reaches 9.998e-9 with 2 replicas
            task a wcet 2 gsfr 1e-30 | | A task's own rate of 1e-30 cannot be reached
            task a wcet 2 release 1 deadline 2.5 | | task 'a' ends at 3, but is due at 2.5
            task a wcet 2 deadline 1 | method bsh | task 'a' ends at 2, but is due at 1
            task a wcet 2 | lowest gsfr within 1 | The lower bound shows that none can fit
            """)
    void whatCannotBeReachedIsExplained(String tasks, String options, String message) throws IOException {
        assertThat(notes(run(tasks, "", options == null ? "" : options).expect(1)))
                .contains(message);
    }

    @Test
    void aMissionsReliabilityHoldsUnderTheRisksUnlessTheyAreIgnored() throws IOException {
        String risk = "risk fire probability 0.5 after exponential(mean: 1000) { P[0]: 1, P[1]: 1, P[2]: 1 }";
        String task = "task a wcet { P: 3, P[0]: 2, P[1]: 2, P[2]: 2 }";
        Invocation careful = run(task, risk, "reliability 0.9999 over 100").expect(0);
        assertThat(careful.metric("plan", "riskUnreliability")).isLessThan(1e-4);
        assertThat(careful.metric("plan", "length")).isEqualTo(3);
        Invocation careless =
                run(task, risk, "reliability 0.9999 over 100 ignore risks").expect(0);
        assertThat(careless.metric("plan", "riskUnreliability"))
                .isCloseTo(0.5 * -Math.expm1(-0.1), withinPercentage(0.01));
        assertThat(notes(careless)).contains("misses its objective");
    }

    @Test
    void aMissionThatHoldsIsNotUnreachableForMissingThePapersObjective() throws IOException {
        Invocation run = run("task a wcet 10", "", "reliability 0.98 over 10000 period 1000 max replicas 1")
                .expect(0);
        assertThat(run.metric("plan", "missionUnreliability")).isCloseTo(-Math.expm1(-0.01), withinPercentage(1e-9));
        assertThat(notes(run)).contains("loosened from 2.0203e-6");
    }

    @Test
    void aResultThatIsNotShownLosesOnlyItsChartsAndItsExplanation() {
        Path file = Path.of(System.getProperty("redoubt.root"), "examples", "brake-by-wire.rdt");
        Elaboration model = ModelFile.read(file).check(Map.of()).elaboration().orElseThrow();
        assertThat(model.analyses())
                .filteredOn(SchedulingAnalysis.class::isInstance)
                .hasSize(2)
                .allSatisfy(analysis -> {
                    Job job = Execution.jobOf(analysis, model, 1);
                    Result shown = result(job, true);
                    Result hidden = result(job, false);
                    assertThat(shown.charts()).isNotEmpty();
                    assertThat(hidden.charts()).isEmpty();
                    assertThat(hidden.explanation()).isEmpty();
                    assertThat(List.of(hidden.metrics(), hidden.tables(), hidden.notes()))
                            .isEqualTo(List.of(shown.metrics(), shown.tables(), shown.notes()));
                });
    }

    private static Result result(Job job, boolean shown) {
        ResultBuilder result = new ResultBuilder(job, Map.of());
        result.setShown(shown);
        job.run(result, 1, ExecutionSite.LOCAL, Progress.NONE);
        return result.build();
    }

    @Test
    void aCertainCrashLeavesNoFiniteRateAndSaysSo() throws IOException {
        Invocation run = run("task a wcet 1", "risk doom probability 1 after 5 { P: 1 }", "gsfr 1e-3")
                .expect(1);
        assertThat(run.metric("plan", "riskUnreliability")).isEqualTo(1);
        assertThat(notes(run)).contains("no finite value", "under the shared risks");
    }
}
