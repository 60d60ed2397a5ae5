package dev.redoubt.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.dsl.ide.assist.Completions;
import dev.redoubt.dsl.ide.assist.Hover;
import dev.redoubt.dsl.ide.assist.QuickFix;
import dev.redoubt.dsl.ide.navigation.FoldingRanges;
import dev.redoubt.dsl.ide.navigation.Location;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.dsl.ide.navigation.OutlineNode;
import dev.redoubt.dsl.ide.navigation.Rename;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class NavigationTest {
    /** The texts of the files that a rename changes. */
    private static Map<String, String> rename(String marked, String name, Map<String, String> others) {
        Caret caret = Caret.in(marked, others);
        Map<String, String> changed = new TreeMap<>();
        Rename.edits(
                        caret.source(),
                        caret.offset(),
                        name,
                        others.keySet().stream().map(Path::of).toList())
                .forEach((file, edits) -> changed.put(
                        file.getFileName().toString(),
                        Edit.apply(caret.source().workspace().source(file).text(), edits)));
        return changed;
    }

    @Test
    void aDefinitionMayBeInAnImportedFile() {
        Map<String, String> library = Map.of("lib.rdt", "model lib param x = 1");
        Caret use = Caret.in("model m import \"lib.rdt\" param y = (x|)", library);
        assertThat(NameOccurrence.definition(use.source(), use.offset()))
                .contains(new Location(Path.of("lib.rdt").toAbsolutePath(), new Span(16, 1)));
        Caret path = Caret.in("model m import \"li|b.rdt\"", library);
        assertThat(NameOccurrence.definition(path.source(), path.offset())
                        .orElseThrow()
                        .span())
                .isEqualTo(new Span(6, 3));
    }

    @Test
    void renameReachesImportersAndLeavesOtherThingsOfTheSameName() {
        assertThat(rename(
                        "model m param |x = 1 application x { task x wcet x } // x",
                        "new name",
                        Map.of(
                                "user.rdt",
                                "model u import \"main.rdt\" param y = x * x",
                                "other.rdt",
                                "model o param x = 2")))
                .isEqualTo(Map.of(
                        "main.rdt", "model m param \"new name\" = 1 application x { task x wcet \"new name\" } // x",
                        "user.rdt", "model u import \"main.rdt\" param y = \"new name\" * \"new name\""));
    }

    @Test
    void variablesOfOneNameInAProgramAreRenamedTogether() {
        String text = """
                model m program p on ring(2) {
                    process a at 0 { var x is boolean do x := left.x }
                    process b { var |x is boolean when all(x in neighbours: x.x) do x := true }
                    legal true
                }
                program q on ring(1) { var x is boolean legal true }
                """;
        assertThat(rename(text, "up", Map.of()).get("main.rdt"))
                .contains("var up is boolean do up := left.up")
                .contains("var up is boolean when all(x in neighbours: x.up) do up := true")
                .contains("ring(1) { var x");
    }

    @Test
    void processorsThatOneListOfTimesNamesAreRenamedTogether() {
        String platforms = "model m platform a { processor P } platform b { processor |P }";
        assertThat(rename(platforms, "Q", Map.of()).get("main.rdt"))
                .isEqualTo("model m platform a { processor P } platform b { processor Q }");
        assertThat(rename(platforms + " application x { task t wcet { P: 1 } }", "Q", Map.of())
                        .get("main.rdt"))
                .doesNotContain("P");
    }

    @Test
    void aRenameThatWouldBreakAModelIsRefused() {
        assertThatThrownBy(() -> rename("model m param |x = 1 param y = 2", "y", Map.of()))
                .hasMessageContaining("already a parameter named 'y'");
        assertThatThrownBy(() -> rename("model m param |x = 1 param y = 2 / x", "h", Map.of()))
                .hasMessageContaining("both a unit and a parameter");
        assertThatThrownBy(() -> rename("model m param |x = 1", "", Map.of())).hasMessageContaining("cannot be empty");
        assertThatThrownBy(() -> rename("model m par|am x = 1", "y", Map.of())).hasMessageContaining("no name here");
        assertThatThrownBy(() -> rename(
                        "model m param |x = 1", "y", Map.of("user.rdt", "model u import \"main.rdt\" ) param z = x")))
                .hasMessageContaining("user.rdt has a syntax error");
    }

    @Test
    void aRenameThatWouldChangeWhatANameMeansIsRefused() {
        String text =
                "model m program p on ring(3) { var x from 0 to 2 when x < top do x := id legal true } param |top = 2";
        assertThat(rename(text, "limit", Map.of()).get("main.rdt")).contains("x < limit", "param limit");
        for (String taken : List.of("x", "id")) {
            assertThatThrownBy(() -> rename(text, taken, Map.of()))
                    .hasMessageContaining("already means something else");
        }
    }

    @Test
    void theOutlineAndTheFoldsFollowTheText() {
        Source source = Caret.in("/* a\n b */ model m\napplication a {\n task x[2] flow x -> y size 3 task"
                        + " y\n}\nschedule s of a on p require s.length < 5")
                .source();
        assertThat(OutlineNode.of(source))
                .map(node -> node.keyword() + ":" + node.label() + ":" + node.analysis())
                .containsExactly("application:a:false", "schedule:s:true", "require:s.length < 5:false");
        assertThat(OutlineNode.of(source).get(0).children())
                .map(OutlineNode::label)
                .containsExactly("x", "x -> y", "y");
        assertThat(FoldingRanges.of(source))
                .map(span -> span.in(source.text()).substring(0, 4))
                .containsExactly("/* a", "appl");
    }

    @Test
    void everyServiceCopesWithHalfTypedText() throws IOException {
        String example = Files.readString(Path.of(System.getProperty("redoubt.root"), "examples/brake-by-wire.rdt"));
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int at = random.nextInt(example.length());
            String text = example.substring(0, at)
                    + example.substring(Math.min(example.length(), at + random.nextInt(trial % 3 == 0 ? 4000 : 20)));
            Source source = Caret.in(text).source();
            assertThat(Completions.at(source, at))
                    .allMatch(completion -> completion.replaced().end() == at);
            assertThat(Hover.at(source, at).stream())
                    .allMatch(hover -> hover.span().end() <= text.length());
            assertThat(NameOccurrence.definition(source, at).stream())
                    .allMatch(place -> place.span().end() <= text.length());
            assertThat(FoldingRanges.of(source)).allMatch(span -> span.end() <= text.length());
            for (Problem problem : source.problems()) {
                assertThat(QuickFix.of(source, problem))
                        .allMatch(fix -> !Edit.apply(text, List.of(fix.edit())).equals(text));
            }
        }
    }
}
