package dev.redoubt.dsl.syntax;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;

/**
 * What the grammar allows after a token. Operators, units and indices are left out: they are rarely what is missing.
 */
final class Expectations {
    static final String END = "the end of the file";
    static final String VALUE = "a value";
    static final String NAME = "a name";

    private static final Map<String, String> DESCRIBED = Map.of(
            "Access",
            "a variable",
            "Name",
            NAME,
            "Path",
            "a file name in quotes",
            "RandomTime",
            "a time or a distribution",
            "TimeUnit",
            "a unit");

    private static final Set<String> VALUES =
            Set.of("Disjunction", "Conjunction", "Negation", "Sum", "Product", "Signed");

    private final Set<String> found = new LinkedHashSet<>();

    private Expectations() {}

    /** Keywords in single quotes, and descriptions of everything else, innermost construct first. */
    static List<String> after(INode token) {
        Expectations expectations = new Expectations();
        INode node = token;
        while (node.getParent() != null) {
            if (!(callSite(node) instanceof AbstractElement element) || !expectations.follow(element)) {
                return List.copyOf(expectations.found);
            }
            node = node.getParent();
        }
        expectations.found.add(END);
        return List.copyOf(expectations.found);
    }

    /**
     * The same for a token that can be read in several ways.
     *
     * @param paths each an element and the calls that led to it, innermost first, as far as they are known
     */
    static List<String> afterAny(List<List<AbstractElement>> paths, GrammarIndex grammar) {
        Expectations expectations = new Expectations();
        Set<AbstractRule> ended = new HashSet<>();
        for (List<AbstractElement> path : paths) {
            if (path.stream().allMatch(expectations::follow)) {
                expectations.followCallers(path.get(path.size() - 1), grammar, ended);
            }
        }
        return List.copyOf(expectations.found);
    }

    /** Collects what can follow the rule of an element, wherever that is called. */
    private void followCallers(AbstractElement element, GrammarIndex grammar, Set<AbstractRule> ended) {
        AbstractRule rule = GrammarUtil.containingRule(element);
        if (!ended.add(rule)) {
            return;
        }
        if (grammar.isEntry(rule)) {
            found.add(END);
        }
        for (RuleCall call : grammar.callsOf(rule)) {
            if (follow(call)) {
                followCallers(call, grammar, ended);
            }
        }
    }

    /** The node of an action wraps the node of the rule call in which it happened. */
    private static EObject callSite(INode node) {
        INode inner = node;
        while (inner.getGrammarElement() instanceof Action
                && inner instanceof ICompositeNode wrapper
                && wrapper.hasChildren()) {
            inner = wrapper.getFirstChild();
        }
        return inner.getGrammarElement();
    }

    /** Collects what can follow an element in its rule, and returns whether the rule can end there. */
    private boolean follow(AbstractElement element) {
        if (GrammarUtil.isMultipleCardinality(element)) {
            first(element);
        }
        if (element.eContainer() instanceof Group group) {
            List<AbstractElement> parts = group.getElements();
            if (!sequence(parts.subList(parts.indexOf(element) + 1, parts.size()))) {
                return false;
            }
        }
        return !(element.eContainer() instanceof AbstractElement outer) || follow(outer);
    }

    /** Collects what an element can start with, and returns whether it can be empty. */
    private boolean first(AbstractElement element) {
        boolean empty = false;
        if (element instanceof Keyword keyword) {
            if (!Set.of("[", "/", ".").contains(keyword.getValue())) {
                found.add("'" + keyword.getValue() + "'");
            }
        } else if (element instanceof RuleCall call) {
            empty = first(call);
        } else if (element instanceof Assignment assignment) {
            empty = first(assignment.getTerminal());
        } else if (element instanceof CrossReference reference) {
            empty = first(reference.getTerminal());
        } else if (element instanceof EnumLiteralDeclaration literal) {
            empty = first(literal.getLiteral());
        } else if (element instanceof Group group) {
            empty = sequence(group.getElements());
        } else if (element instanceof Alternatives alternatives) {
            for (AbstractElement alternative : alternatives.getElements()) {
                empty |= first(alternative);
            }
        } else {
            empty = element instanceof Action;
        }
        return empty || GrammarUtil.isOptionalCardinality(element);
    }

    private boolean first(RuleCall call) {
        String rule = call.getRule().getName();
        if (DESCRIBED.containsKey(rule) || VALUES.contains(rule)) {
            found.add(DESCRIBED.getOrDefault(rule, VALUE));
            return false;
        }
        return !rule.endsWith("Operator")
                && !rule.equals("Unit")
                && first(call.getRule().getAlternatives());
    }

    private boolean sequence(List<AbstractElement> parts) {
        for (AbstractElement part : parts) {
            if (!first(part)) {
                return false;
            }
        }
        return true;
    }
}
