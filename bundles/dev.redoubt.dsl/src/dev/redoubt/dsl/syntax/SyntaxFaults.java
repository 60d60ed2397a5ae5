package dev.redoubt.dsl.syntax;

import dev.redoubt.core.text.Spelling;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.semantics.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;

/** Explains the first syntax error of a text. Those after it mostly come from the parser's attempt to recover. */
public final class SyntaxFaults {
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
    private final List<ILeafNode> tokens = new ArrayList<>();

    private SyntaxFaults(IParseResult result, String text) {
        this.text = text;
        this.allKeywords = new TreeSet<>(GrammarUtil.getAllKeywords(
                GrammarUtil.getGrammar(result.getRootNode().getGrammarElement())));
        allKeywords.removeIf(word -> word.length() < 3);
        for (ILeafNode leaf : result.getRootNode().getLeafNodes()) {
            // What the lexer cannot read is hidden too, but belongs to no rule.
            if ((!leaf.isHidden() || leaf.getGrammarElement() == null) && leaf.getTotalLength() > 0) {
                tokens.add(leaf);
            }
        }
    }

    /** The first error, if there is one. */
    public static Optional<TextFault> first(IParseResult result, String text) {
        INode first = null;
        for (INode error : result.getSyntaxErrors()) {
            if (first == null || offset(error) < offset(first)) {
                first = error;
            }
        }
        if (first == null) {
            return result.getRootASTElement() == null ? Optional.of(noModel()) : Optional.empty();
        }
        SyntaxErrorMessage message = first.getSyntaxErrorMessage();
        if (SyntaxErrorOffsets.BAD_VALUE.equals(message.getIssueCode())) {
            return Optional.of(new TextFault(Code.SYNTAX, message.getMessage(), first.getOffset(), first.getLength()));
        }
        return Optional.of(new SyntaxFaults(result, text).unexpectedAt(offset(first)));
    }

    private static int offset(INode error) {
        String[] data = error.getSyntaxErrorMessage().getIssueData();
        return data == null ? error.getOffset() : Integer.parseInt(data[0]);
    }

    private static TextFault noModel() {
        return new TextFault(Code.EMPTY, "the file holds no model; one starts with 'model' and a name", 0, 0);
    }

    private TextFault unexpectedAt(int offset) {
        if (tokens.isEmpty()) {
            return noModel();
        }
        int index = 0;
        while (index < tokens.size() && tokens.get(index).getTotalOffset() < offset) {
            index++;
        }
        if (index == tokens.size()) {
            int end = tokens.get(index - 1).getTotalEndOffset();
            return new TextFault(Code.SYNTAX, "the text ends too early" + expected(expectedAt(index)), end, 0);
        }
        int stopped = index;
        int at = pastUnit(stopped);
        return unreadable(tokens.get(at))
                .or(() -> slipBefore(at))
                .orElseGet(() -> unexpectedToken(tokens.get(at), expectedAt(stopped)));
    }

    /** The parser does not take a unit if what follows it makes no sense, but the fault is in what follows. */
    private int pastUnit(int index) {
        int next = index;
        if (index > 0 && isDigit(tokens.get(index - 1).getTotalEndOffset() - 1) && isUnit(next)) {
            next += isUnit(next + 2) && tokens.get(next + 1).getText().equals("/") ? 3 : 1;
        }
        return next < tokens.size() ? next : index;
    }

    private boolean isUnit(int index) {
        return index < tokens.size()
                && Units.symbols().contains(tokens.get(index).getText());
    }

    private TextFault unexpectedToken(ILeafNode token, List<String> expected) {
        boolean unknownWord = expected.isEmpty() && !allKeywords.contains(token.getText());
        String hint = Spelling.suggestion(token.getText(), unknownWord ? allKeywords : keywords(expected));
        if (token.getText().equals(",") && isDigit(token.getTotalOffset() - 1) && isDigit(token.getTotalEndOffset())) {
            hint = "; write numbers with a decimal point and no separators";
        }
        String shown = token.getText().length() > LONGEST_QUOTED
                ? token.getText().substring(0, LONGEST_QUOTED) + "..."
                : token.getText();
        return fault(token, "unexpected '" + shown + "'" + (hint.isEmpty() ? expected(expected) : hint));
    }

    /** Characters that are no part of the language, and quotes and comments that never end. */
    private Optional<TextFault> unreadable(ILeafNode token) {
        String word = token.getText();
        int start = token.getTotalOffset();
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
        ILeafNode suspect = tokens.get(index - 1);
        ILeafNode before = tokens.get(index - 2);
        List<String> expected = expectedAt(index - 1);
        boolean takenAsUnit =
                isDigit(before.getTotalEndOffset() - 1) && suspect.getText().length() > 2 && !isUnit(index - 1);
        Optional<String> meant = Spelling.nearest(suspect.getText(), keywords(expected));
        if (takenAsUnit && meant.isPresent() && !keywords(expected).contains(suspect.getText())) {
            return Optional.of(
                    fault(suspect, "unexpected '" + suspect.getText() + "'; did you mean '" + meant.get() + "'?"));
        }
        boolean startsLine = text.substring(before.getTotalEndOffset(), suspect.getTotalOffset())
                .matches("(?s).*[\r\n].*");
        if (startsLine && allKeywords.contains(suspect.getText())) {
            for (String missing : List.of(Expectations.VALUE, Expectations.NAME)) {
                if (expected.contains(missing)) {
                    return Optional.of(fault(before, "expected " + missing + " after '" + before.getText() + "'"));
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
                && Character.isJavaIdentifierStart(
                        tokens.get(index - 1).getText().charAt(0))
                && Expectations.after(tokens.get(index - 2)).contains(Expectations.VALUE);
        return afterName ? List.of() : Expectations.after(tokens.get(index - 1));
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

    private static TextFault fault(ILeafNode token, String message) {
        return new TextFault(Code.SYNTAX, message, token.getTotalOffset(), token.getTotalLength());
    }
}
