package dev.redoubt.design.tools;

import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Refusal;
import dev.redoubt.design.text.Slot;
import dev.redoubt.design.text.Tokens;
import dev.redoubt.dsl.ide.navigation.ElementLabels;
import dev.redoubt.model.Application;
import dev.redoubt.model.CompositePart;
import dev.redoubt.model.Link;
import dev.redoubt.model.Platform;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.RetryPart;
import dev.redoubt.model.Risk;
import dev.redoubt.model.RiskMember;
import dev.redoubt.model.WatchdogPart;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** Draws, moves and removes edges. */
public final class Connections {
    /** The edges that are an option of their target, whose value names their source. */
    private static final Map<Kind, String> OPTIONS = Map.of(
            Kind.PRONENESS, "faults", Kind.PROTECTION, "redundancy", Kind.VOTING, "voter", Kind.SWITCHING, "switch");

    private final Drawing drawing;
    private final EditTransaction draft;
    private final Selections selections;

    public Connections(Drawing drawing, EditTransaction draft) {
        this.drawing = drawing;
        this.draft = draft;
        selections = new Selections(drawing, draft);
    }

    public void connect(Kind kind, Figure from, Figure to) {
        checkApart(from, to);
        switch (kind) {
            case FLOW -> {
                Application application = (Application) from.element().eContainer();
                draft.add(application, application.getFlows(), "flow " + from.reference() + " -> " + to.reference());
            }
            case LINK ->
                new Creation(drawing, draft)
                        .link((Platform) from.element().eContainer(), "link", from.reference() + ", " + to.reference());
            case ATTACHMENT -> join(from, to, "");
            case EXPOSURE -> join(from, to, ": 1");
            case MEMBERSHIP -> {
                CompositePart scheme = (CompositePart) to.element();
                if (scheme instanceof RetryPart || scheme instanceof WatchdogPart) {
                    draft.set(scheme, "of", from.reference());
                } else {
                    draft.append(scheme.getMembers().get(scheme.getMembers().size() - 1), from.reference());
                }
            }
            case CHANNEL -> new Processes(drawing, draft).connect(from, to);
            case TYPING -> new Processes(drawing, draft).assign(from, to);
            default -> {
                String option = option(kind);
                if (Slot.named(to.element(), option).isEmpty()) {
                    throw new Refusal("A '" + ElementLabels.of(to.element()) + "' has no '" + option + "'.");
                }
                draft.set(to.element(), option, from.reference());
            }
        }
    }

    /** Moves one end of an edge to another box. */
    public void reconnect(Figure edge, boolean atSource, Figure box) {
        Figure old = atSource ? edge.from() : edge.to();
        Figure from = atSource ? box : edge.from();
        Figure to = atSource ? edge.to() : box;
        if (old.equals(box)) {
            return;
        }
        checkApart(from, to);
        Kind kind = edge.kind();
        if (kind == Kind.FLOW) {
            draft.set(edge.element(), atSource ? "source" : "target", box.reference());
        } else if (kind == Kind.LINK || (!atSource && (kind == Kind.ATTACHMENT || kind == Kind.EXPOSURE))) {
            EObject owner = kind == Kind.LINK ? edge.element() : edge.from().element();
            checkNew(owner, box);
            selections.exchange(selections.covering(processors(owner), old).orElseThrow(), old, Optional.of(box));
        } else if (kind == Kind.MEMBERSHIP && atSource) {
            draft.replace(edge.element(), box.reference());
        } else if (kind == Kind.TYPING && !atSource) {
            connect(kind, from, to);
            disconnect(edge);
        } else if (atSource && (kind == Kind.TYPING || OPTIONS.containsKey(kind))) {
            connect(kind, from, to);
        } else if (kind == Kind.EXPOSURE) {
            join(from, to, ": " + Tokens.of(((RiskMember) edge.element()).getProbability()));
            disconnect(edge);
        } else if (!old.element().equals(box.element())) {
            connect(kind, from, to);
            disconnect(edge);
        }
    }

    /** Removes an edge. That of a flow between arrays or of a topology takes its whole statement with it. */
    public void disconnect(Figure edge) {
        switch (edge.kind()) {
            case FLOW, LINK, MEMBERSHIP -> draft.remove(edge.element());
            case ATTACHMENT, EXPOSURE ->
                selections.exchange(
                        selections
                                .covering(processors(edge.from().element()), edge.to())
                                .orElseThrow(),
                        edge.to(),
                        Optional.empty());
            case CHANNEL -> new Processes(drawing, draft).disconnect(edge.from(), edge.to());
            case TYPING -> new Processes(drawing, draft).release(edge.from().element(), edge.to());
            default -> draft.set(edge.to().element(), option(edge.kind()), "");
        }
    }

    private void join(Figure group, Figure processor, String suffix) {
        checkNew(group.element(), processor);
        List<ProcessorSelection> members = processors(group.element());
        draft.append(Selections.entry(members.get(members.size() - 1)), processor.reference() + suffix);
    }

    private void checkNew(EObject group, Figure processor) {
        if (selections.covering(processors(group), processor).isPresent()) {
            throw new Refusal("'" + processor.name() + "' is already part of this " + ElementLabels.of(group) + ".");
        }
    }

    private static void checkApart(Figure from, Figure to) {
        if (from.equals(to)) {
            throw new Refusal("An edge needs two different ends.");
        }
    }

    private static List<ProcessorSelection> processors(EObject group) {
        return group instanceof Link link
                ? link.getEnds()
                : ((Risk) group)
                        .getMembers().stream().map(RiskMember::getProcessors).toList();
    }

    private static String option(Kind kind) {
        return Optional.ofNullable(OPTIONS.get(kind)).orElseThrow();
    }
}
