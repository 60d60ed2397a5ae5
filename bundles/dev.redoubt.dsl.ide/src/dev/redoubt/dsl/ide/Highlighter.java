package dev.redoubt.dsl.ide;

import dev.redoubt.core.units.Units;
import dev.redoubt.dsl.parser.antlr.internal.InternalRdtLexer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/**
 * Classifies the tokens of a text with the lexer alone, so that colours keep up with typing and survive errors.
 * Keywords can be names; the grammar says which tokens must be followed by a name or a value, and a word there is a
 * name.
 */
public final class Highlighter {
    private static final Set<String> SIGNS_BEFORE_OPERAND =
            Set.of("=", ":=", "->", ",", ":", ".", "(", "[", "+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "!=");
    private static final Set<String> SIGNS_AFTER_NAME = Set.of(":", ".");
    private static final Set<String> KEYWORDS = new HashSet<>();
    private static final Set<String> TAKE_OPERAND = new HashSet<>(Set.of("and", "or", "not"));

    static {
        for (Keyword keyword : GrammarUtil.containedKeywords(
                Workspace.service(IGrammarAccess.class).getGrammar())) {
            if (Character.isLetter(keyword.getValue().charAt(0))
                    && (isSyntax(keyword) || isFeature(GrammarUtil.containingRule(keyword)))) {
                KEYWORDS.add(keyword.getValue());
            }
        }
        TAKE_OPERAND.addAll(wordsBeforeOperands());
    }

    private Highlighter() {}

    /** What a token is. Names and punctuation have no style. */
    public enum Style {
        KEYWORD,
        NUMBER,
        UNIT,
        STRING,
        COMMENT,
        DOCUMENTATION
    }

    /** A token with a style. */
    public record Styled(Span span, Style style) {}

    /** The styled tokens, in order. */
    public static List<Styled> of(String text) {
        List<Styled> styled = new ArrayList<>();
        InternalRdtLexer lexer = new InternalRdtLexer(new ANTLRStringStream(text));
        boolean operandDue = false;
        boolean unitDue = false;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            String word = token.getText();
            Span span = new Span(((CommonToken) token).getStartIndex(), word.length());
            if (word.startsWith("/*") || word.startsWith("//")) {
                styled.add(new Styled(span, word.startsWith("/**") ? Style.DOCUMENTATION : Style.COMMENT));
                continue;
            }
            if (token.getType() == InternalRdtLexer.RULE_WS) {
                continue;
            }
            boolean number = token.getType() == InternalRdtLexer.RULE_NUMBER;
            boolean unit = unitDue && Units.symbols().contains(word);
            boolean keyword = !unit
                    && KEYWORDS.contains(word)
                    && (!operandDue || word.equals("not"))
                    && !(span.end() < text.length()
                            && SIGNS_AFTER_NAME.contains(text.substring(span.end(), span.end() + 1)));
            if (number || unit || keyword || word.startsWith("\"")) {
                styled.add(new Styled(
                        span, number ? Style.NUMBER : unit ? Style.UNIT : keyword ? Style.KEYWORD : Style.STRING));
            }
            operandDue = SIGNS_BEFORE_OPERAND.contains(word) || (keyword && TAKE_OPERAND.contains(word));
            unitDue = number || unit || (unitDue && word.equals("/"));
        }
        return styled;
    }

    /** Whether a keyword is part of the syntax here, rather than listed as a possible name or unit. */
    public static boolean isSyntax(Keyword keyword) {
        var rule = GrammarUtil.containingRule(keyword);
        return rule instanceof EnumRule || GrammarUtil.isEObjectRule(rule);
    }

    /** Whether a rule holds the phrases that follow 'ignore'. */
    private static boolean isFeature(AbstractRule rule) {
        return rule.getName().startsWith("Feature");
    }

    private static Set<String> wordsBeforeOperands() {
        Set<String> words = new HashSet<>();
        for (var rule : GrammarUtil.allParserRules(
                Workspace.service(IGrammarAccess.class).getGrammar())) {
            rule.eAllContents().forEachRemaining(part -> {
                if (part instanceof Group group) {
                    for (int i = 1; i < group.getElements().size(); i++) {
                        if (startsWithOperand(group.getElements().get(i))) {
                            words.addAll(wordsOf(group.getElements().get(i - 1)));
                        }
                    }
                }
            });
        }
        return words;
    }

    private static boolean startsWithOperand(AbstractElement element) {
        if (GrammarUtil.isOptionalCardinality(element)) {
            return false;
        }
        if (element instanceof Alternatives alternatives) {
            return alternatives.getElements().stream().anyMatch(Highlighter::startsWithOperand);
        }
        return element instanceof Assignment assignment
                && !(assignment.getTerminal() instanceof Keyword)
                && !(assignment.getTerminal() instanceof RuleCall call
                        && (call.getRule() instanceof EnumRule || isFeature(call.getRule())));
    }

    /** The keyword that an element is, or those of the enumeration that it assigns. */
    private static Set<String> wordsOf(AbstractElement element) {
        EObject source = element instanceof Assignment assignment
                        && assignment.getTerminal() instanceof RuleCall call
                        && call.getRule() instanceof EnumRule rule
                ? rule
                : element;
        if (source instanceof EnumRule) {
            return GrammarUtil.containedKeywords(source).stream()
                    .map(Keyword::getValue)
                    .collect(Collectors.toSet());
        }
        return source instanceof Keyword keyword ? Set.of(keyword.getValue()) : Set.of();
    }
}
