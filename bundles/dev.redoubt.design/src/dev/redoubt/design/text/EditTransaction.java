package dev.redoubt.design.text;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.dsl.ide.Edit;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.dsl.ide.navigation.Rename;
import dev.redoubt.model.NamedElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/**
 * Edits that are tried on copies of the files' texts. Each is parsed before it counts, so a transaction never starts
 * from a syntax error and never leads to one. Its methods take elements of any earlier version of the text.
 */
public final class EditTransaction {
    private final Collection<Path> models;
    private final Map<Path, Revision> revisions = new LinkedHashMap<>();
    private final List<String> casualties = new ArrayList<>();
    private Workspace workspace;

    /** The models are the files in which uses of an element are looked for. */
    public EditTransaction(Workspace workspace, Collection<Path> models) {
        this.workspace = workspace;
        this.models = models;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Map<Path, Revision> revisions() {
        return revisions;
    }

    /** The statements that were removed because they depended on another. */
    public List<String> casualties() {
        return casualties;
    }

    /** Gives a slot another value. An empty one leaves the option out. */
    public void set(EObject element, String label, String input) {
        EObject now = again(element);
        Slot slot = Slot.named(now, label).orElseThrow(() -> new Refusal("This has no '" + label + "'."));
        String value = input.strip();
        if (value.equals(slot.value(now))) {
            return;
        }
        if (value.isEmpty() && !slot.isOptional()) {
            throw new Refusal("The value of '" + label + "' cannot be left out.");
        }
        if (slot.form() == Slot.Form.FLAG && !value.isEmpty() && !value.equals(Slot.YES)) {
            throw new Refusal("Write '" + Slot.YES + "' for '" + label + "', or nothing.");
        }
        apply(now, List.of(slot.edit(now, value)));
        if (!value.isEmpty()) {
            checkReadsBack(now, value, slot::value, "one value of '" + label + "'");
        }
    }

    /** Puts another statement of the same kind in the place of one. */
    public void restate(EObject statement, String input) {
        EObject now = again(statement);
        if (!input.strip().equals(Tokens.of(now))) {
            replace(now, input.strip());
            checkReadsBack(now, input, Tokens::of, "one statement of this kind");
        }
    }

    /** Puts other tokens in the place of an element. */
    public void replace(EObject element, String tokens) {
        EObject now = again(element);
        apply(now, List.of(new Splices(now).replace(Tokens.span(now), tokens)));
    }

    /** Adds an entry to a list with commas, after one that is there. */
    public void append(EObject entry, String tokens) {
        EObject now = again(entry);
        apply(now, List.of(Edit.insert(Tokens.span(now).end(), ", " + tokens)));
    }

    /** Takes an entry out of a list that has others. */
    public void drop(EObject entry) {
        EObject now = again(entry);
        apply(now, List.of(new Splices(now).eraseEntry()));
    }

    /** Adds a statement to a block or a model: after the last of its kind, or else as a paragraph at the end. */
    public void add(EObject block, List<? extends EObject> ofItsKind, String statement) {
        EObject now = again(block);
        EObject after = ofItsKind.isEmpty() ? null : again(ofItsKind.get(ofItsKind.size() - 1));
        apply(now, List.of(new Splices(now).add(statement, after, after == null)));
    }

    /** Renames an element wherever it is used. */
    public void rename(NamedElement element, String name) {
        if (name.isBlank()) {
            throw new Refusal("A name cannot be empty.");
        }
        if (!name.equals(element.getName())) {
            Span place =
                    NameOccurrence.declaration(again(element)).orElseThrow().span();
            try {
                Rename.edits(workspace.source(NameOccurrence.fileOf(element)), place.offset(), name, models)
                        .forEach(this::apply);
            } catch (BadInputException e) {
                throw new Refusal("Cannot rename: " + e.diagnostics().get(0).message() + ".");
            }
        }
    }

    /** Removes an element, and whatever cannot stand without it, from every file. */
    public void remove(EObject element) {
        casualties.addAll(new Removal(this, NameOccurrence.fileOf(element), models).of(again(element)));
    }

    /** An element as it is in the latest text. */
    public <T extends EObject> T again(T element) {
        EObject now = workspace
                .source(NameOccurrence.fileOf(element))
                .resource()
                .getEObject(element.eResource().getURIFragment(element));
        @SuppressWarnings("unchecked") // a fragment leads to the same kind of element
        T same = (T) Objects.requireNonNull(now, "an earlier edit has removed the element");
        return same;
    }

    void apply(EObject inFile, List<Edit> edits) {
        apply(NameOccurrence.fileOf(inFile), edits);
    }

    private void apply(Path file, List<Edit> edits) {
        Source before = workspace.source(file);
        if (before.resource().syntaxFault().isPresent()) {
            throw new Refusal(file.getFileName() + " has a syntax error. Mend it in the text first.");
        }
        String text = Edit.apply(before.text(), edits);
        Map<Path, String> changed = new HashMap<>(Map.of(file, text));
        Workspace after = workspace.with(changed);
        after.source(file).resource().syntaxFault().ifPresent(fault -> {
            throw new Refusal("That would be a syntax error: " + fault.message() + ".");
        });
        workspace = after;
        revisions.merge(file, new Revision(before.text(), text), (first, last) -> new Revision(first.before(), text));
    }

    /** What was typed may parse and yet be more than was asked for, such as a second statement or a comment. */
    private void checkReadsBack(EObject old, String typed, Function<EObject, String> read, String wanted) {
        if (successor(old).map(read).filter(found -> Tokens.same(found, typed)).isEmpty()) {
            throw new Refusal("'" + typed + "' is not " + wanted + ".");
        }
    }

    /** The element that now starts where one did. Its name may have changed. */
    private Optional<EObject> successor(EObject old) {
        EObject root =
                workspace.source(NameOccurrence.fileOf(old)).partialModel().orElseThrow();
        ILeafNode leaf = Tokens.leafAt(root, Tokens.span(old).offset());
        @Nullable EObject found = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        while (found != null && !found.eClass().equals(old.eClass())) {
            found = found.eContainer();
        }
        return Optional.ofNullable(found);
    }
}
