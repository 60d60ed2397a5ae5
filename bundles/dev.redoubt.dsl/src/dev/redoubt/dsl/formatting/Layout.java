package dev.redoubt.dsl.formatting;

import dev.redoubt.dsl.formatting.Gap.Kind;
import dev.redoubt.dsl.validation.TextChecks;
import dev.redoubt.model.Aggregation;
import dev.redoubt.model.Declaration;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.DistributedTime;
import dev.redoubt.model.EventSet;
import dev.redoubt.model.Expression;
import dev.redoubt.model.FunctionCall;
import dev.redoubt.model.Model;
import dev.redoubt.model.Need;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.ProcessType;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.RandomChoice;
import dev.redoubt.model.Redundancy;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.TaskType;
import dev.redoubt.model.TimeSource;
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

    /** The rules in which a bracket opens the arguments of the name before it. */
    private static final Set<String> CALLS = Set.of(
            FunctionCall.class.getSimpleName(),
            Aggregation.class.getSimpleName(),
            DistributedProgram.class.getSimpleName(),
            DistributedTime.class.getSimpleName(),
            Redundancy.class.getSimpleName());

    private int depth;
    private @Nullable EObject declaration;
    private @Nullable EObject member;

    /** The gap between two tokens. */
    Gap between(ISemanticRegion previous, ISemanticRegion next) {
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
        boolean newMember = isBlock(owner.eContainer()) && !isValue(owner) && !owner.equals(member);
        if (newMember) {
            member = owner;
            return new Gap(opened ? Kind.LINE : Kind.STATEMENT, depth);
        }
        if (isBlock(owner) && next.getGrammarElement() instanceof Keyword word && TextChecks.startsOption(word)) {
            return new Gap(opened ? Kind.LINE : Kind.STATEMENT, depth);
        }
        boolean opensBlock = keyword(next).equals("{") && isBlock(owner);
        return new Gap(isTight(previous, next) ? Kind.NONE : Kind.SPACE, opensBlock ? depth : depth + 1);
    }

    private static boolean isTight(ISemanticRegion previous, ISemanticRegion next) {
        boolean afterSign = previous.getSemanticElement() instanceof UnaryOperation
                && previous.getText().equals("-");
        boolean call = keyword(next).equals("(")
                && CALLS.contains(
                        GrammarUtil.containingRule(next.getGrammarElement()).getName());
        return afterSign || call || TIGHT_BEFORE.contains(keyword(next)) || TIGHT_AFTER.contains(keyword(previous));
    }

    private static boolean isBlock(@Nullable EObject element) {
        return element instanceof TaskType
                || element instanceof ProcessType
                || element instanceof RandomChoice
                || (element instanceof Declaration
                        && !(element instanceof Parameter || element instanceof Requirement));
    }

    /** Whether an element is the value of an option, and so no statement of its own. */
    private static boolean isValue(EObject element) {
        return element instanceof PartSelection
                || element instanceof ProcessorSelection
                || element instanceof Need
                || element instanceof Expression
                || element instanceof TimeSource
                || element instanceof EventSet;
    }

    private static String keyword(ISemanticRegion token) {
        return token.getGrammarElement() instanceof Keyword keyword ? keyword.getValue() : "";
    }
}
