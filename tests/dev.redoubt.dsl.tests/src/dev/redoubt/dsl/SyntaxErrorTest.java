package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.model.check.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorTest {
    private static Diagnostic only(String text) {
        List<Diagnostic> found = Texts.diagnostics(text);
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @Test
    void aDiagnosticShowsItsLineAndACaret() {
        assertThat(only("model m\r\napplication a {\r\n  task x wcet 5\r\n  tsak y wcet 2\r\n}")
                        .render())
                .isEqualTo("""
                        m.rdt:4:3: error: unexpected 'tsak'; did you mean 'task'? [syntax]
                              tsak y wcet 2
                              ^~~~
                        """);
    }

    /** In the texts, ~ is a line break and @ marks where the error must be. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @ | the file holds no model
            @// nothing | the file holds no model
            @task a | unexpected 'task'; expected 'model'
            model m application a { task x wcet 5@ | the text ends too early; expected 'release', 'deadline'
            model m application a { task x @wect 5 } | did you mean 'wcet'?
            model m application a { task x @5 } | expected 'wcet', 'release', 'deadline'
            model m application a { task x @wcet~task y wcet 1 } | expected a value after 'wcet'
            model m application a { flow x @=> y } | expected '->'
            model m platform p { processor P failure @1e-5 } | expected 'rate'
            model m platform p { processor P failure rate 1 @speeed 2 } | did you mean 'speed'?
            model m platform p { processor P failure rate lambda @speeed 2 } | did you mean 'speed'?
            model m application a { task x wcet 5 ms @tsak y } | did you mean 'task'?
            model m param x = 5 Mbit/s@; | statements need none
            model m param x = 5 / h @prama y = 1 | did you mean 'param'?
            model m schedule s of a on p { method @heft } | expected 'best' or 'bsh'
            model m param x =@ | expected a value
            model m param x = (1 + 2@ | expected ')'
            model m param x = 1@,5 | decimal point
            model m param x = 1e@−7 | typographic minus
            model m param x = @−7 | typographic minus
            model m param x = 1@; | statements need none
            model m application a { flow x @→ y } | type '->'
            model @“m” | type '"'
            model @"m~param x = 1 | not closed
            model m @/* never | never closed
            model m param x = @1e-999 | too small
            model @"a\\qb" | unknown escape
            model m param x = 1 @import "f" | unexpected 'import'
            """)
    void theMessageNamesTheCauseAtItsPlace(String marked, String message) {
        Diagnostic found = only(marked.replace("@", "").replace('~', '\n'));
        assertThat(found.message()).contains(message);
        assertThat(found.place().column()).isEqualTo(marked.indexOf('@') + 1);
    }

    /** The same mistakes again, after one in an earlier declaration. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            application a { task x wcet 5@ | the text ends too early; expected 'release', 'deadline'
            application a { task x @wect 5 } | did you mean 'wcet'?
            application a { task x @wcet~task y wcet 1 } | expected a value after 'wcet'
            application a { flow x @=> y } | expected '->'
            application a { task x wcet 5 ms @tsak y } | did you mean 'task'?
            platform p { processor P failure @1e-5 } | expected 'rate'
            platform p { processor P failure rate 1 @speeed 2 } | did you mean 'speed'?
            platform p { processor P @platform q { } | unexpected 'platform'
            schedule s of a on p { method @heft } | expected 'best' or 'bsh'
            param x = 5 Mbit/s@; | statements need none
            param x = 1@,5 | decimal point
            param x = 1e@−7 | typographic minus
            param x = @1e-999 | too small
            param @"a\\qb" = 1 | unknown escape
            param @"m~param x = 1 | not closed
            param x = 1 @/* never~closed, ever | never closed
            growth g { data "c:\\q.csv" @7 } | unexpected '7'
            """)
    void aLaterErrorIsExplainedAsWell(String marked, String message) {
        List<Diagnostic> found = Texts.diagnostics(
                "model m param a = ? param b = 1\n" + marked.replace("@", "").replace('~', '\n'));
        assertThat(found).extracting(each -> each.place().line()).containsExactly(1, 2);
        assertThat(found.get(1).message()).contains(message);
        assertThat(found.get(1).place().column()).isEqualTo(marked.indexOf('@') + 1);
    }

    @Test
    void mistakesInOneBlockAndInOthersAreAllReported() {
        assertThat(Texts.diagnostics("""
                        model m
                        application a {
                            task x wect 5
                            tsak y wcet 2
                            flow x => y
                        }
                        platform p
                            processor c failure rate 1
                        }
                        schedule s of a on p { method heft }
                        """))
                .extracting(each -> each.place().line())
                .containsExactly(3, 4, 5, 8, 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            platform p { mesh l connects => a, b, c, d failure rate 1 }
            platform p { risk r probability 1 after weibull(=> shape: 2, mean: 5) { a: 1, b: 1 } }
            platform p { risk r probability 1 after 5 { a[] 0: 1, a[1]: 1, a[2]: 1 } }
            """)
    void theRestOfASlipIsNoContextForWhatFollows(String text) {
        assertThat(Texts.diagnostics("model m " + text)).hasSize(1);
    }

    @Test
    void proseOutsideACommentIsOneMistake() {
        assertThat(Texts.diagnostics("""
                        model m
                        The service brake of a car with electromechanical calipers: three central computers
                        and a node at each wheel. One model answers five questions; the results
                        feed two others.
                        param x = 1
                        param y = = 2
                        """))
                .extracting(each -> each.place().line())
                .containsExactly(2, 6);
    }

    @Test
    void garbageGivesAFewErrorsAtMost() {
        assertThat(Texts.diagnostics("model m\n" + "param x = = 1\n".repeat(5000)))
                .hasSize(50);
        Random random = new Random(1);
        List<String> pieces = List.of("f(", "(", ")", ")", "[", "]", "{", "}", "task", "of", "1", "x", ",", "\n", ";");
        String soup =
                random.ints(50_000, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining(" "));
        assertThat(Texts.diagnostics("model m " + soup)).hasSizeBetween(1, 50);
        String nested = "f(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING);
        assertThat(Texts.diagnostics("model m ; " + nested + "\nparam x = " + nested + " ;"))
                .hasSize(2);
    }

    @Test
    void expressionsMayReachTheLimitsButNotPassThem() {
        String deep = "(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING);
        String chain = "1 s" + " + 1 s".repeat(Limits.OPERATORS);
        assertThat(Texts.diagnostics("model m param a = " + deep + " param b = " + chain + " param c = " + chain))
                .isEmpty();
        for (String excess : List.of(
                "(" + deep + ")",
                chain + " + 1 s",
                "(".repeat(100_000),
                "-".repeat(100_000) + "1",
                "2" + "^2".repeat(100_000),
                "not ".repeat(100_000),
                "a.b" + " + a.b".repeat(100_000),
                "1" + " + min(1, 2, 3)".repeat(100_000))) {
            assertThat(only("model m param a = " + excess).code()).isEqualTo("too-large");
        }
    }

    @Test
    void mixturesNestNoDeeperThanBracketsAndAListIsManyExpressions() {
        String nested = "mixture of { 1: ".repeat(10_000) + "1" + " }".repeat(10_000);
        assertThat(only("model m platform p { processor x lifetime " + nested + " }")
                        .code())
                .isEqualTo("too-large");
        String values = IntStream.rangeClosed(1, 2 * Limits.OPERATORS)
                .mapToObj(i -> "-" + i)
                .collect(Collectors.joining(", "));
        assertThat(Texts.diagnostics("model m param x = -1 version v { reliability exp(x) } evaluate e of v"
                        + " sweep s { vary x over " + values + " }"))
                .isEmpty();
    }

    @Test
    void anyDamageToTheExampleGivesDiagnosticsAndNeverAnException() throws IOException {
        Path file = Path.of(System.getProperty("redoubt.root"), "examples/brake-by-wire.rdt");
        String example = Files.readString(file);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            int from = random.nextInt(example.length());
            int to = trial % 4 == 0 ? example.length() : Math.min(example.length(), from + random.nextInt(12));
            String insert = List.of("", "", " ", "\"", "{", "}", "[", "-", "/", ".", " task ", "0")
                    .get(random.nextInt(12));
            List<Diagnostic> found = ModelFile.of(
                            TextFile.of("m.rdt", example.substring(0, from) + insert + example.substring(to)), file)
                    .check(Map.of())
                    .diagnostics();
            assertThat(found)
                    .allSatisfy(each ->
                            assertThat(each.render()).startsWith("m.rdt:").doesNotContain("null"));
            refused += found.isEmpty() ? 0 : 1;
        }
        assertThat(refused).isGreaterThan(300);
    }
}
