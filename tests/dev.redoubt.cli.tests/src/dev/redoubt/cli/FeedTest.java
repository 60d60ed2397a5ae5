package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One analysis's metric as another's input. */
class FeedTest {
    /** The user of each metric is declared before its source. */
    private static final String MODEL = """
            model m
            param work = 2 ms
            param inner = first.length
            application outer { task a[3] wcet 2 * inner }
            application app { task t wcet work }
            platform hw { processor cpu failure rate 1 / h }
            schedule second of outer on hw { method bsh }
            schedule first of app on hw { method bsh }
            require second.length - inner == 10 ms
            """;

    private static final String SAMPLED = """
            model m
            param lost = a.unreliability
            platform hw { processor cpu failure rate 0.1 }
            job j on hw { service 1 tasks 5 }
            assess a of j { method simulation precision 10 % }
            application app { task t wcet 100 * lost }
            schedule plan of app on hw { method bsh }
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("m.rdt"), text);
    }

    @Test
    void analysesRunAfterThoseThatFeedThem() throws IOException {
        Invocation run =
                Invocation.of("run", model(MODEL), "--only", "second", "--json").expect(0);
        assertThat(run.metric("second", "length")).isCloseTo(0.012, withinPercentage(1e-9));
        assertThat(run.analysis("second").getAsJsonObject("parameters").keySet())
                .containsExactly("work", "inner");
        assertThat(run.analysis("first").getAsJsonObject("parameters").keySet()).containsExactly("work");
        assertThat(run.verdicts()).containsExactly("met");
    }

    @Test
    void aSimulationIsJudgedByTheValuesThatFeedItAndNotByDefaults() throws IOException {
        String text = """
                model m
                growth g { model constant-removal faults 100 remove 50 in 100 hazard 1e-3 }
                platform hw {
                    processor fed speed g.totalFaults / 50 failure rate g.failureRate
                    processor given speed 2 failure rate 0
                }
                redundancy pair { replicas g.totalFaults / 50 tolerate 1 wrong }
                workload load { task t { service 1 } }
                simulate s of load on hw { redundancy pair until detected missions 20 }
                """;
        String written = text.replace("g.totalFaults / 50", "2").replace("g.failureRate", "50 * 1e-3");
        Invocation fed = Invocation.of("run", model(text), "--json").expect(0);
        assertThat(fed.metric("g", "failureRate")).isCloseTo(0.05, withinPercentage(1e-9));
        assertThat(fed.metric("s", "missionLength"))
                .isCloseTo(
                        Invocation.of("run", model(written), "--json").expect(0).metric("s", "missionLength"),
                        withinPercentage(1e-6));

        Invocation tooMany =
                Invocation.of("run", model(text.replace("replicas g.totalFaults / 50", "replicas g.totalFaults / 25")));
        assertThat(tooMany.out() + tooMany.err()).contains("a task can need 4 replicas");
    }

    @Test
    void settingAFedParameterCutsItOff() throws IOException {
        Invocation run = Invocation.of("run", model(MODEL), "--only", "second", "--set", "inner=1 ms", "--json");
        assertThat(run.json().getAsJsonArray("analyses")).hasSize(1);
        assertThat(run.metric("second", "length")).isCloseTo(0.006, withinPercentage(1e-9));
    }

    @Test
    void aSweepRunsTheWholeChainAtEachPoint() throws IOException {
        Invocation run = Invocation.of(
                "run", model(MODEL), "--only", "second", "--set", "work=1 ms,3 ms", "--json", "--out", folder);
        assertThat(run.table("sweep", "points").get(1).get("second.length").getAsDouble())
                .isCloseTo(0.018, withinPercentage(1e-9));
    }

    @Test
    void aSearchFeedsItsAnswerOn() throws IOException {
        Invocation run =
                Invocation.of("run", model("""
                model m
                param work = 2 ms
                application app { task t wcet work }
                application chosen { task t[2] wcet most.work }
                platform hw { processor cpu failure rate 1 / h }
                schedule plan of app on hw { method bsh }
                schedule twice of chosen on hw { method bsh }
                search most { vary work from 1 ms to 9 ms step 1 ms minimize -work }
                require plan.length <= 4.5 ms
                """), "--json", "--out", folder).expect(0);
        assertThat(run.metric("twice", "length")).isCloseTo(0.008, withinPercentage(1e-9));
    }

    @Test
    void aSampledInputPassesItsIntervalOn() throws IOException {
        Invocation run = Invocation.of(
                "run",
                model(SAMPLED + "require plan.length <= 100 * (1 - exp(-0.5)) require lost < 0.39347"),
                "--json");
        for (String part : new String[] {"low", "value", "high"}) {
            assertThat(run.metric("plan", "length", part))
                    .isCloseTo(100 * run.metric("a", "unreliability", part), withinPercentage(1e-9));
        }
        assertThat(run.expect(1).verdicts()).containsExactly("undecided", "undecided");
    }

    @Test
    void aValueThatDoesNotFitFailsItsUserAlone() throws IOException {
        Invocation run = Invocation.of("run", model(SAMPLED.replace("100 * lost", "-lost")), "--json")
                .expect(2);
        assertThat(run.err()).contains("plan: With these values", "cannot be negative");
        assertThat(run.analysis("plan").get("kind").getAsString()).isEqualTo("schedule");
        assertThat(run.analysis("a").get("status").getAsString()).isEqualTo("finished");
    }

    @Test
    void anInputWithoutAValueIsNamed() throws IOException {
        String hopeless = MODEL.replace("first of app on hw {", "first of app on hw { gsfr 1 FIT");
        Invocation run = Invocation.of("run", model(hopeless), "--json").expect(1);
        assertThat(run.err()).contains("second: It needs first.length, which has no value.");
    }
}
