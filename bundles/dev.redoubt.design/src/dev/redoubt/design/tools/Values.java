package dev.redoubt.design.tools;

import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Refusal;
import dev.redoubt.design.text.Slot;
import dev.redoubt.design.text.Tokens;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Redundancy;
import dev.redoubt.model.Repeatable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;

/** Edits what figures say, in place or as properties, and deletes them. */
public final class Values {
    private static final Pattern ARRAY = Pattern.compile("(.+?)\\s*\\[([^\\[\\]]*)]");

    private final Drawing drawing;
    private final EditTransaction draft;

    public Values(Drawing drawing, EditTransaction draft) {
        this.drawing = drawing;
        this.draft = draft;
    }

    /** What the user starts from when editing a label. */
    public static String input(Figure figure) {
        EObject element = figure.element();
        return switch (figure.kind()) {
            case OPTION, VOTE, ACCEPTANCE -> property(element, figure.name());
            case PHASE -> Tokens.of(((Redundancy) element).getPhases().get(figure.index()));
            case FLOW -> property(element, "size");
            case EXPOSURE -> property(element, "probability");
            case STATEMENT, CELL -> figure.label();
            default ->
                element instanceof Repeatable array && array.getCount() != null
                        ? array.getName() + "[" + Tokens.of(array.getCount()) + "]"
                        : property(element, Slot.NAME);
        };
    }

    /** The value of a slot, as the Properties view shows it. */
    public static String property(EObject element, String slot) {
        return slot.equals(Slot.NAME) && element instanceof NamedElement named
                ? named.getName()
                : Slot.named(element, slot).map(found -> found.value(element)).orElse("");
    }

    public void setProperty(EObject element, String slot, String value) {
        if (slot.equals(Slot.NAME)) {
            draft.rename((NamedElement) element, unquoted(value.strip()));
        } else {
            draft.set(element, slot, value);
        }
    }

    /** Takes what the user typed over a label. */
    public void edit(Figure figure, String typed) {
        EObject element = figure.element();
        String text = typed.strip();
        if (text.equals(input(figure))) {
            return;
        }
        switch (figure.kind()) {
            case OPTION, VOTE, ACCEPTANCE -> draft.set(element, figure.name(), withoutLabel(text, figure.name()));
            case PHASE -> setPhase(figure, text);
            case FLOW -> draft.set(element, "size", text);
            case EXPOSURE -> draft.set(element, "probability", text);
            case STATEMENT -> draft.restate(element, text);
            case CELL -> new Times(drawing, draft).set(figure, text);
            default -> {
                // A name alone leaves the size of an array as it is; empty brackets take it away.
                Matcher array = ARRAY.matcher(text);
                boolean sized = element instanceof Repeatable && array.matches();
                if (sized) {
                    draft.set(element, Slot.COUNT, array.group(2));
                }
                setProperty(element, Slot.NAME, sized ? array.group(1) : text);
            }
        }
    }

    public void delete(Figure figure) {
        switch (figure.kind()) {
            case OPTION, VOTE, ACCEPTANCE -> draft.set(figure.element(), figure.name(), "");
            case PHASE -> setPhase(figure, "");
            case PROCESS -> new Processes(drawing, draft).remove(figure);
            case REPLICA, NOTICE -> throw new Refusal("This is not part of the model.");
            default -> {
                if (figure.isEdge()) {
                    new Connections(drawing, draft).disconnect(figure);
                } else if (figure.kind() == Kind.BEHAVIOUR && figure.element() instanceof DistributedProgram) {
                    throw new Refusal("This box is the whole program. Delete that in the text.");
                } else {
                    draft.remove(figure.element());
                }
            }
        }
    }

    private void setPhase(Figure phase, String replicas) {
        Redundancy redundancy = (Redundancy) phase.element();
        if (replicas.isEmpty() && redundancy.getPhases().size() > 1) {
            draft.drop(redundancy.getPhases().get(phase.index()));
            return;
        }
        List<String> phases =
                new ArrayList<>(redundancy.getPhases().stream().map(Tokens::of).toList());
        phases.set(phase.index(), replicas);

        draft.set(redundancy, "replicas", String.join(" then ", phases));
    }

    /** A row shows its keywords, so users may well type them too. */
    private static String withoutLabel(String text, String label) {
        return text.matches(Pattern.quote(label) + "\\s+[\\w{(.].*") ? text.substring(label.length()) : text;
    }

    private static String unquoted(String name) {
        String inner = name.length() < 2 ? name : name.substring(1, name.length() - 1);
        return name.equals('"' + inner + '"') && !inner.contains("\"") ? inner : name;
    }
}
