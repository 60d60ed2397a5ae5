package dev.redoubt.dsl.ide.navigation;

import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.model.Import;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.file.Imports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/**
 * A name in the text, in its declaration or in a reference.
 *
 * @param holder the element whose text it is part of
 */
public record NameOccurrence(NamedElement element, EObject holder, Span span) {
    /** The name under a caret. */
    public static Optional<NameOccurrence> at(Source source, int offset) {
        return source.tokenAt(offset)
                .flatMap(token -> in(NodeModelUtils.findActualSemanticObjectFor(token)).stream()
                        .filter(mention -> mention.span().equals(Span.of(token)))
                        .findFirst());
    }

    /** Where the name or the import under a caret leads. */
    public static Optional<Location> definition(Source source, int offset) {
        Optional<NamedElement> imported = source.tokenAt(offset)
                .map(NodeModelUtils::findActualSemanticObjectFor)
                .flatMap(element -> element instanceof Import statement ? Imports.target(statement) : Optional.empty());
        return at(source, offset)
                .map(NameOccurrence::element)
                .or(() -> imported)
                .flatMap(NameOccurrence::declaration);
    }

    /** Where an element's name is declared. */
    public static Optional<Location> declaration(NamedElement element) {
        return spanOf(element, Literals.NAMED_ELEMENT__NAME).map(span -> new Location(fileOf(element), span));
    }

    /** The file that an element is in. */
    public static Path fileOf(EObject element) {
        return ((RdtResource) element.eResource()).path();
    }

    /** Every mention in a file of something with a given name. */
    public static List<NameOccurrence> named(Source source, String name) {
        List<NameOccurrence> mentions = new ArrayList<>();
        source.resource()
                .getAllContents()
                .forEachRemaining(holder -> in(holder).stream()
                        .filter(mention -> name.equals(mention.element().getName()))
                        .forEach(mentions::add));
        return mentions;
    }

    public boolean isDeclaration() {
        return element.equals(holder);
    }

    public Location location() {
        return new Location(fileOf(holder), span);
    }

    private static List<NameOccurrence> in(@Nullable EObject holder) {
        List<NameOccurrence> mentions = new ArrayList<>();
        if (holder == null) {
            return mentions;
        }
        if (holder instanceof NamedElement named && named.getName() != null) {
            spanOf(holder, Literals.NAMED_ELEMENT__NAME)
                    .ifPresent(span -> mentions.add(new NameOccurrence(named, holder, span)));
        }
        for (EReference reference : holder.eClass().getEAllReferences()) {
            if (reference.isContainment()) {
                continue;
            }
            List<?> targets = holder.eGet(reference) instanceof List<?> many
                    ? many
                    : Collections.singletonList(holder.eGet(reference));
            var nodes = NodeModelUtils.findNodesForFeature(holder, reference);
            for (int i = 0; i < Math.min(targets.size(), nodes.size()); i++) {
                if (targets.get(i) instanceof NamedElement target && !target.eIsProxy()) {
                    mentions.add(new NameOccurrence(target, holder, Span.of(nodes.get(i))));
                }
            }
        }
        return mentions;
    }

    private static Optional<Span> spanOf(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).stream()
                .findFirst()
                .map(Span::of);
    }
}
