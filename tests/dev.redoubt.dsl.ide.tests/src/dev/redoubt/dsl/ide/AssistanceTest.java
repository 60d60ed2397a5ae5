package dev.redoubt.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.dsl.ide.assist.Hover;
import dev.redoubt.dsl.ide.assist.QuickFix;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Highlighting, problems, hovers and quick fixes. */
class AssistanceTest {
    private static final String VALID = """
            model m
            /** Of one unit. */
            param rate = 2 * 100 FIT
            application app {
                task sense wcet 1 ms // first
                task act wcet 2 ms
                flow sense -> act
            }
            platform hw {
                processor P failure rate rate
                processor Q failure rate 0
                link L connects P, Q failure rate 0
            }
            schedule plan of app on hw { gsfr 1e-9 / h }
            require plan.length < min(5 ms, 1 s)
            """;

    private static String hover(String at, String marked) {
        Caret caret = Caret.in(VALID.replace(at, marked));
        return Hover.at(caret.source(), caret.offset())
                .map(found -> found.heading() + found.lines())
                .orElse("");
    }

    @Test
    void aKeywordUsedAsANameIsNotColouredAsOne() {
        String text = "/** d */ task size wcet { link: 5 ms, s: max(rate, 1 / h) } // c\nbus bus connects"
                + " \"q\" failure rate rate";
        assertThat(Highlighter.of(text))
                .map(token ->
                        token.style().name().charAt(0) + ":" + token.span().in(text))
                .containsExactly(
                        "D:/** d */",
                        "K:task",
                        "K:wcet",
                        "N:5",
                        "U:ms",
                        "N:1",
                        "U:h",
                        "C:// c",
                        "K:bus",
                        "K:connects",
                        "S:\"q\"",
                        "K:failure",
                        "K:rate");
    }

    @Test
    void hoversShowDocumentationAndEvaluatedValues() {
        assertThat(hover("rate rate", "rate ra|te")).isEqualTo("param rate[Of one unit., value: 200 FIT = 2e-7 /h]");
        assertThat(hover("connects P", "connects |P")).isEqualTo("processor P[failure rate: 200 FIT = 2e-7 /h]");
        assertThat(hover("min(", "m|in(")).isEqualTo("min(5 ms, 1 s)[= 5 ms]");
        assertThat(hover(".length", ".len|gth")).isEqualTo("plan.length[A metric: a time]");
        assertThat(hover("link L", "li|nk L")).startsWith("link[One medium");
        assertThat(hover("// first", "// fi|rst")).isEmpty();
    }

    @Test
    void anErrorInAnImportedFileStandsOnTheImport() {
        Source source = Caret.in(
                        "model m import \"a.rdt\"",
                        Map.of("a.rdt", "model a import \"b.rdt\"", "b.rdt", "model b\nparam x = y"))
                .source();
        assertThat(source.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.span().in(source.text())).isEqualTo("import \"a.rdt\"");
            assertThat(problem.message()).isEqualTo("b.rdt has an error in line 2: unknown parameter 'y'");
        });
    }

    /** Each fix must leave a model without errors. A tilde is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -> act | -> atc | Change to 'act' | flow sense -> act
            -> act | -> brake | Declare task brake | task act wcet 2 ms~    task brake wcet 1 ms~
            task act | tsak act | Change to 'task' | task act
            .length | .lenght | Change to 'length' | plan.length
            min( | mni( | Change to 'min' | min(5
            2 ms | 2 msec | Change to 'ms' | 2 ms~
            2 ms | 2 | Add the unit 'ms' | wcet 2 ms~
            2 ms | 2 ms; | Remove the semicolon | 2 ms~
            1e-9 | 1e−9 | Change to '-' | 1e-9
            2 ms | 2 ms * factor | Declare parameter factor | FIT~param factor = 1~application
            P, Q | P, Q, spare | Declare processor spare | rate 0~    processor spare~
            act wcet 2 ms | act | Add a wcet | task act wcet 1 ms
            Q failure rate 0~    link | Q~    link | State that it never fails | processor Q failure rate 0~
            -> act | -> act~    flow act -> sense | Remove this flow | flow sense -> act~}
            processor Q | processor R failure rate 0 processor Q | Connect all with a bus | connects P, R, Q
            """)
    void quickFixesMendTheModel(String good, String bad, String label, String result) {
        Source broken = Caret.in(VALID.replace(good.replace('~', '\n'), bad.replace('~', '\n')))
                .source();
        List<QuickFix> fixes = QuickFix.of(broken, broken.problems().get(0));
        assertThat(fixes).map(QuickFix::label).contains(label);
        Edit edit = fixes.stream()
                .filter(fix -> fix.label().equals(label))
                .findFirst()
                .orElseThrow()
                .edit();
        String mended = Edit.apply(broken.text(), List.of(edit));
        assertThat(mended).contains(result.replace('~', '\n'));
        assertThat(Caret.in(mended).source().problems()).noneMatch(Problem::isError);
    }
}
