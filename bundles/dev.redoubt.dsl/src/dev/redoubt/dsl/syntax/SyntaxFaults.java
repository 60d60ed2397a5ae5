package dev.redoubt.dsl.syntax;

import dev.redoubt.model.check.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;

/**
 * The syntax errors of a text. Only the first is the parser's, since its others mostly come from its attempt to
 * recover; {@link LaterFaults} finds the rest.
 */
public final class SyntaxFaults {
    private SyntaxFaults() {}

    /** The first error, if there is one. */
    public static Optional<TextFault> first(IParseResult result, String text) {
        INode first = firstError(result).orElse(null);
        if (first == null) {
            return result.getRootASTElement() == null ? Optional.of(noModel()) : Optional.empty();
        }
        SyntaxErrorMessage message = first.getSyntaxErrorMessage();
        if (SyntaxErrorOffsets.BAD_VALUE.equals(message.getIssueCode())) {
            return Optional.of(new TextFault(Code.SYNTAX, message.getMessage(), first.getOffset(), first.getLength()));
        }
        return Optional.of(unexpectedAt(offset(first), result, text));
    }

    /** The first error and those after it, in order. A text that is empty or passes a limit has only the one. */
    public static List<TextFault> startingWith(TextFault first, IParseResult result, String text) {
        List<TextFault> faults = new ArrayList<>(List.of(first));
        if (first.code() == Code.SYNTAX) {
            int stopped = firstError(result).map(SyntaxFaults::offset).orElse(0);
            faults.addAll(LaterFaults.after(Math.max(stopped, first.offset()), grammarOf(result), text));
        }
        return List.copyOf(faults);
    }

    private static Optional<INode> firstError(IParseResult result) {
        INode first = null;
        for (INode error : result.getSyntaxErrors()) {
            if (first == null || offset(error) < offset(first)) {
                first = error;
            }
        }
        return Optional.ofNullable(first);
    }

    private static int offset(INode error) {
        String[] data = error.getSyntaxErrorMessage().getIssueData();
        return data == null ? error.getOffset() : Integer.parseInt(data[0]);
    }

    private static TextFault noModel() {
        return new TextFault(Code.EMPTY, "the file holds no model; one starts with 'model' and a name", 0, 0);
    }

    private static Grammar grammarOf(IParseResult result) {
        return GrammarUtil.getGrammar(result.getRootNode().getGrammarElement());
    }

    private static TextFault unexpectedAt(int offset, IParseResult result, String text) {
        List<ILeafNode> leaves = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        for (ILeafNode leaf : result.getRootNode().getLeafNodes()) {
            // What the lexer cannot read is hidden too, but belongs to no rule.
            if ((!leaf.isHidden() || leaf.getGrammarElement() == null) && leaf.getTotalLength() > 0) {
                leaves.add(leaf);
                words.add(new Word(leaf.getText(), leaf.getTotalOffset()));
            }
        }
        if (words.isEmpty()) {
            return noModel();
        }
        SyntaxMessages messages = new SyntaxMessages(grammarOf(result), text, words, index -> {
            List<String> expected = Expectations.after(leaves.get(index));
            return expected.isEmpty()
                    ? LaterFaults.expectedAfter(words.get(index).offset(), grammarOf(result), text)
                    : expected;
        });
        int stopped = messages.indexAt(offset);
        return stopped == words.size()
                ? messages.endsTooEarly()
                : messages.unexpected(stopped, messages.pastUnit(stopped));
    }
}
