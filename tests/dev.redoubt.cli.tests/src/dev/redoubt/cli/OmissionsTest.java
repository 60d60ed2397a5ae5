package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A requirement is met only if nothing that the model declares, and that could make it false, was left out. */
class OmissionsTest {
    private static final String PERMANENT = """
            model permanentFaults
            param rate = 1e-3 / h
            faults lasting { permanent 100 % }
            application control { task step wcet 5 ms }
            platform board {
                processor cpu[2] failure rate rate faults lasting
                bus net connects cpu bandwidth 1 Mbit/s failure rate 0
            }
            schedule plan of control on board { gsfr 10 FIT period 5 ms OPTIONS }
            require plan.failureRate <= 10 FIT
            """;

    private static final String PARALLEL = """
            model parallelDetection
            hardware channel[2] { failure probability 1e-5 detected 90 % }
            parallel pair of channel OPTIONS
            evaluate verdict of pair
            require verdict.undetected <= 1e-9
            """;

    /** Every analysis here meets its requirement by far, until something is declared that it does not count. */
    private static final String SYSTEM = """
            model m
            faults passing { transient 100 % }
            faults coming { intermittent 100 % failing 0.5 }
            faults lasting { permanent 100 % }
            faults garbling { transient 100 % timing 50 % }
            application app { task a wcet 1 task b wcet 1 TASK }
            platform hw {
                device supply failure rate 1e-9
                processor cpu[2] CPU
                bus net connects cpu LINK
                PLATFORM
            }
            system s of app on hw { mission 100 place a, b on cpu[0] }
            """;

    @TempDir
    Path folder;

    private Invocation run(String text, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("m.rdt"), text);
        return Invocation.of(
                Stream.concat(Stream.of("run", file), Stream.of(options)).toArray());
    }

    private static JsonObject requirement(Invocation run, int index) {
        return run.json().getAsJsonArray("requirements").get(index).getAsJsonObject();
    }

    @Test
    void permanentFaultsKeepAScheduleUndecidedWithCauseAndRemedy() throws IOException {
        Invocation run = run(PERMANENT.replace("OPTIONS", ""), "--json").expect(1);
        assertThat(run.verdicts()).containsExactly("undecided");
        assertThat(requirement(run, 0).get("evidence").toString())
                .contains("the permanent faults of 'cpu'", "'evaluate'", "'ignore permanent faults'");
        assertThat(run.table("plan", "slots")).hasSize(2);
    }

    @Test
    void theAnalysisThatIsRecommendedFindsAThousandFit() throws IOException {
        Invocation run = run(PERMANENT.replace("OPTIONS", "") + """
                system s of control on board { mission 1 h place step on cpu }
                evaluate loss for s
                require loss.unreliability / 1 h <= 10 FIT
                """, "--json").expect(1);
        assertThat(run.metric("loss", "unreliability"))
                .isCloseTo(Math.pow(-Math.expm1(-1e-3), 2), withinPercentage(1e-9));
        assertThat(run.verdicts()).containsExactly("undecided", "unmet");
    }

    @Test
    void anExclusionStandsBesideTheVerdictInEveryOutput() throws IOException {
        Path out = folder.resolve("out");
        String text = PERMANENT.replace("OPTIONS", "ignore permanent faults");
        String exclusion = "excluded on purpose: the permanent faults of";
        assertThat(run(text, "--out", out).expect(0).out()).contains(exclusion);
        assertThat(Files.readString(out.resolve("report.html"))).contains(exclusion);
        assertThat(Files.readString(out.resolve("requirements.xml"))).contains(exclusion);
        assertThat(requirement(run(text, "--json"), 0).get("exclusions").toString())
                .isEqualTo("[\"the permanent faults of 'cpu'\"]");
        assertThat(run(text, "--set", "rate=1e-3/h,2e-3/h").expect(0).out()).contains(exclusion);
    }

    @Test
    void whatAnOmissionCannotOverturnIsDecided() throws IOException {
        assertThat(run(
                                PERMANENT.replace("OPTIONS", "")
                                        + "require plan.length <= 5 ms require plan.failureRate <= 1e-6 FIT"
                                        + " require not (plan.failureRate > 10 FIT) require 1 / plan.failureRate > 1 y",
                                "--json")
                        .verdicts())
                .containsExactly("undecided", "met", "unmet", "undecided", "undecided");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | undecided | 0
            { coverage 0 } | unmet | 1e-6
            { coverage 100 % } | met | 0
            """)
    void aParallelPartWaitsForItsCoverage(String options, String verdict, double undetected) throws IOException {
        Invocation run = run(PARALLEL.replace("OPTIONS", options), "--json");
        assertThat(run.verdicts()).containsExactly(verdict);
        assertThat(run.metric("verdict", "undetected")).isCloseTo(undetected, within(1e-10));
    }

    @Test
    void aLimitThatHoldsWithoutAnyCoverageIsMet() throws IOException {
        assertThat(run(
                                PARALLEL.replace("OPTIONS", "")
                                        + "require verdict.undetected <= 1.1e-6 require verdict.unreliability <= 1e-9",
                                "--json")
                        .verdicts())
                .containsExactly("undecided", "met", "undecided");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            computation c { work 10 failure rate 0.01 COVERAGE } | undetected
            version v { failure probability 0.01 hangs 100 % time 1 } watchdog c of v after 2 COVERAGE | hung
            """)
    void soDoesAComputationOrAWatchdog(String part, String metric) throws IOException {
        String text = "model m " + part + " evaluate e of c require e." + metric + " <= 1e-9";
        assertThat(run(text.replace("COVERAGE", ""), "--json").verdicts()).containsExactly("undecided");
        assertThat(run(text.replace("COVERAGE", "coverage 100 %"), "--json").verdicts())
                .containsExactly("met");
    }

    /** In the order schedule, pareto, simulate, assess, evaluate: whether it counts the declaration. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CPU | failure rate 1e-9 | | yyyyy
            CPU | failure rate 1e-9 faults passing | transient faults | yyynn
            CPU | failure rate 1e-9 faults coming | intermittent faults | nnyny
            CPU | failure rate 1e-9 faults lasting | permanent faults | nnyyy
            CPU | failure rate 0 lifetime exponential(mean: 1e9) | lifetimes | nnnyy
            CPU | failure rate 1e-9 failure probability 1e-9 | failure probabilities | nnnny
            CPU | failure rate 1e-9 needs supply | needs | nnnny
            TASK | needs supply | needs | nnnny
            PLATFORM | risk fire probability 1 after 0 { cpu: 1 } | risks | nnn-n
            PLATFORM | common cause 10 % of cpu | common causes | nnnyy
            LINK | failure rate 1e-9 | link failures | yynyy
            """)
    void everyAnalysisCountsADeclarationOrSaysThatItDoesNot(
            String place, String declaration, String feature, String counted) throws IOException {
        String text = SYSTEM.replace(place, declaration)
                        .replace("CPU", "failure rate 1e-9")
                        .replace("LINK", "failure rate 0")
                        .replaceAll("TASK|PLATFORM", "")
                + """
                schedule plan for s { method bsh IGNORE }
                pareto curve for s { gsfr from 1e-3 to 1e-2 points 2 method bsh IGNORE }
                simulate sim for s { on cpu period 10 missions 100 ignore placement IGNORE }
                assess once for s { IGNORE }
                evaluate loss for s { IGNORE }
                require plan.unreliability <= 0.1
                require curve.lowestGsfr <= 0.1
                require sim.failureProbability <= 0.1
                require once.unreliability <= 0.1
                require loss.unreliability <= 0.1
                """;
        List<String> expected = counted.chars()
                .mapToObj(c -> c == 'y' ? "met" : c == 'n' ? "undecided" : "unmet")
                .toList();
        assertThat(run(text.replace("IGNORE", ""), "--json").verdicts()).isEqualTo(expected);
        if (feature != null) {
            Invocation excluding = run(text.replace("IGNORE", "ignore " + feature), "--json");
            assertThat(excluding.verdicts())
                    .isEqualTo(expected.stream()
                            .map(each -> each.replace("undecided", "met"))
                            .toList());
            for (int i = 0; i < expected.size(); i++) {
                assertThat(String.valueOf(requirement(excluding, i).get("exclusions"))
                                .replace("the placement", "")
                                .contains("the "))
                        .as("an exclusion of requirement %d", i)
                        .isEqualTo(counted.charAt(i) == 'n');
            }
        }
    }

    @Test
    void otherWorkOnASystemExcludesItsFunctions() throws IOException {
        Invocation run = run("""
                model m
                platform p { device pump failure rate 1 processor c failure rate 1e-9 }
                system y on p { mission 100 function cool needs pump }
                workload w { task t { service 1 } }
                job j on p { service 1 tasks 10 }
                simulate e of w for y { missions 100 }
                assess f of j for y
                require e.failureProbability <= 0.5
                require f.unreliability <= 0.5
                """, "--json").expect(0);
        assertThat(IntStream.range(0, 2)
                        .mapToObj(i -> requirement(run, i).get("exclusions").toString()))
                .containsOnly("[\"the functions of 'y'\"]");
    }

    @Test
    void aComponentWithoutAFailureRateIsNotTakenToBePerfect() throws IOException {
        String text = "model m application a { task t wcet 1 } platform p { processor cpu RATE } schedule plan of"
                + " a on p require plan.gsfr <= 1e-9 require plan.length <= 1";
        assertThat(run(text.replace("RATE", ""), "--json").verdicts()).containsExactly("undecided", "met");
        assertThat(run(text.replace("RATE", "failure rate 0"), "--json").verdicts())
                .containsExactly("met", "met");
    }

    @Test
    void wrongResultsNeedAVote() throws IOException {
        String text = "model m faults f { transient 100 % timing 50 % } redundancy r is tmr application a { task"
                + " t wcet 1 VOTE }" + " platform p { processor cpu[3] failure rate 1e-9 faults f bus b connects cpu"
                + " failure rate 0 } schedule plan of a on p require plan.gsfr <= 1";
        assertThat(run(text.replace("VOTE", ""), "--json").verdicts()).containsExactly("undecided");
        assertThat(run(text.replace("VOTE", "redundancy r"), "--json").verdicts())
                .containsExactly("met");
    }

    @Test
    void aLateScheduleHasNoFailureRateToRelyOn() throws IOException {
        assertThat(run(
                                "model m application a { task t wcet 2 } platform p { processor cpu failure rate 1e-9 }"
                                        + " schedule plan of a on p { period 1 } require plan.failureRate <= 1e-6",
                                "--json")
                        .verdicts())
                .containsExactly("undecided");
    }

    @Test
    void risksBoundTheFiguresThatLeaveThemOut() throws IOException {
        Invocation run = run("""
                model m
                application a { task t wcet 1 }
                platform p { processor cpu failure rate 1e-9 risk fire probability 1e-3 after 0 { cpu: 1 } }
                schedule plan of a on p
                require plan.unreliability <= 1e-10
                require plan.unreliability <= 0.9e-3
                require plan.unreliability <= 1.1e-3
                """, "--json");
        assertThat(run.verdicts()).containsExactly("unmet", "undecided", "met");
    }

    @Test
    void aWindowSeesItsPlatformAndItsDefault() throws IOException {
        String text = """
                model m
                faults lasting { permanent 100 % }
                platform p { processor cpu[2] failure rate 1e-3 FAULTS link l connects cpu }
                program q on p { var x is boolean when x do x := false legal all(each in processes: not each.x) }
                window w of q { OPTIONS }
                require w.availability >= 0.5
                require w.convergence == 1
                """;
        assertThat(run(text.replace("FAULTS", "").replace("OPTIONS", "fault probability 0.01"), "--json")
                        .verdicts())
                .containsExactly("met", "met");
        assertThat(run(text.replace("FAULTS", "").replace("OPTIONS", ""), "--json")
                        .verdicts())
                .containsExactly("undecided", "met");
        assertThat(run(text.replace("FAULTS", "faults lasting").replace("OPTIONS", "fault probability 0.01"), "--json")
                        .verdicts())
                .containsExactly("undecided", "met");
    }

    @Test
    void wrongResultsAreNotTakenToDisagreeUnlessTheModelSaysSo() throws IOException {
        String text = """
                model m
                redundancy r is tmr
                workload w { task t { service 1 RETURNS } }
                platform p { processor cpu[3] failure rate 0.01 }
                simulate s of w on p { redundancy r time 100 missions 20000 }
                require s.undetectedProbability <= 1e-3
                require s.failureProbability <= 0.1
                """;
        assertThat(run(text.replace("RETURNS", ""), "--json").verdicts()).containsExactly("undecided", "met");
        assertThat(run(text.replace("RETURNS", "returns integer"), "--json").verdicts())
                .containsExactly("met", "met");
        assertThat(run(text.replace("RETURNS", "returns boolean"), "--json").verdicts())
                .containsExactly("unmet", "met");
    }

    @Test
    void omissionsFollowAMetricIntoOtherAnalysesAndStudies() throws IOException {
        String text = PERMANENT + """
                hardware fed { failure probability plan.unreliability }
                hardware timed { failure probability 1e-9 time plan.length }
                evaluate first of fed
                evaluate second of timed
                sweep rates { vary rate over 1e-3 / h, 2e-3 / h show plan.failureRate }
                require first.unreliability <= 0.1
                require second.unreliability <= 0.1
                require rates.greatest <= 10 FIT
                require rates.metPoints == 2
                """;
        assertThat(run(text.replace("OPTIONS", ""), "--json").verdicts())
                .containsExactly("undecided", "undecided", "met", "undecided", "undecided");
        Invocation excluding = run(text.replace("OPTIONS", "ignore permanent faults"), "--json")
                .expect(0);
        assertThat(IntStream.range(0, 5).mapToObj(i -> requirement(excluding, i).has("exclusions")))
                .containsExactly(true, true, false, true, true);
    }

    @Test
    void requirementsOfOtherAnalysesShowAsNotRun() throws IOException {
        Path out = folder.resolve("out");
        String text = PERMANENT.replace("OPTIONS", "")
                + "hardware h { failure probability 0.1 } evaluate e of h require e.correct >= 0.5";
        assertThat(run(text, "--only", "e", "--out", out).expect(0).out())
                .contains("1 of 2 met, 1 not run", "NOT RUN  plan.failureRate <= 10 FIT");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("1 of 2 requirements was not run")
                .doesNotContain("class=\"banner good\"");
        assertThat(Files.readString(out.resolve("requirements.xml")))
                .contains("skipped=\"1\"", "<skipped message=\"not run: needs plan");
        assertThat(Files.readString(out.resolve("results.json")))
                .contains("{\"text\": \"plan.failureRate <= 10 FIT\", \"analyses\": [\"plan\"]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan.length <= 0.8 * 10 ms | 5 ms <= 8 ms
            2 * plan.length + 1 ms < 0.01 s | 0.011 s < 0.01 s (false)
            plan.length >= 5.0000001 ms | 5 ms >= 5.0000001 ms (false)
            plan.length > 6 ms or plan.replication == 2 | 5 ms > 6 ms (false), 2 == 2
            """)
    void theEvidenceHasBothSidesAsEvaluated(String condition, String evaluated) throws IOException {
        assertThat(run(PERMANENT.replace("OPTIONS", "") + "require " + condition)
                        .out())
                .contains("as evaluated: " + evaluated + "\n");
    }
}
