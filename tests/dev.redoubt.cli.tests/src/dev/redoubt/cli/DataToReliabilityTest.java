package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    private Invocation assess(Invocation fit, String job) throws IOException {
        Path model = Files.writeString(folder.resolve("m.rdt"), fit.expect(0).out() + job);
        return Invocation.of("run", model, "--json").expect(0);
    }
}
