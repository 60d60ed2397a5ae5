package dev.redoubt.dsl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.result.Run;
import dev.redoubt.model.elaboration.Elaboration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest {
    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private List<Diagnostic> check(String text) throws IOException {
        return ModelFile.read(write("main.rdt", text)).check(Map.of()).diagnostics();
    }

    @Test
    void importsAreTransitiveRelativeAndMayBeCircular() throws IOException {
        write(
                "my lib #1/board.rdt",
                "model b import \"../figures.txt\" import \"../main.rdt\" platform hw { processor P speed fast }");
        Files.writeString(folder.resolve("figures.txt"), "model f param fast = 4 require 1 > 2", UTF_16);
        ModelFile file = ModelFile.read(write(
                "main.rdt",
                "model m import \"my lib #1\\board.rdt\" application a { task t wcet fast } schedule s of a on hw"));
        Elaboration model = file.check(Map.of()).elaboration().orElseThrow();
        assertThat(model.platforms().get(0).processors().get(0).speed()).isEqualTo(4);
        assertThat(model.requirements()).isEmpty();
        assertThat(file.inputs())
                .map(Run.Input::file)
                .map(name -> folder.relativize(Path.of(name)))
                .containsExactly(Path.of("main.rdt"), Path.of("my lib #1", "board.rdt"), Path.of("figures.txt"));
    }

    @Test
    void anErrorInAnImportedFileIsShownThere() throws IOException {
        for (String fault : List.of("param x = y", "param x = 1 / 0", "param x = )")) {
            write("lib.rdt", "model lib\n" + fault);
            assertThat(check("model m import \"lib.rdt\" param z = x"))
                    .singleElement()
                    .satisfies(found ->
                            assertThat(found.headline()).startsWith(folder.resolve("lib.rdt") + ":2:11: error"));
        }
    }

    @Test
    void aNameThatClashesWithAnImportedOneIsReportedInTheImporter() throws IOException {
        write("lib.rdt", "model lib param x = 1");
        assertThat(check("model m import \"lib.rdt\" param x = 2").get(0).headline())
                .contains("main.rdt:1:32", "already a parameter named 'x' in lib.rdt");
    }

    @ParameterizedTest
    @CsvSource({
        "none.rdt, no such file",
        "empty.rdt, holds no model",
        "binary.rdt, binary",
        "folder, cannot be read",
        "file://host/x.rdt, local file"
    })
    void aFailedImportIsTheOnlyError(String path, String message) throws IOException {
        write("empty.rdt", "");
        write("binary.rdt", "abc\0defghijklmnop");
        write("folder/x", "");
        assertThat(check("model m import \"" + path + "\" param z = fromThere"))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.code()).isEqualTo("bad-import");
                    assertThat(found.message()).contains(message);
                });
    }
}
