package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.redoubt.core.file.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    private static final String SYSTEM = """
            model m
            platform hw { processor cpu[4] failure rate 1 / min }
            workload w { task t { service exponential(mean: 1 s) returns boolean } }
            redundancy r is tmr
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("m.rdt"), text);
    }

    private static void assertCovers(Invocation run, String key, double truth) {
        JsonObject metric = run.analysis("mission").getAsJsonObject("metrics").getAsJsonObject(key);
        assertThat(truth)
                .isBetween(metric.get("low").getAsDouble(), metric.get("high").getAsDouble());
    }

    @Test
    void theTmrExampleFollowsItsParameters() {
        Invocation run = Invocation.of(
                        "run",
                        Invocation.ROOT.resolve("examples/tmr.rdt"),
                        "--json",
                        "--set",
                        "results=2",
                        "--set",
                        "processors=9",
                        "--set",
                        "service=2",
                        "--set",
                        "faultRate=0.05",
                        "--set",
                        "missionTime=1000")
                .expect(0);
        double q = -Math.expm1(-0.1);
        assertThat(run.metric("mission", "throughput")).isEqualTo(1.5);
        assertCovers(run, "undetectedPerTask", 3 * q * q - 2 * q * q * q);
        assertCovers(run, "detectedPerTask", 0);
    }

    @Test
    void aRequirementWhoseIntervalStraddlesItsLimitIsUndecided() throws IOException {
        Path file = model(SYSTEM + """
                simulate mission of w on hw { redundancy r time 100 s missions 50 }
                require mission.throughput * 1 s > 1
                require mission.detectedPerTask <= 1e-9
                require mission.throughput * 1 s > 2
                """);
        assertThat(Invocation.of("run", file, "--json").expect(1).verdicts())
                .containsExactly("met", "undecided", "unmet");
        assertThat(Invocation.of("run", file).out())
                .contains("mission.detectedPerTask = 0 in [0, ", "could go either way");
    }

    @Test
    void aRunThatFallsShortSaysSo() throws IOException {
        Path file = model(
                SYSTEM + "simulate mission of w on hw { redundancy r time 100 s precision 0.1 % budget 1e5 events }");
        assertThat(Invocation.of("run", file).expect(0).out())
                .contains("fell short of the precision of 0.1 %", "'budget'");
        Path counted = model(SYSTEM + "simulate mission of w on hw { time 100 s missions 1e6 budget 1e5 events }");
        assertThat(Invocation.of("run", counted).expect(0).out()).contains("fell short of the 1,000,000 missions");
    }

    @Test
    void anEndlessMissionAndAnOverloadAreReported() throws IOException {
        Path endless = model(SYSTEM + "simulate mission of w on hw { redundancy r until detected budget 1e5 events }");
        assertThat(Invocation.of("run", endless).expect(1).out()).contains("UNREACHABLE", "cannot end");
        Path overloaded = model(SYSTEM.replace("returns", "arrives every 0.1 s returns")
                + "simulate mission of w on hw { redundancy r time 1 y }");
        Invocation run = Invocation.of("run", overloaded).expect(1);
        assertThat(run.err()).contains("[overload]");
        assertThat(run.out()).contains("overloaded", "200,000 tasks were waiting");
    }

    @Test
    void aComparisonAloneRunsItsSimulationsAndTheReportIsTheSameOnAnyThreads() throws IOException {
        Path file = model(SYSTEM + """
                diagnosis alpha { decay 0.9 suspend above 0.9 remove above 2 repair after 1 min }
                simulate a of w on hw { redundancy r diagnosis alpha time 10 min missions 100 }
                simulate b of w on hw { until undetected missions 100 }
                compare both of a, b
                """);
        assertThat(Invocation.of("run", file, "--only", "both", "--json")
                        .expect(0)
                        .table("both", "sideBySide"))
                .anySatisfy(row -> assertThat(row.get("metric").getAsString()).isEqualTo("Throughput"));
        Invocation.of("run", file, "--threads", 1, "--out", folder.resolve("one"))
                .expect(0);
        Invocation.of("run", file, "--threads", 3, "--out", folder.resolve("three"))
                .expect(0);
        assertThat(Files.readString(folder.resolve("one/report.html")))
                .contains("Reliability over time", "Outcomes", "One mission", "Alpha in that mission", "Side by side")
                .isEqualTo(Files.readString(folder.resolve("three/report.html")));
    }

    @Test
    void aTraceIsReadBesideTheFileThatNamesItAndListedAsAnInput() throws IOException {
        Files.createDirectory(folder.resolve("my lib"));
        Files.writeString(
                folder.resolve("my lib/load.rdt"),
                "model load workload w { task t { service trace \"t.txt\" in ms } }");
        Path trace = Files.writeString(folder.resolve("my lib/t.txt"), "100\r\n300\r\n", StandardCharsets.UTF_16);
        Path file = model("""
                model m import "my lib/load.rdt"
                platform hw { processor cpu speed 2 failure rate 0 }
                simulate mission of w on hw { time 2 s }
                """);
        Invocation run = Invocation.of("run", file, "--json", "--out", folder.resolve("out"))
                .expect(0);
        assertThat(run.metric("mission", "throughput")).isEqualTo(10);
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains(trace.toString(), TextFile.read(trace, 1).sha256());
        Files.writeString(trace, "100\nslow\n");
        assertThat(Invocation.of("check", file).expect(2).err())
                .contains("load.rdt:1:", "my lib/t.txt:2:1: ", "[bad-trace]");
    }

    @Test
    void aLongMissionStopsWhenInterrupted() throws IOException {
        Path file = model(SYSTEM + "simulate mission of w on hw { time 1000 y method plain budget 1e15 events }");
        AtomicInteger polls = new AtomicInteger();
        assertThat(Invocation.interruptedWhen(() -> polls.incrementAndGet() > 100, "run", file)
                        .expect(3)
                        .out())
                .contains("CANCELLED");
    }
}
