package dev.redoubt.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    private static final String NAME = "redoubt-" + System.getProperty("redoubt.version");
    private static final Path BUILT =
            Path.of(System.getProperty("redoubt.root"), "releng/dev.redoubt.commandline/target");

    @TempDir
    private static Path place;

    private static Path home;

    @TempDir
    private Path folder;

    private record Ended(int status, String out, String err) {
        Ended expect(int expected) {
            assertThat(status).as("%s%s", out, err).isEqualTo(expected);
            return this;
        }
    }

    /** The command is found on the PATH: a relative link, in a linked folder, to a link to the script. */
    @BeforeAll
    static void install() throws Exception {
        Path tools = Files.createDirectory(place.resolve("my tools"));
        shell(tools, Map.of("ARCHIVE", BUILT.resolve(NAME + ".tar.gz")), "tar -xzf \"$ARCHIVE\"")
                .expect(0);
        home = tools.resolve(NAME);
        Files.createSymbolicLink(tools.resolve("current"), home.resolve("bin/redoubt"));
        Path links = Files.createDirectory(tools.resolve("links"));
        Files.createSymbolicLink(links.resolve("redoubt"), Path.of("../current"));
        Files.createSymbolicLink(place.resolve("bin"), links);
    }

    @Test
    void theFirstUseLeavesAClassArchiveThatLaterOnesMap() throws Exception {
        Map<String, Object> user = Map.of("HOME", folder, "EXAMPLES", home.resolve("examples"));
        Ended first = shell(folder, user, "redoubt check \"$EXAMPLES/tmr.rdt\"").expect(0);
        Path cache = folder.resolve(".cache/redoubt");
        while (names(cache).stream().anyMatch(name -> name.endsWith(".lock"))) {
            Thread.sleep(50);
        }
        assertThat(names(cache)).filteredOn(name -> name.endsWith(".jsa")).hasSize(1);
        String logged = "REDOUBT_JAVA_OPTIONS=-Xlog:class+load:file=loaded redoubt check \"$EXAMPLES/tmr.rdt\"";
        assertThat(shell(folder, user, logged)).isEqualTo(first);
        assertThat(Files.readAllLines(folder.resolve("loaded")))
                .filteredOn(line -> line.contains(" dev.redoubt.dsl.ModelFile "))
                .singleElement()
                .asString()
                .contains("shared objects file");
    }

    @Test
    void theExampleOfCiFailsAsItsPageSaysWithoutAJdkAndWithoutACache() throws Exception {
        String page = Files.readString(home.resolve("docs/guides/ci.md"));
        Files.writeString(folder.resolve("brake.rdt"), block(page, "rdt"));
        Map<String, Object> user = Map.of("REDOUBT_JAVA_OPTIONS", "--limit-modules java.se,jdk.unsupported");
        Ended run = shell(folder, user, block(page, "sh")).expect(1);
        assertThat(run.out() + run.err()).contains(block(page, "text"));
        assertThat(Files.readString(folder.resolve("report/requirements.xml"))).isEqualTo(block(page, "xml"));
        assertThat(folder.resolve("report/report.html")).isNotEmptyFile();
    }

    @Test
    void aJavaThatIsMissingOrOldIsBadInputAndNoVerdict() throws Exception {
        Map<String, Object> user = Map.of("JAVA_HOME", folder);
        assertThat(shell(folder, user, "redoubt --version").expect(2).err()).contains("no Java in JAVA_HOME");
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        assertThat(shell(folder, user, "redoubt --version").expect(2).err()).contains("is Java 8.");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Files.writeString(folder.resolve("try"), """
                source "$SCRIPT"
                complete=$(complete -p redoubt | sed 's/.*-F \\([^ ]*\\).*/\\1/')
                for COMP_LINE in 'redoubt ch' 'redoubt run --thr'; do
                    COMP_WORDS=($COMP_LINE)
                    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                    $complete
                    echo "${COMPREPLY[@]}"
                done
                """);
        Ended tried = shell(folder, Map.of("SCRIPT", home.resolve("completion/redoubt.bash")), "bash try");
        assertThat(tried.expect(0).out().lines()).containsExactly("check", "--threads");
    }

    @Test
    void everyLibraryInTheJarHasItsLicenceListed() throws IOException {
        String list = Files.readString(home.resolve("licenses/README.md"));
        List<String> quoted = Pattern.compile("`([^`]+)`")
                .matcher(list)
                .results()
                .map(found -> found.group(1))
                .toList();
        List<String> packages = Stream.concat(Stream.of("dev.redoubt"), quoted.stream())
                .filter(each -> !each.contains("/"))
                .map(each -> each.replace('.', '/') + "/")
                .toList();
        try (ZipFile jar = new ZipFile(home.resolve("lib/redoubt.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .filteredOn(name -> packages.stream().noneMatch(name::startsWith))
                    .as("classes that releng/dev.redoubt.commandline/licenses.md lacks")
                    .isEmpty();
        }
        assertThat(quoted)
                .filteredOn(each -> each.contains("/") && !each.startsWith("lib/"))
                .isNotEmpty()
                .allSatisfy(text ->
                        assertThat(home.resolve("licenses/" + text)).content().containsIgnoringCase("copyright"));
    }

    @Test
    void theZipHoldsWhatTheTarDoesAndNeitherTellsWhenItWasBuilt() throws IOException {
        List<Path> zipped = new ArrayList<>();
        try (ZipFile zip = new ZipFile(BUILT.resolve(NAME + ".zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    Path file = home.resolveSibling(entry.getName());
                    assertThat(file).hasBinaryContent(zip.getInputStream(entry).readAllBytes());
                    zipped.add(file);
                }
            }
            assertThat(zip.stream().map(ZipEntry::getTime).distinct()).hasSize(1);
        }
        try (ZipFile jar = new ZipFile(home.resolve("lib/redoubt.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getTime).distinct()).hasSize(1);
        }
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(Files::isRegularFile)).containsExactlyInAnyOrderElementsOf(zipped);
        }
        assertThat(zipped.stream().map(file -> file.toFile().lastModified()).distinct())
                .hasSize(1);
    }

    private static String block(String page, String language) {
        return page.replaceFirst("(?s).*?```" + language + "\n(.*?)```.*", "$1");
    }

    private static List<String> names(Path cache) {
        return List.of(cache.toFile().list());
    }

    /** Runs a command for a user whose home cannot be written, unless the variables give another. */
    private static Ended shell(Path in, Map<String, Object> variables, String command) throws Exception {
        Path out = place.resolve("out");
        Path err = place.resolve("err");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.put("PATH", place.resolve("bin") + ":" + System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("HOME", out.resolve("below a file").toString());
        variables.forEach((name, value) -> environment.put(name, value.toString()));
        return new Ended(builder.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}
