package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.format.NameToken;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.model.elaboration.Elaboration;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ExportPictureTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeAModelOfEveryKindOfGraph() throws Exception {
        model = Files.writeString(folder.resolve("m.rdt"), """
                model m
                param n = 4
                application app { task %s wcet 1.5 ms  task node[2] wcet 2 us  flow %1$s -> node size 3 kB }
                platform "../hw" {
                    processor %1$s failure rate 1 FIT
                    processor P[2] failure rate 2 FIT
                    bus net connects %1$s, P bandwidth 1 Mbit/s
                }
                program tokens on ring(n) { var x from 0 to 1  do x := 0  legal all(p in processes: p.x == 0) }
                """.formatted(NameToken.of(OtherTool.ODD)));
    }

    private static List<String> texts(String svg) throws Exception {
        return OtherTool.elements(svg, "text").stream()
                .map(Element::getTextContent)
                .toList();
    }

    @Test
    void oneImageHasEveryGraphAndItsNamesAsText() throws Exception {
        String svg = Invocation.of("export", model, "--to", "svg").expect(0).out();

        assertThat(texts(svg))
                .contains("Application app", "Platform ../hw", "Program tokens", OtherTool.ODD, "1.5 ms", "net");
        assertThat(OtherTool.elements(svg, "g").stream().filter(each -> each.hasAttribute("data-ends")))
                .hasSize(2 + 3 + 4);
    }

    @ParameterizedTest
    @CsvSource({"app, 3, 2, true", "hw, 4, 3, true", "tokens, 6, 6, false"})
    void graphvizDrawsEachGraph(String name, int nodes, int edges, boolean odd) throws Exception {
        Invocation.of("export", model, "--to", "dot", "--set", "n=6", "--out", folder)
                .expect(0);
        String svg = OtherTool.onPath("dot").run(folder, "-Tsvg", name + ".dot");
        List<String> kinds = OtherTool.elements(svg, "g").stream()
                .map(each -> each.getAttribute("class"))
                .toList();

        assertThat(kinds).filteredOn("node"::equals).hasSize(nodes);
        assertThat(kinds).filteredOn("edge"::equals).hasSize(edges);
        assertThat(texts(svg).contains(OtherTool.ODD)).isEqualTo(odd);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTaskGraphComesBackThroughDot(boolean units) throws Exception {
        if (!units) {
            Files.writeString(model, Files.readString(model).replaceAll(" (ms|us|kB|FIT|Mbit/s)", ""));
        }
        String dot = Invocation.of("export", model, "--to", "dot", "--only", "app")
                .expect(0)
                .out();
        String text = Invocation.of("import", Files.writeString(folder.resolve("app.dot"), dot))
                .expect(0)
                .out();

        assertThat(graph(Files.writeString(folder.resolve("back.rdt"), text)))
                .hasSize(5)
                .isEqualTo(graph(model));
    }

    /** The tasks with their times on the first processor, and the flows with their sizes. */
    private static List<String> graph(Path file) {
        Elaboration read = ModelFile.read(file).check(Map.of()).elaboration().orElseThrow();
        ApplicationInstance application = read.applications().get(0);
        List<String> lines = new ArrayList<>();
        application
                .tasks()
                .forEach(task -> lines.add(task.name() + " "
                        + task.timeOn(read.platforms().get(0).processors().get(0))));
        application.flows().forEach(flow -> lines.add(flow.source() + " " + flow.target() + " " + flow.size()));
        return lines;
    }

    @Test
    void aGraphTooLargeToDrawIsLeftToGraphviz() {
        assertThat(Invocation.of("export", model, "--to", "svg", "--set", "n=2000")
                        .expect(2)
                        .err())
                .contains("export it as dot");
        assertThat(Invocation.of("export", model, "--to", "dot", "--set", "n=2000")
                        .expect(0)
                        .out()
                        .split(" -- "))
                .hasSize(2004);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--to png | expected one of prism, open-psa, xmi, dot, svg",
                "--to prism | the model has no window analysis",
                "--to open-psa | the model has no schedule or evaluation",
                "--to dot --only token | did you mean 'tokens'",
                "--to xmi --only app | the whole model",
                "--to dot --set n=3,4 | one value for each parameter"
            })
    void badOptionsAreNamed(String options, String message) {
        Invocation export = Invocation.of(Stream.concat(Stream.of("export", model), Stream.of(options.split(" ")))
                .toArray());

        assertThat(export.expect(2).err()).contains(message);
        assertThat(export.out()).isEmpty();
    }
}
