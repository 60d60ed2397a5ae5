package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nearly all double faults fall into a few long tasks. TMR then fails with T / E[S] × 3 λ² E[S²]. */
class LongTasksTest {
    private static final String RARE = """
            model rareLongTasks
            platform board { processor cpu[%d] failure rate 1e-5 / h }
            workload load { task step { service %s } }
            redundancy triple is tmr
            simulate mission of load on board {
                redundancy triple
                time 1000 h
                until detected or undetected
                method rare
                %s
            }
            require mission.failureProbability <= %s
            """;

    @TempDir
    Path folder;

    private Invocation run(String model) throws IOException {
        return Invocation.of("run", Files.writeString(folder.resolve("m.rdt"), model), "--json");
    }

    /** Within twice the 95% interval, which must be narrow enough to mean something. */
    private static void assertAgrees(Invocation run, String key, double truth, double precision) {
        double value = run.metric("mission", key);
        double low = run.metric("mission", key, "low");
        double high = run.metric("mission", key, "high");
        assertThat(high - low).isLessThan(2 * precision * value);
        assertThat(truth).isBetween(2 * low - value, 2 * high - value);
    }

    @Test
    void oneLongTaskInAHundredThousandBreaksTheRequirement() throws IOException {
        Invocation run = run(RARE.formatted(3, "mixture of { 99.999 %: 10 ms, 0.001 %: 10 s }", "", "5e-12"));
        assertAgrees(run, "failureProbability", 9.076e-12, 0.05);
        assertThat(run.verdicts()).containsExactly("unmet");
    }

    @Test
    void soDoesARarerAndLongerOne() throws IOException {
        Invocation run = run(RARE.formatted(3, "mixture of { 99.9999999 %: 10 ms, 0.0000001 %: 2000 s }", "", "5e-12"));
        assertAgrees(run, "failureProbability", 3.416e-11, 0.05);
        assertThat(run.verdicts()).containsExactly("unmet");
    }

    @Test
    void aParetoServiceCountsWithItsWholeTail() throws IOException {
        Invocation run = run(RARE.formatted(3, "pareto(shape: 2.5, scale: 10 ms)", "precision 2 %", "2.38e-12"));
        assertAgrees(run, "failureProbability", 2.5e-12, 0.02);
        assertThat(run.verdicts()).containsExactly("unmet");
    }

    /** The true value is 4.4e-12, of which the short tasks have a quarter. */
    @Test
    void tasksTooLongToSeekOutLeaveTheRequirementUndecided() throws IOException {
        Invocation run = run(RARE.formatted(
                4, "mixture of { 99.99999997 %: 10 ms, 0.00000003 %: 1000 s }", "missions 10000", "3e-12"));
        assertThat(run.verdicts()).containsExactly("undecided");
        assertThat(run.analysis("mission").get("notes").toString())
                .contains("Intervals are widened for failureProbability", "too few faults met one");
    }

    /** The exact values are those of a chain over the times at which tasks start. */
    @Test
    void theJumpMeetsARareTypeOfTask() throws IOException {
        Invocation run = run("""
                model jumpLongTasks
                platform board { processor cpu[3] failure rate 1e-4 }
                workload load {
                    task short { service 1 share 99.999 % }
                    task long { service 1000 share 0.001 % }
                }
                redundancy triple is tmr
                simulate mission of load on board {
                    redundancy triple
                    time 10000
                    until detected or undetected
                    precision 12 %
                }
                """);
        assertThat(run.analysis("mission").get("method").getAsString()).isEqualTo("jump");
        assertAgrees(run, "failureProbability", 2.5633e-3, 0.12);
        assertAgrees(run, "responseTime", 1.009, 0.001);
    }
}
