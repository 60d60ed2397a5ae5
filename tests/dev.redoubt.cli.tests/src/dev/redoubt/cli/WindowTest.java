package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Window analyses, from the model's text to the results. */
class WindowTest {
    /** Under faults of probability 1/4 it is illegal with probability 1/5, and always legal a step later. */
    private static final String SWITCH =
            "program p on line(1) { var x from 0 to 1  do x := 0  legal processes[0].x == 0 }\n";
    /** It is legal in one step of four. */
    private static final String CLOCK =
            "program p on line(1) { var x from 0 to 3  rule tick do x := mod(x + 1, 4)  legal processes[0].x == 0 }\n";

    @TempDir
    private Path folder;

    private static Path example(String name) {
        return Invocation.ROOT.resolve("examples/" + name + ".rdt");
    }

    private Invocation run(String text) throws IOException {
        return Invocation.of("run", Files.writeString(folder.resolve("m.rdt"), "model m\n" + text), "--json");
    }

    private static double number(JsonObject row, String column) {
        return row.get(column).getAsDouble();
    }

    private static List<String> column(List<JsonObject> rows, String column) {
        return rows.stream()
                .map(row -> row.has(column) ? row.get(column).getAsString() : "")
                .toList();
    }

    private static String notes(Invocation run) {
        return run.analysis("w").get("notes").toString();
    }

    @ParameterizedTest
    @CsvSource({
        "bfs-ring, 5, 0.05, 0.4650728405, 0.4883264826, 0.6856228254",
        "token-ring, 4, 0.05, 0.8644573454, 0.9032470981, 0.9977240760"
    })
    void theExamplesMatchTheReferenceValuesByBothMethods(
            String name, int n, double fault, double none, double one, double ten) {
        Invocation run = Invocation.of(
                        "run", example(name), "--json", "--seed", 2, "--set", "n=" + n, "--set", "fault=" + fault)
                .expect(0);
        List<JsonObject> exact = run.table("exact", "window");
        assertThat(exact).hasSize(31);
        assertThat(new double[] {
                    number(exact.get(0), "availability"),
                    number(exact.get(1), "availability"),
                    number(exact.get(10), "availability")
                })
                .containsExactly(new double[] {none, one, ten}, within(1e-10));
        for (int w : new int[] {0, 1, 10}) {
            JsonObject sampled = run.table("sampled", "window").get(w);
            assertThat(number(exact.get(w), "availability")).isBetween(number(sampled, "low"), number(sampled, "high"));
        }
    }

    @Test
    void hermansRing() {
        assertThat(Invocation.of("run", example("herman"), "--json", "--set", "n=11")
                        .expect(0)
                        .metric("exact", "worstStepsToLegal"))
                .isCloseTo(192.0 / 11, within(1e-9));
    }

    @Test
    void theMaskerAndSeveralFaultProbabilities() throws IOException {
        Invocation run = run(SWITCH + """
                window w of p { fault probability 0.25  compare 0.5  retries 2  max window 3 }
                window k of p { fault probability 0.25  at step 2  start where legal }
                require w.availability > 0.99 and w.closure == 1
                """).expect(0);
        assertThat(run.analysis("w").get("method").getAsString()).isEqualTo("exact");
        assertThat(run.metric("w", "gain")).isCloseTo(0.2, within(1e-14));
        assertThat(run.metric("w", "calls")).isCloseTo(1.2, within(1e-14));
        JsonObject second = run.table("w", "window").get(1);
        assertThat(number(second, "relativeGain")).isCloseTo(0.25, within(1e-14));
        assertThat(number(second, "masked")).isCloseTo(1, within(1e-14));
        assertThat(number(run.table("w", "comparison").get(4), "unavailability"))
                .isCloseTo(1.0 / 3, within(1e-14));
        assertThat(run.metric("k", "reliability")).isCloseTo(0.75 * 0.75, within(1e-14));
        assertThat(run.metric("k", "unavailability")).isCloseTo(0.75 * 0.25, within(1e-14));
    }

    /** Replicas fail together with probability ((3 - w) / 4)^r. */
    @ParameterizedTest
    @CsvSource({"1, 10, 13, 3, 1", "4, 3, 14, 2, 2", "100, 1, 9, 0, 9"})
    void theCheapestMix(int retry, int replica, int cost, int window, int replicas) throws IOException {
        Invocation run = run(CLOCK
                        + "window w of p { target 0.9 retry cost %d replica cost %d }".formatted(retry, replica))
                .expect(0);
        assertThat(List.of("cheapestCost", "cheapestWindow", "cheapestReplicas", "smallestWindow"))
                .map(key -> (int) run.metric("w", key))
                .containsExactly(cost, window, replicas, 3);
        assertThat(column(run.table("w", "mixes"), "replicas")).containsExactly("1", "2", "4", "9");
    }

    @Test
    void aTargetIsReachedOnlyIfTheIntervalShowsIt() throws IOException {
        assertThat(run(CLOCK + "window w of p { target 0.75 }").expect(0).metric("w", "smallestWindow"))
                .isEqualTo(2);
        assertThat(notes(
                        run(CLOCK + "window w of p { target 0.9 max window 2 }").expect(1)))
                .contains("No window up to 2 reaches");
        assertThat(notes(run(CLOCK + "window w of p { method simulation experiments 100 target 0.999 }")
                        .expect(1)))
                .contains("more 'experiments'");
    }

    @Test
    void counterexamplesNameStatesAndCommands() throws IOException {
        Invocation clock = run(CLOCK + "window w of p").expect(0);
        assertThat(clock.metric("w", "closure")).isZero();
        assertThat(column(clock.table("w", "escape"), "commands").get(0)).contains("tick");
        assertThat(column(clock.table("w", "escape"), "legal")).containsExactly("true", "false");
        Invocation stuck = run("""
                program p on line(1) {
                    var m in { idle, busy, down }  when m == busy do m := idle  legal processes[0].m == idle }
                window w of p
                require w.convergence == 1
                """).expect(1);
        assertThat(notes(stuck)).contains("deadlocks");
        assertThat(column(stuck.table("w", "counterexample"), "state"))
                .singleElement()
                .asString()
                .endsWith("m = down");
        assertThat(stuck.metric("w", "unavailability")).isCloseTo(1.0 / 3, within(1e-14));
    }

    @Test
    void aCommandForAnyOfManyValuesIsNamedOnce() throws IOException {
        Invocation run = run("""
                program p on line(1) {
                    var x from 0 to 1  rule flip for any c in range(1, 9) do x := mod(x + c, 2)
                    legal processes[0].x == 0 }
                window w of p
                """).expect(0);
        assertThat(column(run.table("w", "escape"), "commands").get(0)).isEqualTo("rule 'flip' at process[0]");
    }

    @Test
    void tooManyStatesAreRefusedOrSimulated() throws IOException {
        String large = "program p on ring(50) { var x is boolean  do x := false  legal not processes[0].x }\n";
        assertThat(notes(run(large + "window w of p { method exact }").expect(3)))
                .contains("1,125,899,906,842,624 states", "method simulation");
        Invocation chosen = run(large + "window w of p { experiments 100 }").expect(0);
        assertThat(chosen.analysis("w").get("method").getAsString()).isEqualTo("simulation");
        assertThat(notes(chosen)).contains("So it was simulated");
    }

    @Test
    void aSwingInThatIsTooShortForLocalFaultsIsMentioned() throws IOException {
        String ring =
                "program p on ring(200) { var x is boolean  do x := false  legal all(q in processes: not q.x) }\n";
        assertThat(notes(run(ring + "window w of p { fault probability 0.01 in process experiments 100 }")))
                .contains("'swing in'");
        assertThat(notes(run(ring + "window w of p { fault probability 0.01 in state experiments 100 }")))
                .doesNotContain("'swing in'");
    }

    @Test
    void aValueOutOfRangeIsBadInputAndNamesTheCommandAndTheState() throws IOException {
        Invocation run =
                run(CLOCK.replace("mod(x + 1, 4)", "x + 1") + "window w of p").expect(2);
        assertThat(run.analysis("w").get("status").getAsString()).isEqualTo("invalid");
        assertThat(notes(run)).contains("'tick'", "the value 4", ".x = 3");
    }

    @Test
    void aStartThatNoStateSatisfiesIsBadInputAndLosesNoOtherAnalysis() throws IOException {
        Invocation run = run(CLOCK + """
                window w of p { start where processes[0].x * processes[0].x == 2 }
                window other of p
                """).expect(2);
        assertThat(notes(run)).contains("No state satisfies");
        assertThat(run.metric("other", "availability")).isCloseTo(0.25, within(1e-14));
    }
}
