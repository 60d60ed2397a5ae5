package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.dsl.ModelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's models load, its outputs are real, and its links lead somewhere. */
class ManualTest {
    private static final Path ROOT = Invocation.ROOT.toAbsolutePath().normalize();
    private static final Path INDEX = ROOT.resolve("docs/README.md");

    private static List<Path> pagesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(pagesIn("docs"));
        pages.addAll(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
        return pages;
    }

    /** The archive's tests run the guide to CI, which is about an installed command line. */
    static List<Path> guides() throws IOException {
        return pagesIn("docs/guides").stream()
                .filter(page -> !page.endsWith("ci.md"))
                .toList();
    }

    @Test
    void everyModelIsValidInTheProjectsFolder() throws IOException {
        int models = 0;
        for (Path page : pages()) {
            for (String model : blocks(page, "rdt")) {
                assertThat(ModelFile.of(TextFile.of(page.toString(), model), ROOT.resolve("model.rdt"))
                                .check(Map.of())
                                .diagnostics())
                        .isEmpty();
                models++;
            }
        }
        assertThat(models).isPositive();
    }

    /** The command names the file that the guide's first model or table is saved as. Lines may be left out. */
    @ParameterizedTest
    @MethodSource("guides")
    void aGuideAsksAQuestionAndShowsTheRealOutput(Path guide, @TempDir Path folder) throws IOException {
        assertThat(Files.readAllLines(guide).get(0)).endsWith("?");
        assertThat(blocks(guide, "console")).as("a command with its output").isNotEmpty();
        String data = "examples/test-failures.csv";
        Files.createDirectory(folder.resolve("examples"));
        Files.copy(ROOT.resolve(data), folder.resolve(data));
        for (String console : blocks(guide, "console")) {
            List<String> shown = lines(console);
            List<Object> arguments = new ArrayList<>();
            for (String word :
                    shown.get(0).replaceFirst("^\\$ \\S*redoubt ", "").split(" ", -1)) {
                if (word.endsWith(".rdt") || word.endsWith(".csv")) {
                    String input =
                            blocks(guide, word.substring(word.length() - 3)).get(0);
                    arguments.add(Files.writeString(folder.resolve(word), input));
                } else {
                    arguments.add(word);
                }
            }
            Invocation run = Invocation.of(arguments.toArray());
            assertThat(lines(run.out())).as(run.out() + run.err()).containsSubsequence(shown.subList(1, shown.size()));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (String link : links(page)) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).as("%s in %s", link, page).exists();
            if (parts.length > 1) {
                assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
            }
        }
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        assertThat(links(INDEX).stream().map(INDEX::resolveSibling))
                .containsAll(pagesIn("docs").stream()
                        .filter(page -> !page.equals(INDEX))
                        .toList());
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return matches(page, "(?s)```" + language + "\n(.*?)```");
    }

    private static List<String> links(Path page) throws IOException {
        return matches(page, "\\]\\((?!https?:)([^)\\s]+)\\)");
    }

    private static List<String> anchors(Path page) throws IOException {
        return matches(page, "(?m)^#+ (.*)").stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> matches(Path page, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Without their padding, which depends on the lines that a guide leaves out. */
    private static List<String> lines(String text) {
        return text.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
