package dev.redoubt.design.text;

import dev.redoubt.dsl.ide.Edit;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.navigation.ElementLabels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A place for a value in a statement, such as a processor's {@code failure rate}. Slots are read from the grammar, so
 * a new option can be edited in diagrams without more ado.
 *
 * @param label its keywords, or else the name of its feature
 * @param grammar the stretch of the statement's rule
 */
public record Slot(String label, Form form, boolean inBlock, List<AbstractElement> grammar) {
    public static final String NAME = "name";
    public static final String COUNT = "count";
    public static final String YES = "yes";

    /** How a slot is written. */
    public enum Form {
        /** A value that must be there, without keywords of its own. */
        BARE,
        /** Keywords and a value that must be there. */
        REQUIRED,
        /** Keywords and a value that may be left out. */
        OPTION,
        /** Keywords alone, which may be left out. */
        FLAG,
        /** The size of an array. */
        BRACKETS
    }

    /** The slots of an element, in the grammar's order. */
    public static List<Slot> of(EObject element) {
        List<Slot> slots = new ArrayList<>();
        collect(sequence(element), slots);
        return slots;
    }

    /** The pieces of an element's rule. Of forms that exclude each other, such as 'of' and 'for', those of its own. */
    private static List<AbstractElement> sequence(EObject element) {
        AbstractRule rule = GrammarUtil.findRuleForName(
                GrammarUtil.getGrammar(NodeModelUtils.getNode(element).getGrammarElement()),
                element.eClass().getName());
        List<AbstractElement> pieces = new ArrayList<>();
        for (AbstractElement piece : rule != null && rule.getAlternatives() instanceof Group whole
                ? whole.getElements()
                : List.<AbstractElement>of()) {
            pieces.addAll(
                    piece instanceof Alternatives forms && forms.getCardinality() == null
                            ? writtenForm(forms, element).orElse(List.of(piece))
                            : List.of(piece));
        }
        return pieces;
    }

    private static Optional<List<AbstractElement>> writtenForm(Alternatives forms, EObject element) {
        return forms.getElements().stream()
                .filter(form -> form instanceof Group group
                        && isWord(group.getElements().get(0))
                        && Tokens.parts(element).stream()
                                .anyMatch(part -> EcoreUtil.isAncestor(form, part.getGrammarElement())))
                .<List<AbstractElement>>map(form -> ((Group) form).getElements())
                .findFirst();
    }

    public static Optional<Slot> named(EObject element, String label) {
        return of(element).stream().filter(slot -> slot.label.equals(label)).findFirst();
    }

    /** The slot that some of an element's text stands in. */
    static Optional<Slot> around(EObject element, int offset) {
        return of(element).stream()
                .filter(slot -> slot.clause(element)
                        .filter(span -> span.offset() <= offset && offset < span.end())
                        .isPresent())
                .findFirst();
    }

    public boolean isOptional() {
        return form != Form.BARE && form != Form.REQUIRED;
    }

    /** The value as it is written; empty if it is left out. */
    public String value(EObject element) {
        List<INode> nodes = nodes(element);
        return nodes.isEmpty() ? "" : form == Form.FLAG ? YES : Tokens.in(element, valueSpan(nodes));
    }

    /** Where the keywords and the value stand. */
    public Optional<Span> clause(EObject element) {
        List<INode> nodes = nodes(element);
        return nodes.isEmpty() ? Optional.empty() : Optional.of(span(nodes));
    }

    /** The edit that gives the slot another value, or none. */
    Edit edit(EObject element, String value) {
        Splices splices = new Splices(element);
        List<INode> nodes = nodes(element);
        if (value.isEmpty()) {
            return splices.erase(span(nodes));
        }
        if (!nodes.isEmpty()) {
            return splices.replace(valueSpan(nodes), value);
        }
        String clause = form == Form.FLAG ? label : label + " " + value;
        if (inBlock) {
            return splices.add(clause, null, false);
        }
        List<AbstractElement> sequence = sequence(element);
        int end = Tokens.parts(element).stream()
                .filter(part -> rank(sequence, part.getGrammarElement()) <= rank(sequence, grammar.get(0)))
                .mapToInt(INode::getEndOffset)
                .max()
                .orElseThrow();
        return Edit.insert(end, form == Form.BRACKETS ? "[" + value + "]" : " " + clause);
    }

    private Span valueSpan(List<INode> nodes) {
        int keywords = form == Form.BARE ? 0 : label.split(" ", -1).length;
        return span(nodes.subList(keywords, nodes.size() - (form == Form.BRACKETS ? 1 : 0)));
    }

    private List<INode> nodes(EObject element) {
        List<INode> nodes = new ArrayList<>();
        for (INode part : Tokens.parts(element)) {
            boolean own = grammar.stream().anyMatch(each -> EcoreUtil.isAncestor(each, part.getGrammarElement()));
            // An option that is given twice is an error; the first one is shown.
            if (!nodes.isEmpty()
                    && (!own || part.getGrammarElement().equals(nodes.get(0).getGrammarElement()))) {
                break;
            }
            if (own) {
                nodes.add(part);
            }
        }
        return nodes;
    }

    private static Span span(List<INode> nodes) {
        return Tokens.between(
                nodes.get(0).getOffset(), nodes.get(nodes.size() - 1).getEndOffset());
    }

    /** The position of a piece of grammar in the sequence of its rule. */
    private static int rank(List<AbstractElement> sequence, EObject piece) {
        return IntStream.range(0, sequence.size())
                .filter(index -> EcoreUtil.isAncestor(sequence.get(index), piece))
                .findFirst()
                .orElse(-1);
    }

    private static void collect(List<AbstractElement> sequence, List<Slot> slots) {
        boolean inBlock = false;
        int next = 0;
        while (next < sequence.size()) {
            int first = next++;
            AbstractElement piece = sequence.get(first);
            if (first > 0 && isWord(piece)) {
                next++;
                if (next < sequence.size() && startsWith(sequence.get(next), ",")) {
                    next++;
                }
                slots.add(new Slot(((Keyword) piece).getValue(), Form.REQUIRED, false, sequence.subList(first, next)));
            } else if (piece instanceof Keyword mark) {
                inBlock |= mark.getValue().equals("{");
            } else if (piece instanceof Assignment value && value.getOperator().equals("=")) {
                slots.add(new Slot(ElementLabels.words(value.getFeature()), Form.BARE, false, List.of(piece)));
            } else if (startsWith(piece, "[")) {
                slots.add(new Slot(COUNT, Form.BRACKETS, false, List.of(piece)));
            } else if (startsWith(piece, "{")) {
                collect(((Group) piece).getElements(), slots);
            } else if (GrammarUtil.isOptionalCardinality(piece)) {
                for (AbstractElement option : piece instanceof Alternatives any ? any.getElements() : List.of(piece)) {
                    option(option, inBlock).ifPresent(slots::add);
                }
            }
        }
    }

    private static Optional<Slot> option(AbstractElement piece, boolean inBlock) {
        if (!(piece instanceof Group group)) {
            return Optional.empty();
        }
        List<AbstractElement> words = group.getElements().stream()
                .map(each -> each instanceof Assignment flag && GrammarUtil.isBooleanAssignment(flag)
                        ? flag.getTerminal()
                        : each)
                .takeWhile(Slot::isWord)
                .toList();
        String label = words.stream().map(word -> ((Keyword) word).getValue()).collect(Collectors.joining(" "));
        Form form = words.size() == group.getElements().size() ? Form.FLAG : Form.OPTION;
        return words.isEmpty() ? Optional.empty() : Optional.of(new Slot(label, form, inBlock, List.of(group)));
    }

    private static boolean isWord(AbstractElement piece) {
        return piece instanceof Keyword keyword
                && Character.isLetter(keyword.getValue().charAt(0));
    }

    private static boolean startsWith(AbstractElement piece, String mark) {
        return piece instanceof Group group
                && group.getElements().get(0) instanceof Keyword keyword
                && keyword.getValue().equals(mark);
    }
}
