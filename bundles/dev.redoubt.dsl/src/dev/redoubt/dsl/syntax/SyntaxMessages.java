package dev.redoubt.dsl.syntax;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.check.Code;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;

/** Names the cause of a syntax error and its place, given the token at which reading stopped. */
final class SyntaxMessages {
    private static final int MOST_LISTED = 14;
    private static final int LONGEST_QUOTED = 40;
    private static final Map<String, String> LOOKALIKES = Map.of(
            "\u2212\u2010\u2011\u2012\u2013\u2014", "a typographic minus or dash; type '-'",
            "\u201C\u201D\u201E\u2018\u2019'", "not the quote that names use; type '\"'",
            "\u2192", "an arrow; type '->'",
            "\u2264\u2265", "a mathematical sign; type '<=' or '>='",
            "\u00D7\u00B7", "a mathematical sign; type '*'",
            ";", "a semicolon; statements need none",
            "#", "not the start of a comment; type '//'");

    private final String text;
    private final Set<String> allKeywords;
    private final List<Word> tokens;
    private final IntFunction<List<String>> after;

    /** The function gives the {@link Expectations} after the token with an index. */
    SyntaxMessages(Grammar grammar, String text, List<Word> tokens, IntFunction<List<String>> after) {
        this.text = text;
        this.tokens = tokens;
        this.after = after;
        allKeywords = new TreeSet<>(GrammarUtil.getAllKeywords(grammar));
        allKeywords.removeIf(word -> word.length() < 3);
    }

    /** The index of the first token that ends after an offset, or else the number of tokens. */
    int indexAt(int offset) {
        int index = 0;
        while (index < tokens.size() && tokens.get(index).end() <= offset) {
            index++;
        }
        return index;
    }

    TextFault endsTooEarly() {
        int end = tokens.get(tokens.size() - 1).end();
        return new TextFault(Code.SYNTAX, "the text ends too early" + expected(expectedAt(tokens.size())), end, 0);
    }

    /** Reading stopped at one index because of the token at another, which is the same or a little later. */
    TextFault unexpected(int stopped, int at) {
        return unreadable(tokens.get(at))
                .or(() -> slipBefore(at))
                .orElseGet(() -> unexpectedToken(tokens.get(at), expectedAt(stopped)));
    }

    /** The parser does not take a unit if what follows it makes no sense, but the fault is in what follows. */
    int pastUnit(int index) {
        int next = index;
        if (index > 0 && isDigit(tokens.get(index - 1).end() - 1) && isUnit(next)) {
            next += isUnit(next + 2) && tokens.get(next + 1).text().equals("/") ? 3 : 1;
        }
        return next < tokens.size() ? next : index;
    }

    private boolean isUnit(int index) {
        return index < tokens.size()
                && Units.symbols().contains(tokens.get(index).text());
    }

    private TextFault unexpectedToken(Word token, List<String> expected) {
        boolean unknownWord = expected.isEmpty() && !allKeywords.contains(token.text());
        String hint = Spelling.suggestion(token.text(), unknownWord ? allKeywords : keywords(expected));
        if (token.text().equals(",") && isDigit(token.offset() - 1) && isDigit(token.end())) {
            hint = "; write numbers with a decimal point and no separators";
        }
        String shown = token.text().length() > LONGEST_QUOTED
                ? token.text().substring(0, LONGEST_QUOTED) + "..."
                : token.text();
        return fault(token, "unexpected '" + shown + "'" + (hint.isEmpty() ? expected(expected) : hint));
    }

    /** Characters that are no part of the language, and quotes and comments that never end. */
    private Optional<TextFault> unreadable(Word token) {
        String word = token.text();
        int start = token.offset();
        if (word.startsWith("\"") && !(word.length() > 1 && word.endsWith("\""))) {
            return Optional.of(new TextFault(Code.SYNTAX, "this quote is not closed on its line", start, 1));
        }
        if (text.startsWith("/*", start)) {
            return Optional.of(new TextFault(Code.SYNTAX, "this comment is never closed with '*/'", start, 2));
        }
        // In "1e-7" typed with a dash, the token that fails is "1e", so look one character further.
        int end = word.startsWith("\"")
                ? start
                : Math.min(text.length(), start + word.length() + (isDigit(start) ? 1 : 0));
        for (int at = start; at < end; at++) {
            int character = text.codePointAt(at);
            Optional<String> cause = LOOKALIKES.entrySet().stream()
                    .filter(entry -> entry.getKey().indexOf(character) >= 0)
                    .map(Map.Entry::getValue)
                    .findFirst();
            if (cause.isPresent() || ((character > '~' || character < '\t') && !Character.isLetter(character))) {
                String message = String.format(
                        Locale.ROOT,
                        "'%c' (U+%04X) is %s",
                        character,
                        character,
                        cause.orElse("allowed only in quotes and comments"));
                return Optional.of(new TextFault(Code.SYNTAX, message, at, Character.charCount(character)));
            }
        }
        return Optional.empty();
    }

    /**
     * Keywords can be names and any word can be a unit, so the parser may take the first word of a statement for the
     * end of the one before and fail one token late. This finds the real slip.
     */
    private Optional<TextFault> slipBefore(int index) {
        if (index < 2) {
            return Optional.empty();
        }
        Word suspect = tokens.get(index - 1);
        Word before = tokens.get(index - 2);
        List<String> expected = expectedAt(index - 1);
        boolean takenAsUnit = isDigit(before.end() - 1) && suspect.text().length() > 2 && !isUnit(index - 1);
        Optional<String> meant = Spelling.nearest(suspect.text(), keywords(expected));
        if (takenAsUnit && meant.isPresent() && !keywords(expected).contains(suspect.text())) {
            return Optional.of(
                    fault(suspect, "unexpected '" + suspect.text() + "'; did you mean '" + meant.get() + "'?"));
        }
        boolean startsLine = text.substring(before.end(), suspect.offset()).matches("(?s).*[\r\n].*");
        if (startsLine && allKeywords.contains(suspect.text())) {
            for (String missing : List.of(Expectations.VALUE, Expectations.NAME)) {
                if (expected.contains(missing)) {
                    return Optional.of(fault(before, "expected " + missing + " after '" + before.text() + "'"));
                }
            }
        }
        return Optional.empty();
    }

    private List<String> expectedAt(int index) {
        if (index == 0) {
            return List.of("'model'");
        }
        // The parser looks past a name in an expression before taking it, so it may not have taken the last token.
        boolean afterName = index > 1
                && Character.isJavaIdentifierStart(tokens.get(index - 1).text().charAt(0))
                && after.apply(index - 2).contains(Expectations.VALUE);
        return afterName ? List.of() : after.apply(index - 1);
    }

    private static List<String> keywords(List<String> expected) {
        return expected.stream()
                .filter(item -> item.matches("'\\w+'"))
                .map(item -> item.substring(1, item.length() - 1))
                .toList();
    }

    private static String expected(List<String> items) {
        if (items.isEmpty() || items.size() > MOST_LISTED) {
            return "";
        }
        String allButLast = String.join(", ", items.subList(0, items.size() - 1));
        return "; expected " + (allButLast.isEmpty() ? "" : allButLast + " or ") + items.get(items.size() - 1);
    }

    private boolean isDigit(int offset) {
        return offset >= 0 && offset < text.length() && Character.isDigit(text.charAt(offset));
    }

    private static TextFault fault(Word token, String message) {
        return new TextFault(Code.SYNTAX, message, token.offset(), token.text().length());
    }
}
