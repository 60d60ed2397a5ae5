package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.redoubt.core.format.NameToken;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With {@code -Dredoubt.prism=PROGRAM}, PRISM itself must find our numbers. */
class ExportPrismTest {
    /** Unequal processes, commands that overlap, every operator, negative values, and a variable that cannot vary. */
    private static final String MIXED = """
            model mixed
            program %s on line(3) {
                var x from -1 to 1
                process head at 0 {
                    weight 3
                    var mode in { idle, busy }
                    var fixed from 2 to 2
                    rule %1$s when x != 0 do x := 0, fixed := 2
                    rule flip when x < 1 choose { chance 0.3 do mode := idle  chance 0.6 do mode := busy  chance 0.1 }
                    rule odd when mode == busy do x := mod(x - right.x, -2), mode := idle
                }
                process tail {
                    weight 0.5
                    rule follow when x != left.x or x == 1 do x := max(-1, min(1, div(left.x * 3 - x, 4)))
                    rule drift when not (x > left.x) and id == 2 do x := if(left.x == 0, 0, mod(x - 5, left.x + 2) - 1)
                }
                legal count(p in processes: p.x == 0) >= 2 and processes[2].x == 0
            }
            window w of %1$s { method exact %s }
            """;

    private static final String STARTS =
            " start where processes[0].x == 1 share 0.25 start where all(p in processes: p.x <= 0) share 0.75";

    @TempDir
    Path folder;

    private Path mixed(String options) throws Exception {
        return Files.writeString(
                folder.resolve("mixed.rdt"), MIXED.formatted(NameToken.of(OtherTool.ODD + "\nendmodule"), options));
    }

    /** The results by name, after comparing each with ours. */
    private Map<String, Double> agree(Path model, String analysis, String engine, String... settings) throws Exception {
        OtherTool prism = OtherTool.ofProperty("redoubt.prism");
        List<Object> options = new ArrayList<>(List.of(model, "--only", analysis));
        List.of(settings).forEach(setting -> options.addAll(List.of("--set", setting)));
        with(options, "export", "--to", "prism", "--out", folder).expect(0);
        JsonObject ours = with(options, "run", "--json").analysis(analysis).getAsJsonObject("metrics");
        String printed = prism.run(
                folder,
                analysis + ".pm",
                analysis + ".props",
                engine,
                "-power",
                "-epsilon",
                "1e-13",
                "-maxiters",
                "100000");

        assertThat(printed).doesNotContain("Error", "eadlock");
        Map<String, Double> theirs = new HashMap<>();
        Pattern.compile("(?s)Model checking: \"(\\w+)\".*?\nResult: (\\S+)")
                .matcher(printed)
                .results()
                .forEach(found -> theirs.put(
                        found.group(1),
                        Double.valueOf(found.group(2).replace("true", "1").replace("false", "0"))));
        assertThat(theirs)
                .hasSize(Files.readAllLines(folder.resolve(analysis + ".props")).size());
        theirs.forEach((key, value) -> {
            if (ours.has(key)) {
                double expected = ours.getAsJsonObject(key).get("value").getAsDouble();
                assertThat(value).as(key).isCloseTo(expected, within(1e-9 * Math.max(1, expected)));
            } else {
                assertThat(value).as(key).isInfinite();
            }
        });
        return theirs;
    }

    private static Invocation with(List<Object> options, Object... command) {
        return Invocation.of(
                Stream.concat(List.of(command).stream(), options.stream()).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "bfs-ring, n=3, availability, 0.9442531050",
        "token-ring, n=4, availability, 0.8644573454",
        "herman, n=7, worstStepsToLegal, 6.857142857143"
    })
    void prismFindsThePublishedValues(String example, String setting, String key, double published) throws Exception {
        Path model = Invocation.ROOT.resolve("examples/" + example + ".rdt");

        assertThat(agree(model, "exact", "-sparse", setting).get(key)).isCloseTo(published, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "-explicit, false, fault probability 0.2 retries 3",
        "-sparse, true, fault probability 0.2 in process retries 2 at step 3",
        "-hybrid, false, fault probability 0.1 in variable retries 1",
        "-explicit, true, scheduler synchronous fault probability 0.3 at step 0 retries 2",
        "-sparse, false, scheduler synchronous fault probability 0.15 in process retries 4",
        "-sparse, true, scheduler synchronous fault probability 1 in variable at step 2",
        "-explicit, true, retries 1"
    })
    void prismAgreesOnEveryOption(String engine, boolean starts, String options) throws Exception {
        assertThat(agree(mixed(options + (starts ? STARTS : "")), "w", engine)).containsEntry("states", 54.0);
    }

    @Test
    void thePrintedModelHoldsItsPropertiesAndNamesStayInComments() throws Exception {
        Path model = mixed("fault probability 0.2 at step 5");
        String printed =
                Invocation.of("export", model, "--to", "prism").expect(0).out();
        Invocation.of("export", model, "--to", "prism", "--out", folder).expect(0);

        assertThat(folder.resolve("w.pm")).hasContent(printed);
        assertThat(folder.resolve("w.props"))
                .hasContent(printed.lines()
                        .filter(line -> line.startsWith("//: "))
                        .map(line -> line.substring(4))
                        .collect(Collectors.joining("\n")));
        assertThat(printed).isASCII().contains("const double fault = 0.2;", "\"unreliability\": ");
        assertThat(printed.lines().filter(line -> line.startsWith("endmodule"))).hasSize(5);
    }

    @Test
    void theFirstAnalysisIsPrintedAndTheOthersAreMentioned() {
        Invocation export = Invocation.of(
                "export", Invocation.ROOT.resolve("examples/bfs-ring.rdt"), "--to", "prism", "--set", "fault=5 %");

        assertThat(export.expect(0).out()).contains("fault = 0.05;");
        assertThat(export.err()).contains("this is 'exact'");
    }

    @Test
    void tooManyValuesAreRefused() throws Exception {
        Path model = Files.writeString(folder.resolve("wide.rdt"), """
                model wide
                program p on ring(3) { var x from 0 to 99999  do x := 0  legal all(q in processes: q.x == 0) }
                window w of p
                """);

        assertThat(Invocation.of("export", model, "--to", "prism").expect(2).err())
                .contains("cannot export 'w'", "100000");
    }
}
