package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equal tasks on equal processors, whose schedule takes {@code ceil(12 / n) * work / fast}. */
class StudyTest {
    private static final String MODEL = """
            model m
            param n = 2
            param work = 1
            param fast = 1
            application app { task t[12] wcet { cpu: work / fast } }
            platform hw {
                processor cpu[n] failure rate 1e-6
                processor idle failure rate 1e-6
                bus b connects cpu, idle failure rate 1e-6
            }
            schedule plan of app on hw { method bsh }
            require plan.length <= 3.5
            """;

    @TempDir
    Path folder;

    private Path model(String more) throws IOException {
        return Files.writeString(folder.resolve("m.rdt"), MODEL + more);
    }

    private Invocation run(Path model, Object... options) {
        return Invocation.of(
                Stream.concat(Stream.of("run", model, "--json", "--out", folder.resolve("out")), Arrays.stream(options))
                        .toArray());
    }

    private static double parameter(JsonObject point, String name) {
        return point.getAsJsonObject("parameters").get(name).getAsDouble();
    }

    private static double length(JsonObject point) {
        return value(point, "length");
    }

    private static double value(JsonObject point, String metric) {
        return point.getAsJsonObject("metrics")
                .getAsJsonObject(metric)
                .get("value")
                .getAsDouble();
    }

    private List<Path> journals() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            return files.filter(file -> file.toString().endsWith(".study")).toList();
        }
    }

    @Test
    void aGridHasAnEntryForEachPointAndOneFileForAll() throws IOException {
        Invocation grid =
                run(model(""), "--set", "n=1..4,6", "--set", "work=0.5,1").expect(1);
        assertThat(grid.json().getAsJsonArray("analyses")).hasSize(10);
        assertThat(grid.points("sweep"))
                .allSatisfy(point ->
                        assertThat(length(point)).isEqualTo(12 / parameter(point, "n") * parameter(point, "work")))
                .map(point -> parameter(point, "n"))
                .containsExactly(1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 4.0, 6.0, 6.0);
        assertThat(grid.verdicts()).containsExactly("unmet");
        assertThat(grid.metric("sweep", "metPoints")).isEqualTo(6);
        List<String> csv = Files.readAllLines(folder.resolve("out/sweep.points.csv"));
        assertThat(csv).hasSize(11);
        assertThat(csv.get(0)).startsWith("n,work,plan.length,");
        assertThat(csv.get(4)).startsWith("2,1,6,").endsWith(",unmet,3");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("plan.length over n and work", "class=\"heat\"");
        assertThat(journals()).isEmpty();
        run(model(""), "--set", "n=4,6").expect(0);
    }

    @Test
    void aPointIsTheSameAsARunOfItsOwnAtAnyThreadCount() throws IOException {
        Path model = model("""
                job j on hw { service exponential(mean: work) tasks 400 on cpu }
                assess a of j { method hybrid precision 20 % }
                """);
        Invocation one = run(model, "--set", "work=10..40:4", "--seed", 5, "--threads", 1);
        assertThat(run(model, "--set", "work=10..40:4", "--seed", 5, "--threads", 2)
                        .out())
                .isEqualTo(one.out());
        Invocation alone = run(model, "--set", "work=30", "--seed", 5);
        for (JsonObject point : one.points("sweep").subList(4, 6)) {
            assertThat(point.remove("point").getAsInt()).isEqualTo(2);
            point.remove("study");
            assertThat(point).isEqualTo(alone.analysis(point.get("name").getAsString()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1..0.5:5       | [0.1, 0.2, 0.3, 0.4, 0.5]
            1e-3..10:5:log   | [0.001, 0.01, 0.1, 1.0, 10.0]
            3..1:3           | [3.0, 2.0, 1.0]
            min(1, 2), 2 ^ 3 | [1.0, 8.0]
            """)
    void rangesHaveTidyValues(String range, String values) throws IOException {
        assertThat(run(model(""), "--set", "work=" + range).points("sweep").stream()
                        .map(point -> parameter(point, "work"))
                        .toList())
                .hasToString(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,05       | decimal point
            1,1        | comes twice
            0.1..0.5   | how many points
            5..3       | goes up
            0..1:3:log | above 0
            1..2:3:ln  | write a range as
            1..1e9     | limit of 100000
            1,2 ms     | but this is a time
            1,         | expected one value
            """)
    void aBadRangeIsRefused(String range, String message) throws IOException {
        assertThat(run(model(""), "--set", "work=" + range).expect(2).err()).contains(message);
    }

    @Test
    void anInvalidPointLosesNoOther() throws IOException {
        Invocation sweep = run(model(""), "--set", "n=4,0,6").expect(3);
        assertThat(sweep.points("sweep"))
                .map(point -> point.get("status").getAsString())
                .containsExactly("finished", "invalid", "finished");
        assertThat(sweep.err()).contains("n = 0", "size of an array");
        assertThat(sweep.verdicts()).containsExactly("undecided");
    }

    @Test
    void aProgramFollowsEveryParameterThatItRestsOn() throws IOException {
        Path model = Files.writeString(folder.resolve("m.rdt"), """
        model m
        param n = 2
        param half = 1
        param top = 2 * half
        param good = 0
        param fault = 0.5
        platform hw { processor cpu[n]  bus b connects cpu }
        program idle on hw { var x from 0 to top  legal all(p in processes: p.x <= good) }
        window w of idle { method exact  fault probability fault  retries 0 }
        """);
        Invocation sweep =
                run(model, "--set", "n=2,3", "--set", "half=1,2", "--set", "good=0,1", "--set", "fault=0.1,0.5");
        // Nothing but faults moves it, so in the long run every state is as likely.
        assertThat(sweep.points("sweep"))
                .hasSize(16)
                .allSatisfy(point -> assertThat(value(point, "availability"))
                        .isCloseTo(
                                Math.pow(
                                        (parameter(point, "good") + 1) / (2 * parameter(point, "half") + 1),
                                        parameter(point, "n")),
                                within(1e-9)));
    }

    @Test
    void aSweepQuotesTheEvidenceOfItsFirstUnmetPoint() throws IOException {
        Path model = model("require plan.length <= 12 ^ 2 / n ^ 2");
        assertThat(Invocation.of("run", model, "--set", "n=12,0,3,2").expect(3).out())
                .containsSubsequence("UNMET", "met at 1 of 4 points", "first unmet at n = 3", "plan.length = 4")
                .containsSubsequence(
                        "UNDECIDED", "met at 3 of 4 points", "first undecided at n = 0", "plan.length has no value");
    }

    @Test
    void aTimeMayNameAProcessorThatOnlyAnotherPlatformHas() throws IOException {
        Path model = Files.writeString(folder.resolve("m.rdt"), """
        model m
        param n = 3
        application app { task t wcet { cpu[0]: 2, cpu[2]: 1 } }
        platform small { processor cpu[1] failure rate 0 }
        platform large { processor cpu[n] failure rate 0 }
        schedule plan of app on small
        """);
        assertThat(run(model, "--set", "n=3,2").points("sweep"))
                .map(point -> point.get("status").getAsString())
                .containsExactly("finished", "invalid");
    }

    @Test
    void aStoppedStudyGoesOnWhereItWasUnlessTheModelChanged() throws IOException {
        Path model = model("");
        String whole = run(model, "--set", "work=1..30", "--threads", 1).out();
        int kept = stopAfterSomePoints(model);
        // A kill can leave half a record behind.
        byte[] journal = Files.readAllBytes(journals().get(0));
        Files.write(journals().get(0), Arrays.copyOf(journal, journal.length - 7));
        Invocation resumed = run(model, "--set", "work=1..30").expect(1);
        assertThat(resumed.err()).contains("earlier run that did not end: " + (kept - 1) + ".");
        assertThat(resumed.out()).isEqualTo(whole);
        assertThat(journals()).isEmpty();

        stopAfterSomePoints(model);
        assertThat(run(model, "--set", "work=1..30", "--seed", 2).err()).doesNotContain("earlier run");
        assertThat(run(model, "--set", "work=1..30", "--set", "n=3").err()).doesNotContain("earlier run");
        Files.writeString(model, MODEL.replace("t[12]", "t[14]"));
        Invocation changed = run(model, "--set", "work=1..30");
        assertThat(changed.err()).doesNotContain("earlier run");
        assertThat(length(changed.points("sweep").get(0))).isEqualTo(7);
    }

    private int stopAfterSomePoints(Path model) {

        Invocation stopped = Invocation.interruptedWhen(
                        () -> Stream.ofNullable(folder.resolve("out").toFile().listFiles())
                                .flatMap(Arrays::stream)
                                .anyMatch(file -> file.getName().endsWith(".study") && file.length() > 10_000),
                        "run",
                        model,
                        "--json",
                        "--out",
                        folder.resolve("out"),
                        "--set",
                        "work=1..30",
                        "--threads",
                        1)
                .expect(3);
        assertThat(stopped.points("sweep")).hasSizeBetween(2, 29);
        return stopped.points("sweep").size();
    }

    @Test
    void aSearchFindsTheCheapestSettingAndTriesNoDearerOne() throws IOException {
        Path model = model("""
                search cheapest { vary n from 0 to 8 vary fast over 1, 2, 4 minimize 10 * n + 7 * fast ^ 2 }
                search busiest { vary n from 1 to 8 minimize n * plan.length + n / 100 }
                search hopeless { vary n over 1, 2 minimize n }
                require cheapest.leastCost < 48
                """);
        Invocation run = run(model, "--set", "n=4").expect(1);
        // Four slow processors cost 47 and two at twice the speed 48; nothing cheaper is fast enough.
        assertThat(List.of("leastCost", "n", "fast"))
                .map(key -> run.metric("cheapest", key))
                .containsExactly(47.0, 4.0, 1.0);
        assertThat(run.table("cheapest", "points"))
                .map(row -> row.get("cost").getAsDouble())
                .containsExactly(7.0, 17.0, 27.0, 28.0, 37.0, 38.0, 47.0);
        assertThat(run.metric("busiest", "leastCost")).isEqualTo(12.04);
        assertThat(run.analysis("hopeless").get("status").getAsString()).isEqualTo("unreachable");
        assertThat(run.verdicts()).containsExactly("met", "met");
    }

    @Test
    void sensitivityGivesTheExponentsOfAPowerLaw() throws IOException {
        Invocation run = run(model("sensitivity s { vary work vary fast vary n from 2 to 3 show plan.length }"));
        List<JsonObject> swings = run.table("s", "swings");
        assertThat(swings).map(row -> row.get("parameter").getAsString()).containsExactly("n", "fast", "work");
        assertThat(swings.stream()
                        .mapToDouble(row -> row.get("elasticity").getAsDouble())
                        .toArray())
                .containsExactly(new double[] {-1, -1, 1}, within(1e-9));
        assertThat(run.metric("s", "largestSwing")).isEqualTo(2);
    }

    @Test
    void anUncertainInputGivesItsDistributionToTheMetric() throws IOException {
        Invocation run = run(model("""
                uncertainty u { draw work from uniform(min: 0, max: 1) samples 400 show plan.length }
                """), "--only", "u");
        // The length is uniform from 0 to 6.
        List<String> keys = List.of("mean", "percentile5", "median", "percentile95", "metShare");
        double[] truth = {3, 0.3, 3, 5.7, 3.5 / 6};
        for (int i = 0; i < truth.length; i++) {
            double low = run.metric("u", keys.get(i), "low");
            double high = run.metric("u", keys.get(i), "high");
            assertThat(truth[i]).as(keys.get(i)).isBetween(low, high);
            assertThat(high - low).isLessThan(0.8);
        }
        assertThat(run.table("u", "influence").get(0).get("correlation").getAsDouble())
                .isCloseTo(1, within(1e-12));
    }
}
