package dev.redoubt.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Where a grammar uses each terminal and each rule, and what its elements can start with. Terminals have the names that
 * the generated parser gives them: {@code 'task'} or {@code RULE_ID}.
 */
final class GrammarIndex {
    private final AbstractRule entry;
    private final Map<String, List<AbstractElement>> uses = new HashMap<>();
    private final Map<AbstractRule, List<RuleCall>> calls = new HashMap<>();
    private final Map<AbstractElement, Start> starts = new HashMap<>();

    private record Start(Set<String> terminals, boolean canBeEmpty) {}

    GrammarIndex(Grammar grammar) {
        entry = grammar.getRules().get(0);
        for (AbstractRule rule : grammar.getRules()) {
            if (rule instanceof TerminalRule) {
                continue;
            }
            for (AbstractElement element : EcoreUtil2.getAllContentsOfType(rule, AbstractElement.class)) {
                terminalOf(element)
                        .ifPresent(terminal -> uses.computeIfAbsent(terminal, unused -> new ArrayList<>())
                                .add(element));
                if (element instanceof RuleCall call) {
                    calls.computeIfAbsent(call.getRule(), unused -> new ArrayList<>())
                            .add(call);
                }
            }
        }
    }

    /** The terminal that an element stands for, unless it has parts. */
    static Optional<String> terminalOf(AbstractElement element) {
        if (element instanceof Keyword keyword) {
            return Optional.of("'" + keyword.getValue() + "'");
        }
        return element instanceof RuleCall call && call.getRule() instanceof TerminalRule rule
                ? Optional.of("RULE_" + rule.getName())
                : Optional.empty();
    }

    static List<AbstractElement> partsOf(AbstractElement element) {
        return element instanceof RuleCall call
                ? List.of(call.getRule().getAlternatives())
                : EcoreUtil2.typeSelect(element.eContents(), AbstractElement.class);
    }

    boolean isEntry(AbstractRule rule) {
        return entry.equals(rule);
    }

    List<AbstractElement> elementsOf(String terminal) {
        return uses.getOrDefault(terminal, List.of());
    }

    List<RuleCall> callsOf(AbstractRule rule) {
        return calls.getOrDefault(rule, List.of());
    }

    Set<String> firstOf(AbstractElement element) {
        return start(element).terminals();
    }

    boolean canBeEmpty(AbstractElement element) {
        return start(element).canBeEmpty() || GrammarUtil.isOptionalCardinality(element);
    }

    private Start start(AbstractElement element) {
        Start start = starts.get(element);
        if (start == null) {
            start = terminalOf(element)
                    .map(terminal -> new Start(Set.of(terminal), false))
                    .orElseGet(() -> startOfParts(element));
            starts.put(element, start);
        }
        return start;
    }

    /** This ends, since Xtext allows no left recursion. */
    private Start startOfParts(AbstractElement element) {
        List<AbstractElement> parts = partsOf(element);
        if (parts.size() == 1) {
            return new Start(firstOf(parts.get(0)), canBeEmpty(parts.get(0)));
        }
        boolean sequence = element instanceof Group;
        boolean empty = sequence || element instanceof Action;
        Set<String> terminals = new HashSet<>();
        for (AbstractElement part : parts) {
            terminals.addAll(firstOf(part));
            if (sequence && !canBeEmpty(part)) {
                return new Start(terminals, false);
            }
            empty |= canBeEmpty(part);
        }
        return new Start(terminals, empty);
    }
}
