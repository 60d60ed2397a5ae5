package dev.redoubt.dsl.syntax;

import dev.redoubt.dsl.parser.antlr.internal.InternalRdtLexer;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Limits;
import java.util.Optional;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;

/** Refuses, before parsing, expressions so deep that the parser or whatever walks the model would run out of stack. */
public final class DepthGuard {
    private static final Set<String> OPERATORS =
            Set.of("+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "!=", "and", "or", "not");
    private static final Set<String> SEPARATORS = Set.of("{", "}", ",");
    static final Set<Integer> HIDDEN =
            Set.of(InternalRdtLexer.RULE_WS, InternalRdtLexer.RULE_ML_COMMENT, InternalRdtLexer.RULE_SL_COMMENT);

    private DepthGuard() {}

    /** The first place at which the text passes a limit. */
    public static Optional<TextFault> check(String text) {
        InternalRdtLexer lexer = new InternalRdtLexer(new ANTLRStringStream(text));
        int depth = 0;
        int braces = 0;
        int operators = 0;
        int plainTokens = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (HIDDEN.contains(token.getType())) {
                continue;
            }
            String word = token.getText();
            if (word.equals("(") || word.equals("[")) {
                depth++;
            } else if (word.equals(")") || word.equals("]")) {
                depth = Math.max(0, depth - 1);
            } else if (depth == 0 && SEPARATORS.contains(word)) {
                braces = word.equals("{") ? braces + 1 : Math.max(0, braces - (word.equals("}") ? 1 : 0));
                operators = 0;
            } else if (OPERATORS.contains(word)) {
                operators++;
                plainTokens = 0;
            } else if (depth == 0 && !word.equals(".") && ++plainTokens > 2) {
                operators = 0; // no operand is this long, so the expression has ended
            }
            boolean deep = Math.max(depth, braces) > Limits.NESTING;
            if (deep || operators > Limits.OPERATORS) {
                String message = deep
                        ? "brackets are nested deeper than the limit of " + Limits.NESTING
                        : "this expression has more operators than the limit of " + Limits.OPERATORS;
                return Optional.of(
                        new TextFault(Code.TOO_LARGE, message, ((CommonToken) token).getStartIndex(), word.length()));
            }
        }
        return Optional.empty();
    }
}
