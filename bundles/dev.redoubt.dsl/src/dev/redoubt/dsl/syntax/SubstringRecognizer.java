package dev.redoubt.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether tokens could stand together somewhere in a model, whatever comes before them. It follows all readings
 * of the grammar at once, and keeps the sets of readings as the states of an automaton, so that most tokens cost one
 * look-up. It ignores syntactic predicates, and so accepts all that the parser does and a little more.
 */
final class SubstringRecognizer {
    private final GrammarIndex grammar;
    private final Map<Set<Reading>, State> states = new HashMap<>();
    private final Map<List<Object>, Call> calls = new HashMap<>();
    private final Call unknown = new Call(null, null, RuleArguments.UNKNOWN);
    private final State anywhere = new State(Set.of());
    private long steps;

    /** A rule that is being read. Calls are shared, so equal ones are the same object. */
    static final class Call {
        /** Null for the outermost rule that is known, which any of its callers may have called. */
        final @Nullable RuleCall site;

        final @Nullable Call caller;
        private final RuleArguments arguments;

        private Call(@Nullable RuleCall site, @Nullable Call caller, RuleArguments arguments) {
            this.site = site;
            this.caller = caller;
            this.arguments = arguments;
        }
    }

    /** One way to read the tokens so far: the element that took the last of them, within its calls. */
    record Reading(AbstractElement element, Call call) {
        /** The element, then the calls that led to it, innermost first. */
        List<AbstractElement> path() {
            List<AbstractElement> path = new ArrayList<>(List.of(element));
            for (Call each = call; each != null && each.site != null; each = each.caller) {
                path.add(each.site);
            }
            return path;
        }
    }

    /** All the ways to read the tokens so far. */
    static final class State {
        final Set<Reading> readings;
        private final Map<String, State> next = new HashMap<>();

        private State(Set<Reading> readings) {
            this.readings = readings;
        }
    }

    SubstringRecognizer(GrammarIndex grammar) {
        this.grammar = grammar;
    }

    /** The state before any token. */
    State anywhere() {
        return anywhere;
    }

    /** The state after one more token, which has no readings if the token cannot stand there. */
    State after(State state, String terminal) {
        return state.next.computeIfAbsent(terminal, unused -> {
            Step step = new Step(terminal);
            if (state.equals(anywhere)) {
                grammar.elementsOf(terminal).forEach(element -> step.found.add(new Reading(element, unknown)));
            } else {
                state.readings.forEach(reading -> step.leave(reading.element(), reading.call()));
            }
            return states.computeIfAbsent(step.found, State::new);
        });
    }

    /** Whether a model can end here. */
    boolean canEnd(State state) {
        Step step = new Step("");
        state.readings.forEach(reading -> step.leave(reading.element(), reading.call()));
        return step.ended || state.equals(anywhere);
    }

    /** A measure of the time and the memory that have been spent. */
    long steps() {
        return steps;
    }

    /** The search for the elements that can take one token. */
    private final class Step {
        private final String terminal;
        private final Set<Reading> found = new LinkedHashSet<>();
        private final Set<Reading> left = new HashSet<>();
        private boolean ended;

        Step(String terminal) {
            this.terminal = terminal;
        }

        /** Goes on from the end of an element. */
        void leave(AbstractElement element, Call call) {
            steps++;
            if (!left.add(new Reading(element, call))) {
                return;
            }
            if (GrammarUtil.isMultipleCardinality(element)) {
                enter(element, call);
            }
            if (element.eContainer() instanceof Group group) {
                List<AbstractElement> parts = group.getElements();
                if (!enterAll(parts.subList(parts.indexOf(element) + 1, parts.size()), call)) {
                    return;
                }
            }
            if (element.eContainer() instanceof AbstractElement outer) {
                leave(outer, call);
            } else if (call.site != null && call.caller != null) {
                leave(call.site, call.caller);
            } else {
                AbstractRule rule = GrammarUtil.containingRule(element);
                ended |= grammar.isEntry(rule);
                grammar.callsOf(rule).forEach(site -> leave(site, unknown));
            }
        }

        /** Enters the elements of a sequence up to the first that cannot be empty, and says whether all can be. */
        private boolean enterAll(List<AbstractElement> parts, Call call) {
            for (AbstractElement part : parts) {
                enter(part, call);
                if (!grammar.canBeEmpty(part)) {
                    return false;
                }
            }
            return true;
        }

        private void enter(AbstractElement element, Call call) {
            if (!grammar.firstOf(element).contains(terminal)) {
                return;
            }
            steps++;
            if (GrammarIndex.terminalOf(element).isPresent()) {
                found.add(new Reading(element, call));
            } else if (element instanceof RuleCall site) {
                enter(
                        site.getRule().getAlternatives(),
                        calls.computeIfAbsent(
                                List.of(site, call), unused -> new Call(site, call, call.arguments.passedBy(site))));
            } else if (element instanceof Group group) {
                if (call.arguments.allow(group)) {
                    enterAll(group.getElements(), call);
                }
            } else {
                GrammarIndex.partsOf(element).forEach(part -> enter(part, call));
            }
        }
    }
}
