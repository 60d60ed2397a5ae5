package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.dsl.parser.antlr.internal.InternalRdtParser;
import dev.redoubt.dsl.syntax.TextFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.UnorderedGroup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Makes seeded mistakes in the examples, and counts the syntax errors. */
class SyntaxMutationTest {
    private static final Pattern TOKEN =
            Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|(\"[^\"]*\"|\\d[\\d.]*(?:e-?\\d+)?|\\w+|->|[<>=!:]=|\\S)");
    private static final List<String> STRAY =
            List.of("{", "}", "(", ")", "[", "]", ",", ";", "=", "=>", "\"", "#", "7", "task", "of", "oops", "\u2212");
    private static final List<String> EXAMPLES = new ArrayList<>();

    private final Random random = new Random(1);

    private record Mistake(int start, int end, String replacement) {
        String in(String text) {
            return text.substring(0, start) + replacement + text.substring(end);
        }
    }

    @BeforeAll
    static void readExamples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("redoubt.root"), "examples"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".rdt"))
                    .sorted()
                    .toList()) {
                EXAMPLES.add(Files.readString(file));
            }
        }
    }

    @Test
    void oneMistakeNeverGivesTwoErrors() {
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            String example = pick(EXAMPLES);
            String text = mistakeIn(example).in(example);
            List<Integer> lines = errorLines(text);
            assertThat(lines).as(text).hasSizeLessThan(2);
            refused += lines.size();
        }
        assertThat(refused).isGreaterThan(400);
    }

    /** The search for later errors reads the grammar by itself, so it must follow whatever the grammar gains. */
    @Test
    void correctTextAfterAMistakeIsNoError() {
        for (String example : EXAMPLES) {
            assertThat(errorLines("; " + example)).as(example).containsExactly(1);
        }
        Grammar grammar = GrammarUtil.getGrammar(
                Texts.parse("model m").resource().getParseResult().getRootNode().getGrammarElement());
        assertThat(InternalRdtParser.tokenNames)
                .containsAll(GrammarUtil.getAllKeywords(grammar).stream()
                        .map(keyword -> "'" + keyword + "'")
                        .toList());
        assertThat(EcoreUtil2.getAllContentsOfType(grammar, UnorderedGroup.class))
                .as("SubstringRecognizer does not know the operator &")
                .isEmpty();
    }

    @Test
    void eachMissingBraceGivesOneError() {
        for (String example : EXAMPLES) {
            for (MatchResult token : tokens(example)) {
                if (token.group().matches("[{}]")) {
                    String text = new Mistake(token.start(), token.end(), " ").in(example);
                    assertThat(errorLines(text)).as(text).hasSize(1);
                }
            }
        }
    }

    /**
     * The mistakes are on different lines, and each alone is an error on its line. One can hide behind another: where
     * the start of a block is forgotten, a surplus brace may be its end.
     */
    @Test
    void severalMistakesGiveAnErrorEachAndNoOther() {
        int made = 0;
        int found = 0;
        int complete = 0;
        int trials = 100;
        for (int trial = 0; trial < trials; trial++) {
            String example = pick(EXAMPLES);
            TreeMap<Integer, Mistake> byLine = new TreeMap<>();
            while (byLine.size() < 2 + trial % 3) {
                Mistake mistake = mistakeIn(example);
                int line = lineOf(example, mistake.start());
                if (errorLines(mistake.in(example)).equals(List.of(line))) {
                    byLine.put(line, mistake);
                }
            }
            String text = example;
            for (Mistake mistake : byLine.descendingMap().values()) {
                text = mistake.in(text);
            }
            List<Integer> lines = errorLines(text);
            assertThat(lines).as(text).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(byLine.size());
            made += byLine.size();
            found += (int) lines.stream().filter(byLine::containsKey).count();
            complete += lines.equals(List.copyOf(byLine.keySet())) ? 1 : 0;
        }
        assertThat(found).isGreaterThan(made * 95 / 100);
        assertThat(complete).isGreaterThan(trials * 90 / 100);
    }

    /** A token is left out, misspelt or replaced, or gets another before it. */
    private Mistake mistakeIn(String text) {
        MatchResult token = pick(tokens(text));
        String word = token.group();
        return new Mistake(
                token.start(),
                token.end(),
                switch (random.nextInt(4)) {
                    case 0 -> " ";
                    case 1 -> word.charAt(0) + word;
                    case 2 -> " " + pick(STRAY) + " ";
                    default -> " " + pick(STRAY) + " " + word;
                });
    }

    private static List<MatchResult> tokens(String text) {
        return TOKEN.matcher(text)
                .results()
                .filter(match -> match.group(1) != null)
                .toList();
    }

    private static List<Integer> errorLines(String text) {
        return Texts.parse(text).resource().syntaxFaults().stream()
                .map(TextFault::offset)
                .map(offset -> lineOf(text, offset))
                .toList();
    }

    private static int lineOf(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(each -> each == '\n').count();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
