package dev.redoubt.dsl.formatting;

import dev.redoubt.dsl.formatting.Gap.Kind;
import dev.redoubt.dsl.validation.TextChecks;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Application;
import dev.redoubt.model.Expression;
import dev.redoubt.model.FunctionCall;
import dev.redoubt.model.Model;
import dev.redoubt.model.Platform;
import dev.redoubt.model.UnaryOperation;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.jspecify.annotations.Nullable;

/** Decides the gap before each token, as the tokens are shown to it in order. */
final class Layout {
    private static final Set<String> TIGHT_BEFORE = Set.of(",", ":", "[", "]", ")", ".");
    private static final Set<String> TIGHT_AFTER = Set.of("[", "(", ".");

    private int depth;
    private @Nullable EObject declaration;
    private @Nullable EObject member;

    /**
     * The gap between two tokens.
     *
     * @param unwritten whether the text here is being generated, so that there is no author's choice to keep
     */
    Gap between(ISemanticRegion previous, ISemanticRegion next, boolean unwritten) {
        EObject owner = next.getSemanticElement();
        boolean opened = keyword(previous).equals("{") && isBlock(previous.getSemanticElement());
        depth += opened ? 1 : 0;
        if (keyword(next).equals("}")) {
            if (!isBlock(owner)) {
                return new Gap(Kind.SPACE, depth, depth + 1);
            }
            depth--;
            return new Gap(opened ? Kind.NONE : Kind.LINE, depth, depth + 1);
        }
        if (owner.eContainer() instanceof Model && !owner.equals(declaration)) {
            boolean apart =
                    declaration == null || isBlock(owner) || !owner.eClass().equals(declaration.eClass());
            declaration = owner;
            return new Gap(apart ? Kind.PARAGRAPH : Kind.STATEMENT, 0);
        }
        boolean newMember = isBlock(owner.eContainer()) && !(owner instanceof Expression) && !owner.equals(member);
        if (newMember) {
            boolean apart =
                    unwritten && member != null && !owner.eContainingFeature().equals(member.eContainingFeature());
            member = owner;
            return new Gap(opened ? Kind.LINE : apart ? Kind.PARAGRAPH : Kind.STATEMENT, depth);
        }
        if (owner instanceof Analysis
                && next.getGrammarElement() instanceof Keyword word
                && TextChecks.startsOption(word)) {
            return new Gap(opened ? Kind.LINE : Kind.STATEMENT, depth);
        }
        boolean opensBlock = keyword(next).equals("{") && isBlock(owner);
        return new Gap(isTight(previous, next) ? Kind.NONE : Kind.SPACE, opensBlock ? depth : depth + 1);
    }

    private static boolean isTight(ISemanticRegion previous, ISemanticRegion next) {
        boolean afterSign = previous.getSemanticElement() instanceof UnaryOperation
                && previous.getText().equals("-");
        boolean call = keyword(next).equals("(")
                && GrammarUtil.containingRule(next.getGrammarElement())
                        .getName()
                        .equals(FunctionCall.class.getSimpleName());
        return afterSign || call || TIGHT_BEFORE.contains(keyword(next)) || TIGHT_AFTER.contains(keyword(previous));
    }

    private static boolean isBlock(@Nullable EObject element) {
        return element instanceof Application || element instanceof Platform || element instanceof Analysis;
    }

    private static String keyword(ISemanticRegion token) {
        return token.getGrammarElement() instanceof Keyword keyword ? keyword.getValue() : "";
    }
}
