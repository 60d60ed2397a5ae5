package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTopologyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"AttMpls.gml, 25, 57", "AttMpls.graphml, 25, 57", "nobel-germany.gml, 17, 26"})
    void publicTopologiesGoFromFileToResult(String name, int nodes, int edges) throws IOException {
        String model = Invocation.of("import", Invocation.data("topologies/" + name), "--gsfr", "1e-9 / h")
                .expect(0)
                .out();
        assertThat(model.lines().filter(line -> line.startsWith("    processor ")))
                .hasSize(nodes);
        assertThat(model.lines().filter(line -> line.startsWith("    link "))).hasSize(edges);
        assertThat(run(model).metric("plan", "gsfr")).isBetween(Double.MIN_VALUE, 1e-9);
    }

    @Test
    void awkwardNamesRunAndThePlatformCannotBeOverridden() throws IOException {
        Path file = Files.writeString(folder.resolve("a b.gml"), """
                graph [ node [ id 1 label "link1" ] node [ id 2 label "*/ &quot;\\" ] node [ id 3 label "speed" ]
                node [ id 4 label "a.b[0]" ] edge [ source 1 target 2 ] edge [ source 2 target 3 ]
                edge [ source 3 target 4 ] ]""");
        assertThat(run(Invocation.of("import", file).expect(0).out()).metric("plan", "replication"))
                .isEqualTo(1);
        assertThat(Invocation.of("import", file, "--processors", "3").expect(2).err())
                .contains("its own processors");
    }

    private Invocation run(String model) throws IOException {
        return Invocation.of("run", Files.writeString(folder.resolve("m.rdt"), model), "--json")
                .expect(0);
    }
}
