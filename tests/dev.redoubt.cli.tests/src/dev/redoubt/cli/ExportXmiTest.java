package dev.redoubt.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.format.NameToken;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.model.Model;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExportXmiTest {
    private static final String SMALL = """
            /** Two tasks & <more> */
            model small
            param limit = 100
            application app { task first wcet 5  task second wcet 7  flow first -> second }
            application other { task third wcet 1 }
            platform hw { processor P[2] failure rate 1e-5  bus net connects P contention free failure rate 1e-5 }
            schedule plan of app on hw
            program p on ring(3) { var x from 0 to 1  do x := left.x  legal processes[0].x == 0 }
            /** SR-12 */
            require plan.length <= limit
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws Exception {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static String xmi(Path model) {
        return Invocation.of("export", model, "--to", "xmi").expect(0).out();
    }

    private static Model load(Path file) {
        ModelFile.Checked checked = ModelFile.read(file).check(Map.of());
        assertThat(checked.diagnostics()).isEmpty();
        return checked.elaboration().orElseThrow().model();
    }

    private static void assertSameResults(Invocation one, Invocation other) {
        assertThat(other.expect(one.status()).json().get("analyses"))
                .isEqualTo(one.json().get("analyses"));
        assertThat(other.json().get("requirements")).isEqualTo(one.json().get("requirements"));
    }

    @ParameterizedTest
    @MethodSource("dev.redoubt.cli.ProjectTest#examples")
    void anExampleComesBackAsTheSameModelForEmfAndForUs(Path example) throws Exception {
        try (var files = Files.list(example.getParent())) {
            for (Path data : files.filter(Files::isRegularFile).toList()) {
                Files.copy(data, folder.resolve(data.getFileName()));
            }
        }
        String xmi = xmi(example);
        Model original = load(example);
        XMLResource standard = new XMIResourceImpl(URI.createURI("m.xmi"));
        standard.load(new ByteArrayInputStream(xmi.getBytes(StandardCharsets.UTF_8)), Map.of());
        String text = Invocation.of("import", write("m.xmi", xmi)).expect(0).out();

        assertThat(EcoreUtil.equals(original, standard.getContents().get(0))).isTrue();
        assertThat(EcoreUtil.equals(original, load(write("back.rdt", text)))).isTrue();
        assertThat(xmi(folder.resolve("back.rdt"))).isEqualTo(xmi);
        Invocation.of("format", "--check", folder.resolve("back.rdt")).expect(0);
    }

    @Test
    void whatEmfWritesIsRead() throws Exception {
        Path model = write("small.rdt", SMALL);
        XMLResource resource =
                new XMIResourceImpl(URI.createFileURI(folder.resolve("emf.xmi").toString()));
        resource.getContents().add(EcoreUtil.copy(load(model)));
        resource.getAllContents().forEachRemaining(each -> resource.setID(each, EcoreUtil.generateUUID()));
        try (OutputStream out = Files.newOutputStream(folder.resolve("emf.xmi"))) {
            resource.save(out, Map.of(XMLResource.OPTION_USE_ENCODED_ATTRIBUTE_STYLE, true));
        }

        assertThat(EcoreUtil.equals(load(model), load(folder.resolve("emf.xmi"))))
                .isTrue();
    }

    @Test
    void importsSettingsAndDataPathsAreFoldedIn() throws Exception {
        write("lib/times.csv", "time (ms)\n1\n2\n4\n");
        write("lib/parts.rdt", """
                model parts
                param rate = 1 / h
                param shift = 1 ms
                param area = 2 ms * 1 ms
                platform spare { processor P failure rate rate lifetime empirical trace "times.csv" in ms }
                application app { task %s wcet { P: 5 ms + shift + area / 1 s } }
                schedule ignored of app on spare
                require ignored.length < 1 ns
                """.formatted(NameToken.of(OtherTool.ODD + "\t\r\n")));
        Path model = write("main.rdt", """
                model main
                import "lib/parts.rdt"
                param d = 2
                platform hw { processor P failure rate rate * (6 / (d)) * (1 / (min(d, 3))) }
                schedule plan of app on hw
                require plan.length <= 5 ms
                """);
        String[] set = {"--set=rate=1 / (3 h)", "--set=shift=-1.1 ms", "--set=area=3 ms * 1 ms"};
        Invocation export =
                Invocation.of("export", model, "--to", "xmi", set[0], set[1], set[2], "--out", folder.resolve("out"));
        Invocation before =
                Invocation.of("run", model, "--json", set[0], set[1], set[2]).expect(0);
        Files.delete(folder.resolve("lib/parts.rdt"));

        assertThat(export.expect(0).err()).contains("data files");
        assertSameResults(before, Invocation.of("run", folder.resolve("out/main.xmi"), "--json"));
    }

    @Test
    void everyCommandTakesXmiHoweverItIsSaved() throws Exception {
        Path model = write("small.rdt", SMALL);
        String xmi = xmi(model);
        Path saved = Files.writeString(folder.resolve("saved.xmi"), xmi.replace("\n", "\r\n"), UTF_16);

        assertSameResults(
                Invocation.of("run", model, "--json", "--set", "limit=3"),
                Invocation.of("run", saved, "--json", "--set", "limit=3"));
        assertThat(xmi(saved)).isEqualTo(xmi);
        assertThat(Invocation.of("import", saved).expect(0).out())
                .contains("/** Two tasks & <more> */\nmodel small", "/** SR-12 */\nrequire");
        Invocation.of("check", saved).expect(0);
        assertThat(Invocation.of("format", saved).expect(2).err()).contains("this is XMI");
        assertThat(Invocation.of("import", saved, "--gsfr", "1e-9").expect(2).err())
                .contains("takes no options");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<tasks name=\"second\" | <tasks nmae=\"second\" | cannot have 'nmae'",
                "<tasks name=\"second\" | <tasks | this Task has no name",
                "name=\"other\" | name=\"app\" | [duplicate-name]",
                "<tasks name=\"second\" | <tasks name=second | not well-formed",
                "<tasks name=\"second\" | <tasks name=\"&outside;\" | not well-formed",
                "value=\"7\" | value=\"7,5\" | must be a number",
                "value=\"7\" | value=\"1e-999\" | must be a number",
                "value=\"7\" | value=\"-7\" | [negative-value]",
                "value=\"7\" | value=\"7\" unit=\"ms task x wcet 1\" | no way to state this NumberLiteral",
                "redoubt:NumberLiteral\" value=\"7\" | redoubt:Task\" | is no kind of Expression",
                "contentionFree=\"true\" | contentionFree=\"yes\" | true or false",
                "topology=\"bus\" | topology=\"torus\" | one of link, bus",
                "task=\"//@declarations.1/@tasks.1\" | task=\"//@declarations.1/@tasks.9\" | does not exist",
                "task=\"//@declarations.1/@tasks.1\" | task=\"//@declarations.0\" | is no Task",
                "task=\"//@declarations.1/@tasks.1\" | task=\"//@declarations.2/@tasks.0\" |"
                        + " 'third', which cannot be used here",
                "task=\"//@declarations.1/@tasks.1\" | task=\"small.rdt#//@declarations.1/@tasks.1\""
                        + " | outside this file",
                "<redoubt:Model | <!DOCTYPE m [<!ENTITY e SYSTEM \"small.rdt\">]><redoubt:Model | no document type",
                "name=\"plan\" | name=\"plan\" platform=\"//@declarations.3\" | not well-formed",
                "<tasks name=\"third\"> | <tasks name=\"third\"><executionTimes><processors"
                        + " processor=\"//@declarations.3/@processors.0\"/>"
                        + "<time xsi:type=\"redoubt:NumberLiteral\"/></executionTimes> | cannot have 'executionTimes'",
                "model:1\" | model:2\" | expected a Model of the namespace",
                "name=\"small\"> | name=\"small\"><imports path=\"small.rdt\"/> | XMI imports nothing"
            })
    void badXmiGetsAnErrorAtItsLine(String good, String bad, String message) throws Exception {
        String xmi = xmi(write("small.rdt", SMALL));
        assertThat(xmi).containsOnlyOnce(good);
        long line = xmi.substring(0, xmi.indexOf(good) + 1).lines().count();

        assertThat(Invocation.of("check", write("bad.xmi", xmi.replace(good, bad)))
                        .expect(2)
                        .err())
                .contains("bad.xmi:" + line + ":", message);
    }

    @Test
    void theDeepestExpressionComesBackAndADeeperFileIsRefused() throws Exception {
        Path model = write(
                "deep.rdt", "model deep param p = " + "(".repeat(40) + "1" + " + 1".repeat(150) + ") * 2".repeat(40));
        String xmi = xmi(model);
        String deeper =
                xmi.replaceFirst("<left ", "<left xsi:type=\"redoubt:BinaryOperation\">".repeat(5000) + "<left ");

        assertThat(xmi(write("deep.xmi", xmi))).isEqualTo(xmi);
        assertThat(Invocation.of("check", write("deeper.xmi", deeper)).expect(2).err())
                .contains("nest deeper");
    }

    @Test
    void bracketsStayWhereTheyMatter() throws Exception {
        String condition = "not (1 - (2 - 3) < (-2) ^ 2 ^ 3 * 2 ^ -1 * (2 ^ 3) ^ 2 / (4 * -(1 + 2)) or 1 == 2)"
                + " and (1 < 2 or not 2 < 1)";
        Path file = write("m.xmi", xmi(write("m.rdt", "model m require " + condition)));

        assertThat(Invocation.of("import", file).expect(0).out()).contains("require " + condition + "\n");
    }

    @Test
    void aNameThatXmlCannotHoldIsRefused() throws Exception {
        assertThat(Invocation.of("export", write("m.rdt", "model \"a\\u0001\""), "--to", "xmi")
                        .expect(2)
                        .err())
                .contains("U+0001");
    }
}
