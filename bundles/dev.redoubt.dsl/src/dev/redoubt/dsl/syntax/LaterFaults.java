package dev.redoubt.dsl.syntax;

import dev.redoubt.dsl.parser.antlr.internal.InternalRdtLexer;
import dev.redoubt.dsl.parser.antlr.internal.InternalRdtParser;
import dev.redoubt.dsl.syntax.SubstringRecognizer.State;
import dev.redoubt.model.check.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;

/**
 * Finds the syntax errors after a text's first, by the method of Richter, "Noncorrecting syntax error recovery", 1985.
 * It does not guess what was meant. It forgets all up to the error, and reports another only where the tokens since
 * then could stand nowhere in any model. So a wrong, missing or surplus token has no errors in its wake; the price is
 * that a mistake which only the forgotten text would show is found once the one before it is mended.
 *
 * <p>Beyond that method, failures that crowd together count as one mistake, such as a sentence outside a comment.
 */
final class LaterFaults {
    /** With the first, as many as the command line shows. */
    private static final int MOST_FAULTS = 49;

    private static final long MOST_STEPS = 2_000_000;
    /** So many tokens in order show that a mistake has ended. */
    private static final int CALM = 5;
    /** So many tokens after a failure are not trusted to say where the text goes on. */
    private static final int DEBRIS = 2;
    /** How far the parser may look ahead, and so stop before the token that is wrong. */
    private static final int LOOKAHEAD = 3;

    /** The tokens before the parser's error that are read again, to find the one that is wrong. */
    private static final int CONTEXT = 12;

    private static final String UNREADABLE = "";

    private final String text;
    private final List<Word> words = new ArrayList<>();
    private final List<String> terminals = new ArrayList<>();
    private final GrammarIndex grammar;
    private final SubstringRecognizer recognizer;
    private final SyntaxMessages messages;
    /** The states after each token since the last failure. */
    private final List<State> run = new ArrayList<>();

    private int runStart;
    private boolean endsInComment;

    private LaterFaults(Grammar rules, String text) {
        this.text = text;
        grammar = new GrammarIndex(rules);
        recognizer = new SubstringRecognizer(grammar);
        messages = new SyntaxMessages(rules, text, words, this::expectedAfter);
        readTokens();
    }

    /** The errors after the one at an offset, in order. */
    static List<TextFault> after(int offset, Grammar rules, String text) {
        LaterFaults search = new LaterFaults(rules, text);
        return search.from(search.endOfFirst(offset) + 1);
    }

    /** What can follow the token at an offset, for one that the parser has only looked at. */
    static List<String> expectedAfter(int offset, Grammar rules, String text) {
        LaterFaults search = new LaterFaults(rules, text);
        int last = search.messages.indexAt(offset);
        search.restartAt(Math.max(0, last - CONTEXT));
        return last < search.words.size()
                        && IntStream.rangeClosed(search.runStart, last).allMatch(search::take)
                ? search.expectedAfter(last)
                : List.of();
    }

    private void readTokens() {
        InternalRdtLexer lexer = new InternalRdtLexer(new ANTLRStringStream(text));
        for (Token token = lexer.nextToken();
                token.getType() != Token.EOF && !endsInComment;
                token = lexer.nextToken()) {
            if (!DepthGuard.HIDDEN.contains(token.getType())) {
                int offset = ((CommonToken) token).getStartIndex();
                endsInComment = text.startsWith("/*", offset);
                words.add(new Word(token.getText(), offset));
                terminals.add(endsInComment ? UNREADABLE : InternalRdtParser.tokenNames[token.getType()]);
            }
        }
    }

    /** The last token that may belong to the first error. */
    private int endOfFirst(int offset) {
        int stop = messages.indexAt(offset);
        restartAt(Math.max(0, stop - CONTEXT));
        for (int index = runStart; index <= stop + LOOKAHEAD && index < words.size(); index++) {
            if (!take(index)) {
                return Math.max(stop, index);
            }
        }
        return stop;
    }

    private List<TextFault> from(int start) {
        List<TextFault> faults = new ArrayList<>();
        int unreported = 0;
        restartAt(start);
        for (int index = start; index < words.size(); index++) {
            if (faults.size() == MOST_FAULTS || recognizer.steps() > MOST_STEPS) {
                return faults;
            }
            if (take(index)) {
                badValue(index).ifPresent(faults::add);
                continue;
            }
            Optional<TextFault> fault =
                    isNewMistake(index, unreported) ? Optional.of(messages.unexpected(index, index)) : Optional.empty();
            if (fitsWithoutDebris(index)) {
                continue;
            }
            if (fault.isPresent()) {
                faults.add(fault.get());
                unreported = 0;
            } else {
                unreported++;
            }
            restartAt(index + 1);
        }
        if (faults.size() < MOST_FAULTS && !run.isEmpty() && !recognizer.canEnd(state()) && run.size() >= CALM) {
            faults.add(messages.endsTooEarly());
        }
        return faults;
    }

    /** It follows tokens that are in order, or stands on a later line than a mistake that was no longer than a slip. */
    private boolean isNewMistake(int index, int unreported) {
        return run.size() >= CALM || (unreported <= 1 && hasLineBreak(words.get(runStart - 1), words.get(index)));
    }

    /**
     * The tokens just after a failure may be part of it, like the second half of {@code =>}, and so may a few up to the
     * end of its line. This reads again without them.
     */
    private boolean fitsWithoutDebris(int index) {
        int nextLine = runStart;
        while (nextLine <= index
                && nextLine < runStart + CALM
                && !hasLineBreak(words.get(nextLine - 1), words.get(nextLine))) {
            nextLine++;
        }
        int start = Math.max(
                nextLine <= index && nextLine < runStart + CALM ? nextLine : runStart,
                run.size() >= CALM ? runStart + DEBRIS : runStart);
        if (start == runStart) {
            return false;
        }
        restartAt(start);
        return IntStream.rangeClosed(start, index).allMatch(this::take);
    }

    private boolean hasLineBreak(Word from, Word to) {
        return text.substring(from.offset(), to.offset()).chars().anyMatch(each -> each == '\n' || each == '\r');
    }

    private void restartAt(int index) {
        run.clear();
        runStart = index;
    }

    private State state() {
        return run.isEmpty() ? recognizer.anywhere() : run.get(run.size() - 1);
    }

    private boolean take(int index) {
        State next = recognizer.after(state(), terminals.get(index));
        return !next.readings.isEmpty() && run.add(next);
    }

    /** A number or a quoted name that has no value. A quoted text that may be a path has no escapes to be wrong. */
    private Optional<TextFault> badValue(int index) {
        Word word = words.get(index);
        try {
            if (terminals.get(index).equals("RULE_NUMBER")) {
                RdtValueConverters.readNumber(word.text());
            } else if (terminals.get(index).equals("RULE_STRING")
                    && state().readings.stream()
                            .allMatch(reading -> GrammarUtil.containingRule(reading.element())
                                    .getName()
                                    .equals("Name"))) {
                Quoting.read(word.text());
            }
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(new TextFault(
                    Code.SYNTAX,
                    String.valueOf(e.getMessage()),
                    word.offset(),
                    word.text().length()));
        }
    }

    private List<String> expectedAfter(int index) {
        return index < runStart
                ? List.of()
                : Expectations.afterAny(
                        run.get(index - runStart).readings.stream()
                                .map(SubstringRecognizer.Reading::path)
                                .toList(),
                        grammar);
    }
}
