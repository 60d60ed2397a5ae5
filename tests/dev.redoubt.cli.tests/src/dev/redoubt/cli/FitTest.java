package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    @TempDir
    Path folder;

    @Test
    void theWeibullFitToLiebleinAndZelensBearingsIsThePublishedOne() throws IOException {
        Path file = Files.writeString(folder.resolve("bearings.txt"), """
                17.88 28.92 33 41.52 42.12 45.6 48.4 51.84 51.96 54.12 55.56 67.8 68.64 68.64 68.88 84.12 93.12 98.64
                105.12 105.84 127.92 128.04 173.4""".replace(' ', '\n'));
        Invocation fit = Invocation.of("fit", "lifetime", file, "--json", "--out", folder)
                .expect(0);
        JsonObject weibull = fit.table("lifetime", "models").stream()
                .filter(row -> row.get("model").getAsString().equals("weibull"))
                .findFirst()
                .orElseThrow();
        assertThat(weibull.get("shape").getAsDouble()).isCloseTo(2.101847, within(5e-7));
        assertThat(weibull.get("scale").getAsDouble()).isCloseTo(81.87456, within(5e-6));
        assertThat(folder.resolve("report.html")).content().contains("Kaplan-Meier");
    }

    @ParameterizedTest
    @CsvSource({"growth, --count=none", "lifetime, --node=none", "risks, --window=1"})
    void aFitStopsOnCtrlC(String kind, String option) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "node,time\na,1\nb,1\na,40\nb,40\na,95\nb,170\n");
        Invocation.of("fit", kind, file, option).expect(0);
        Invocation stopped = Invocation.interruptedWhen(() -> true, "fit", kind, file, option)
                .expect(3);
        assertThat(stopped.out()).isEmpty();
        assertThat(stopped.err()).isEqualTo("redoubt: stopped\n");
    }

    @Test
    void aDoubtIsBadInputThatAnOptionSettles() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "id;time\na;1,500\nb;2,500\n");
        assertThat(Invocation.of("fit", "lifetime", file).expect(2).err()).contains("t.csv:2:3: error", "--decimal");
        assertThat(Invocation.of("fit", "lifetime", file, "--decimal", "comma")
                        .expect(0)
                        .out())
                .contains("exponential(rate: 0.5)", "Read 'time' as the time; ignored 'id'.");
    }

    @Test
    void anEncodingCanBeNamedAndTwoInOneFileAreRefused() throws IOException {
        String name = "\u0443\u0437\u0435\u043B";
        String log = "node,time\nN,101\nb,101\nN,1733\nb,1733\nN,4004\nb,4004\n".replace("N", name);
        Path file = Files.write(folder.resolve("log.csv"), log.getBytes("windows-1251"));
        assertThat(Invocation.of("fit", "risks", file, "--encoding", "cp1251")
                        .expect(0)
                        .out())
                .contains("processor \"" + name + "\"");
        assertThat(Invocation.of("fit", "risks", file, "--encoding", "utf-8")
                        .expect(2)
                        .err())
                .contains("log.csv:2:1");
        assertThat(Invocation.of("fit", "risks", file, "--encoding", "windows1251")
                        .expect(2)
                        .err())
                .contains("'windows-1251'?");
        Files.writeString(file, "node,time\nK\u00F6ln,1\n");
        Files.write(file, "K\u00F6ln,2\n".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
        assertThat(Invocation.of("fit", "risks", file).expect(2).err())
                .contains("log.csv:3:2", "not UTF-8, though others are");
    }

    @Test
    void theWindowDecidesWhatIsJoint() throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), "node,hours\na,0\nb,0.5\na,1000\nb,1000.5\n");
        assertThat(Invocation.of("fit", "risks", file, "--json", "--window", "30 min")
                        .expect(0)
                        .metric("risks", "jointIncidents"))
                .isEqualTo(2);
        String none = Invocation.of("fit", "risks", file, "--window", "29 min")
                .expect(0)
                .out();
        assertThat(none).contains("several nodes: 0", "No nodes fail together");
        Invocation.of("check", Files.writeString(folder.resolve("none.rdt"), none))
                .expect(0);
        assertThat(Invocation.of("fit", "risks", file, "--unit", "d").expect(2).err())
                .contains("the heading says h");
        assertThat(Invocation.of("fit", "risks", file, "--window", "1 kB")
                        .expect(2)
                        .err())
                .contains("expected a time");
    }

    @Test
    void findsTheJointFailuresOfAGpuCluster() {
        Path trace = Invocation.data("machine-failures/infinitehbd-fault_trace.json");
        Invocation exact =
                Invocation.of("fit", "risks", trace, "--json", "--window", "0").expect(0);
        assertThat(exact.metric("risks", "failures")).isEqualTo(584);
        assertThat(exact.metric("risks", "nodes")).isEqualTo(231);
        assertThat(exact.metric("risks", "jointIncidents")).isEqualTo(30);
        assertThat(exact.table("risks", "members").stream()
                        .collect(Collectors.groupingBy(row -> row.get("risk"), Collectors.counting())))
                .containsValue(8L);
        assertThat(Invocation.of("fit", "risks", trace, "--unit", "d").expect(0).out())
                .containsPattern("risk group1 probability [\\d.]+ after exponential\\(mean: [\\d.]+ d\\) \\{");
    }
}
