package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.redoubt.analysis.AnalysisKinds;
import dev.redoubt.core.Redoubt;
import dev.redoubt.core.distribution.Form;
import dev.redoubt.core.units.Units;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.program.ProgramNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Facts that are stated in two places must agree. */
class ProjectTest {
    private static String read(String file) throws IOException {
        return Files.readString(Invocation.ROOT.resolve(file));
    }

    private static List<Path> files(String folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(Invocation.ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> examples() throws IOException {
        return files("examples", ".rdt");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRunsAndHasExactlyTheMetricsThatValidationPromises(Path example) {
        ModelFile.Checked checked = ModelFile.read(example).check(Map.of());
        assertThat(checked.diagnostics()).isEmpty();
        Elaboration model = checked.elaboration().orElseThrow();
        Invocation run = Invocation.of("run", example, "--json").expect(0);
        for (Analysis analysis : model.analyses()) {
            Map<String, String> promised = new HashMap<>();
            AnalysisKinds.READERS
                    .metrics(analysis)
                    .keySet()
                    .forEach(key -> promised.put(
                            key, model.dimension(analysis, key).orElseThrow().symbol()));
            Map<String, String> found = new HashMap<>();
            run.analysis(analysis.getName()).getAsJsonObject("metrics").asMap().forEach((key, metric) -> {
                JsonObject fields = metric.getAsJsonObject();
                found.put(key, fields.has("unit") ? fields.get("unit").getAsString() : "");
            });
            assertThat(found).isEqualTo(promised);
        }
    }

    @Test
    void theTutorialsModelGivesTheLengthsThatItStates(@TempDir Path folder) throws IOException {
        String tutorial = read("docs/start/tutorial.md");
        String model = tutorial.replaceAll("(?s).*```rdt\n(.*?)```.*", "$1");
        Path slow = Files.writeString(folder.resolve("slow.rdt"), model);
        Path fast = Files.writeString(folder.resolve("fast.rdt"), model.replace("1 Mbit/s", "2 Mbit/s"));
        assertThat(tutorial).contains("takes 2.52 ms", "fell to 2.36 ms");
        assertThat(Invocation.of("run", slow).expect(1).out()).contains("plan.length = 2.52 ms");
        assertThat(Invocation.of("run", fast).expect(0).out()).contains("plan.length = 2.36 ms");
        Path best = Files.writeString(folder.resolve("best.rdt"), model.replace("method bsh", ""));
        assertThat(tutorial).contains("is 2.2 ms");
        assertThat(Invocation.of("run", best).expect(0).out()).contains("plan.length = 2.2 ms");
    }

    @Test
    void everyDiagnosticCodeIsDocumented() throws IOException {
        String reference = read("docs/reference/language.md");
        assertThat(Code.values()).allSatisfy(code -> assertThat(reference).contains("`" + code.id() + "`"));
    }

    @Test
    void everyUnitFunctionAndKeywordIsDocumented() throws IOException {
        String reference = read("docs/reference/language.md");
        // The Greek letter and the micro sign look the same.
        assertThat(Units.symbols())
                .allSatisfy(unit -> assertThat(reference).contains("`" + unit.replace('\u03BC', '\u00B5') + "`"));
        assertThat(ProgramNames.ARITHMETIC)
                .allSatisfy(name -> assertThat(reference).contains("`" + name + "`"));
        assertThat(Form.families()).allSatisfy(name -> assertThat(reference).contains("`" + name + "("));
        assertThat(codeWords(read("docs/reference/programs.md"))).containsAll(ProgramNames.AGGREGATES);
        StringBuilder pages = new StringBuilder();
        for (Path page : files("docs/reference", ".md")) {
            pages.append(Files.readString(page));
        }
        Set<String> documented = codeWords(pages.toString());
        assertThat(documented).containsAll(ProgramNames.FUNCTIONS);
        assertThat(Pattern.compile("'(\\w\\w+)'")
                        .matcher(read("bundles/dev.redoubt.dsl/src/dev/redoubt/dsl/Rdt.xtext"))
                        .results()
                        .map(keyword -> keyword.group(1)))
                .isNotEmpty()
                .filteredOn(keyword -> !documented.contains(keyword))
                .isEmpty();
    }

    /** The words in backticks and in indented lines. */
    private static Set<String> codeWords(String page) {
        return Pattern.compile("`[^`\n]+`|(?m)^ {4}.*")
                .matcher(page)
                .results()
                .flatMap(code -> Stream.of(code.group().split("\\W+", -1)))
                .collect(Collectors.toSet());
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        assertThat(read("pom.xml")).contains("<version>" + Redoubt.VERSION + "-SNAPSHOT</version>");
        assertThat(Invocation.of("--version").expect(0).out()).isEqualToIgnoringNewLines("redoubt " + Redoubt.VERSION);
    }

    @Test
    void theFlatClassPathHasTheVersionsOfTheTargetPlatform() throws IOException {
        String managed = read("pom.xml").replaceAll("(?s).*<dependencyManagement>|</dependencyManagement>.*", "");
        String target = read("targetplatform/redoubt.target");
        assertThat(Pattern.compile("<groupId>.*</version>").matcher(managed).results())
                .isNotEmpty()
                .allSatisfy(coordinates -> assertThat(target).contains(coordinates.group()));
    }
}
