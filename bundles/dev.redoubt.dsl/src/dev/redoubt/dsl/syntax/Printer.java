package dev.redoubt.dsl.syntax;

import dev.redoubt.core.format.Printable;
import dev.redoubt.dsl.Language;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Junction;
import dev.redoubt.model.Need;
import dev.redoubt.model.ProviderSelection;
import dev.redoubt.model.Quorum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.conversion.IValueConverterService;

/**
 * Writes an element by following its rule in the grammar, and taking each part for which it has values. Xtext's own
 * serializer fails on the rules that take a parameter, and writes a list by repeating its option.
 */
public final class Printer {
    private final Map<EClassifier, ParserRule> rules = new HashMap<>();
    private final IValueConverterService converters = Language.injector().getInstance(IValueConverterService.class);
    private final BiFunction<EObject, String, RuntimeException> faults;

    /** A fault is made of an element that the language cannot state, and the reason. */
    public Printer(BiFunction<EObject, String, RuntimeException> faults) {
        this.faults = faults;
        GrammarUtil.allParserRules(
                        Language.injector().getInstance(IGrammarAccess.class).getGrammar())
                .stream()
                .filter(rule -> !GrammarUtil.containedAssignments(rule).isEmpty())
                .forEach(rule -> rules.putIfAbsent(rule.getType().getClassifier(), rule));
    }

    /** An element's text, for the formatter to lay out. It throws a fault if the rule cannot take all its values. */
    public String print(EObject element) {
        if (element instanceof Expression expression) {
            return ExpressionText.of(expression);
        }
        if (element instanceof Junction junction) {
            return Stream.of(junction.getLeft(), junction.getRight())
                    .map(this::operand)
                    .collect(Collectors.joining(" " + junction.getOperator().getLiteral() + " "));
        }
        if (element instanceof Quorum quorum) {
            return (quorum.getCount() == null ? quorum.getKind().getLiteral() : ExpressionText.of(quorum.getCount()))
                    + " of " + quorum.getMembers().stream().map(this::operand).collect(Collectors.joining(", "));
        }
        Line line = new Line(element);
        String kind = "this " + element.eClass().getName();
        if (!line.take(Objects.requireNonNull(rules.get(element.eClass())).getAlternatives())) {
            throw faults.apply(element, kind + " has no " + line.missing);
        }
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (line.used.getOrDefault(feature, 0) < values(element, feature).size()) {
                throw faults.apply(
                        element,
                        kind + " cannot have '" + feature.getName() + "' with the other features that it has or lacks");
            }
        }
        return String.join(" ", line.tokens);
    }

    private String operand(Need need) {
        return need instanceof ProviderSelection ? print(need) : "(" + print(need) + ")";
    }

    /** A documentation comment and its line end. The lines may come from any file, and cannot end it early. */
    public static String comment(List<String> lines) {
        List<String> safe = lines.stream()
                .map(line -> Printable.of(line).replace("*/", "* /"))
                .toList();
        if (safe.size() < 2) {
            return safe.isEmpty() ? "" : "/** " + safe.get(0) + " */\n";
        }
        return "/**\n * " + String.join("\n * ", safe) + "\n */\n";
    }

    /** The values of a feature, be there none, one or many. */
    public static List<?> values(EObject element, EStructuralFeature feature) {
        if (!element.eIsSet(feature)) {
            return List.of();
        }
        return feature.isMany() ? (List<?>) element.eGet(feature) : List.of(element.eGet(feature));
    }

    /** The tokens of one element so far, and how many values of each feature they hold. */
    private final class Line {
        private final EObject element;
        private final List<String> tokens = new ArrayList<>();
        private Map<EStructuralFeature, Integer> used = new HashMap<>();
        private String missing = "";
        private int afterStatement = -1;

        Line(EObject element) {
            this.element = element;
        }

        /**
         * Writes a part of the rule as often as it has values for. If it fails, the caller takes back what it wrote.
         */
        boolean take(AbstractElement part) {
            if (!GrammarUtil.isOptionalCardinality(part) && !once(part)) {
                return false;
            }
            boolean more = part.getCardinality() != null;
            while (more) {
                more = attempt(() -> once(part), true) && GrammarUtil.isMultipleCardinality(part);
            }
            return true;
        }

        private boolean once(AbstractElement part) {
            if (part instanceof Keyword keyword) {
                return tokens.add(keyword.getValue());
            }
            if (part instanceof Group group) {
                return group.getElements().stream().allMatch(this::take);
            }
            if (part instanceof Alternatives choices) {
                return choices.getElements().stream().anyMatch(choice -> attempt(() -> take(choice), true))
                        || choices.getElements().stream().anyMatch(choice -> attempt(() -> take(choice), false));
            }
            Assignment assignment = (Assignment) part;
            EStructuralFeature feature = element.eClass().getEStructuralFeature(assignment.getFeature());
            List<?> values = values(element, feature);
            int next = used.getOrDefault(feature, 0);
            if (next < values.size()) {
                // The formatter keeps a blank line between one kind of statement and the next, such as tasks and flows.
                boolean statements = feature.isMany() && feature instanceof EReference list && list.isContainment();
                boolean apart = statements && next == 0 && afterStatement == tokens.size();
                used.put(feature, next + 1);
                tokens.add((apart ? "\n\n" : "") + token(assignment.getTerminal(), values.get(next)));
                afterStatement = statements ? tokens.size() : -1;
                return true;
            }
            missing = feature.getName();
            // A choice that is at its default counts as not set, but the rule may still need its word.
            return feature instanceof EAttribute
                    && assignment.getTerminal() instanceof RuleCall call
                    && call.getRule() instanceof EnumRule
                    && !feature.isMany()
                    && !feature.isUnsettable()
                    && tokens.add(token(call, element.eGet(feature)));
        }

        /** Keeps what a step writes only if it succeeds and, where that is asked, uses some value. */
        private boolean attempt(BooleanSupplier step, boolean mustUse) {
            int length = tokens.size();
            Map<EStructuralFeature, Integer> before = new HashMap<>(used);
            if (step.getAsBoolean() && !(mustUse && used.equals(before))) {
                return true;
            }
            tokens.subList(length, tokens.size()).clear();
            used = before;
            return false;
        }

        private String token(AbstractElement terminal, Object value) {
            if (!(terminal instanceof RuleCall call)) {
                return terminal instanceof Keyword flag ? flag.getValue() : ExpressionText.nameOf((EObject) value);
            }
            if (value instanceof EObject child) {
                return print(child);
            }
            return value instanceof String text
                    ? converters.toString(text, call.getRule().getName())
                    : value.toString();
        }
    }
}
