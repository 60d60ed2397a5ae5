package dev.redoubt.dsl.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

/** Records where the parser stopped, for {@link SyntaxFaults} to explain; the node with the error can lie elsewhere. */
public class SyntaxErrorOffsets implements ISyntaxErrorMessageProvider {
    static final String UNEXPECTED = "unexpected";
    static final String BAD_VALUE = "bad-value";

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException fault = context.getRecognitionException();
        if (fault == null || fault.token == null) {
            return new SyntaxErrorMessage(context.getDefaultMessage(), UNEXPECTED);
        }
        int offset = fault.token instanceof CommonToken token && token.getType() != Token.EOF
                ? token.getStartIndex()
                : Integer.MAX_VALUE;
        return new SyntaxErrorMessage(context.getDefaultMessage(), UNEXPECTED, new String[] {Integer.toString(offset)});
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
        return new SyntaxErrorMessage(context.getDefaultMessage(), BAD_VALUE);
    }
}
