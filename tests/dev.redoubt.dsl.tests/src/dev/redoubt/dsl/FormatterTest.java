package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.diagnostic.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatterTest {
    private static String format(String text) {
        return Texts.parse(text).formatted();
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("redoubt.root"), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".rdt"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void crowdedTextIsLaidOut() {
        assertThat(format("  model m import \"x\" param a=- 1+max ( 2 ,(3)) param b=a^2"
                        + " application x{task t [ 2 ] wcet{P:1,Q [0] :2}"
                        + "flow t[0]->t[1]}platform e{ }schedule s of x on e{gsfr 1"
                        + " / h pin t to P,Q max replicas 2}require not s . length<-a"))
                .isEqualTo("""
                        model m

                        import "x"

                        param a = -1 + max(2, (3))
                        param b = a ^ 2

                        application x {
                            task t[2] wcet { P: 1, Q[0]: 2 }
                            flow t[0] -> t[1]
                        }

                        platform e {}

                        schedule s of x on e {
                            gsfr 1 / h
                            pin t to P, Q
                            max replicas 2
                        }

                        require not s.length < -a
                        """);
    }

    @Test
    void commentsAndTheAuthorsBreaksAreKept() {
        assertThat(format("""


                // head

                   /** doc
                       * more */
                model m   // trailing
                // about x
                application x { // opens

                task a /* inline */ wcet {
                P: 1, // first
                Q: 2
                }



                  // about b
                task b
                // last

                }
                // end""")).isEqualTo("""
                        // head

                        /** doc
                         * more */
                        model m // trailing

                        // about x
                        application x { // opens
                            task a /* inline */ wcet {
                                P: 1, // first
                                Q: 2
                            }

                            // about b
                            task b
                            // last
                        }
                        // end
                        """);
    }

    @Test
    void lineEndsAreKept() {
        assertThat(format("model m\r\nparam a=1 // c\r\nparam b=2"))
                .isEqualTo("model m\r\n\r\nparam a = 1 // c\r\nparam b = 2\r\n");
    }

    @Test
    void aTextWithASyntaxErrorIsRefused() {
        assertThatThrownBy(() -> format("model m application a { task }")).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void examplesAreFormattedAndSurviveAnySpacingAndComments(Path example) throws IOException {
        String text = Files.readString(example);
        assertThat(format(text)).isEqualTo(text);
        Random random = new Random(1);
        List<String> gaps =
                List.of(" ", " ", "\t ", "\n", "\n\n\n", " /* c */ ", " // c\n", "\n/* c */", "\n\n// c\n\n");
        for (int trial = 0; trial < 20; trial++) {
            // Comments, quoted names and the inside of units are single tokens, and stay as they are.
            String messy = Pattern.compile("(//[^\n]*\n|(?s:/\\*.*?\\*/)|\"[^\"]*\"|/ )|\\s+")
                    .matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(
                            found.group(1) != null ? found.group() : gaps.get(random.nextInt(gaps.size()))));
            String tidy = format(messy);
            assertThat(tidy.replaceAll("\\s", "")).isEqualTo(messy.replaceAll("\\s", ""));
            assertThat(format(tidy)).isEqualTo(tidy);
            assertThat(EcoreUtil.equals(
                            Texts.parse(tidy).model(), Texts.parse(text).model()))
                    .isTrue();
        }
    }
}
