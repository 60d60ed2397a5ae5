package dev.redoubt.design.text;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.navigation.ElementLabels;
import dev.redoubt.model.Behaviour;
import dev.redoubt.model.ExecutionTime;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Flow;
import dev.redoubt.model.Link;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Part;
import dev.redoubt.model.PartAnalysis;
import dev.redoubt.model.Processor;
import dev.redoubt.model.RiskMember;
import dev.redoubt.model.RoutingPin;
import dev.redoubt.model.Selection;
import dev.redoubt.model.Task;
import dev.redoubt.model.Topology;
import dev.redoubt.model.TransferTime;
import dev.redoubt.model.Update;
import dev.redoubt.model.system.Subjects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Removes an element, and then each use that this has left without meaning, until none is left. Asking the linker anew
 * each time spares a name that still means something, such as that of a processor on two platforms.
 */
final class Removal {
    private final EditTransaction draft;
    private final Set<Path> files = new LinkedHashSet<>();
    private final List<String> removed = new ArrayList<>();

    /** Text of an element that refers to nothing. The identity tells it from others across edits. */
    private record Orphan(EObject holder, int offset, String identity) {}

    Removal(EditTransaction draft, Path file, Collection<Path> models) {
        this.draft = draft;
        files.add(file);
        models.stream().filter(model -> imports(model, file)).forEach(files::add);
    }

    /** Returns the other statements that went with it. */
    List<String> of(EObject element) {
        Set<String> older = orphans().stream().map(Orphan::identity).collect(Collectors.toSet());
        cut(element);
        removed.remove(describe(element));
        while (true) {
            Optional<Orphan> next = orphans().stream()
                    .filter(orphan -> !older.contains(orphan.identity()))
                    .findFirst();
            if (next.isEmpty()) {
                return removed;
            }
            cutWithin(next.get().holder(), next.get().offset());
        }
    }

    private boolean imports(Path model, Path file) {
        try {
            if (!draft.workspace().text(model).text().contains("import")) {
                return false;
            }
            Source source = draft.workspace().source(model);
            if (source.resource().syntaxFault().isPresent()
                    && source.text().contains(String.valueOf(file.getFileName()))) {
                throw new Refusal(model.getFileName() + " has a syntax error, so not every use can be found.");
            }
            return source.resource().withImports().stream()
                    .anyMatch(each -> each.path().equals(file));
        } catch (BadInputException e) {
            return false; // what is no text uses nothing
        }
    }

    private void cut(EObject element) {
        EObject owner = element.eContainer();
        boolean entry = element instanceof Selection
                || element instanceof ExecutionTime
                || element instanceof TransferTime
                || element instanceof RiskMember;
        if (!(owner.eGet(element.eContainingFeature()) instanceof List<?> siblings)
                || element instanceof Expression
                || !(entry || isStatement(element))) {
            cutWithin(owner, Tokens.span(element).offset());
        } else if (!entry) {
            removed.add(describe(element));
            draft.apply(element, List.of(new Splices(element).eraseStatement()));
        } else if (siblings.size() > 1 && !isNeededEnd(element)) {
            draft.drop(element);
        } else if (owner instanceof Behaviour) {
            cut(owner); // without a place, a type of process would take all the rest
        } else {
            cutWithin(owner, Tokens.span(element).offset());
        }
    }

    /** An analysis goes whole: without one of its options it would quietly answer another question. */
    private void cutWithin(EObject element, int offset) {
        boolean standsWithout = element instanceof Task
                || element instanceof Flow
                || element instanceof Processor
                || element instanceof Part
                || element instanceof PartAnalysis
                || element instanceof Behaviour;
        Optional<Slot> option =
                standsWithout ? Slot.around(element, offset).filter(Slot::isOptional) : Optional.empty();
        if (option.isPresent()) {
            draft.apply(element, List.of(option.get().edit(element, "")));
        } else {
            cut(element);
        }
    }

    /** Whether the element stands in a block or the file, rather than within a command or a list with commas. */
    private static boolean isStatement(EObject element) {
        EObject owner = element.eContainer();
        return !(element instanceof Update)
                && (owner.eContainer() == null
                        || (owner instanceof NamedElement
                                && Tokens.mark(owner, "{").isPresent()));
    }

    private static boolean isNeededEnd(EObject end) {
        return end.eContainer() instanceof Link link
                && link.getTopology() == Topology.LINK
                && link.getEnds().size() == 2
                && link.getEnds().stream()
                        .anyMatch(other -> !other.equals(end)
                                && (other.getIndex() != null
                                        || other.getProcessor().getCount() == null));
    }

    private List<Orphan> orphans() {
        List<Orphan> orphans = new ArrayList<>();
        for (Path file : files) {
            draft.workspace().source(file).resource().getAllContents().forEachRemaining(holder -> {
                for (EReference reference : holder.eClass().getEAllReferences()) {
                    if (!reference.isContainment()) {
                        unknownNames(holder, reference).forEach(name -> orphans.add(orphan(file, holder, name)));
                    }
                }
                if (holder instanceof RoutingPin pin && !hasFlow(pin)) {
                    orphans.add(orphan(file, holder, NodeModelUtils.getNode(holder)));
                }
            });
        }
        return orphans;
    }

    private static List<INode> unknownNames(EObject holder, EReference reference) {
        Object value = holder.eGet(reference);
        List<?> targets = value instanceof List<?> many ? many : Collections.singletonList(value);
        return IntStream.range(0, targets.size())
                .filter(i -> targets.get(i) instanceof EObject target && target.eIsProxy())
                .mapToObj(i ->
                        NodeModelUtils.findNodesForFeature(holder, reference).get(i))
                .toList();
    }

    private static Orphan orphan(Path file, EObject holder, INode text) {
        EObject declaration = holder;
        while (declaration.eContainer() != null && declaration.eContainer().eContainer() != null) {
            declaration = declaration.eContainer();
        }
        return new Orphan(
                holder, text.getOffset(), file + " " + describe(declaration) + " " + NodeModelUtils.getTokenText(text));
    }

    private static boolean hasFlow(RoutingPin pin) {
        return Subjects.application(pin.eContainer()).stream()
                .flatMap(application -> application.getFlows().stream())
                .anyMatch(flow -> flow.getSource()
                                .getTask()
                                .equals(pin.getSource().getTask())
                        && flow.getTarget().getTask().equals(pin.getTarget().getTask()));
    }

    private static String describe(EObject statement) {
        return statement instanceof NamedElement named
                ? ElementLabels.of(named) + " " + named.getName()
                : Tokens.of(statement);
    }
}
