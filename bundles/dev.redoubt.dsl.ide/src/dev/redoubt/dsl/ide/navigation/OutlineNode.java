package dev.redoubt.dsl.ide.navigation;

import dev.redoubt.core.format.Printable;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Declaration;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Flow;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.ProcessType;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A statement in the outline.
 *
 * @param keyword the word that starts it
 * @param label its name, or else its text
 * @param analysis whether it can be run under that name
 * @param span all of it
 * @param focus the part to select when going to it
 */
public record OutlineNode(
        String keyword, String label, boolean analysis, Span span, Span focus, List<OutlineNode> children) {
    private static final int LONGEST_LABEL = 80;

    /** The statements of a file, as far as they could be parsed. */
    public static List<OutlineNode> of(Source source) {
        return source.partialModel().map(OutlineNode::childrenOf).orElse(List.of());
    }

    private static List<OutlineNode> childrenOf(EObject parent) {
        if (!(parent instanceof Model || parent instanceof Declaration || parent instanceof ProcessType)) {
            return List.of();
        }
        return parent.eContents().stream()
                .filter(child -> !(child instanceof Expression)
                        && child.eContainingFeature().isMany()
                        && NodeModelUtils.getNode(child) != null)
                .map(OutlineNode::nodeOf)
                .sorted(Comparator.comparingInt(node -> node.span().offset()))
                .toList();
    }

    private static OutlineNode nodeOf(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        Span span = Span.of(node);
        String keyword = ElementLabels.of(element);
        if (element instanceof NamedElement named
                && named.getName() != null
                && !named.getName().isBlank()) {
            Span name = NameOccurrence.declaration(named).map(Location::span).orElse(span);
            return new OutlineNode(
                    keyword, named.getName(), element instanceof Analysis, span, name, childrenOf(element));
        }
        INode last = element instanceof Flow flow && flow.getTarget() != null
                ? NodeModelUtils.getNode(flow.getTarget())
                : node;
        String text = node.getText()
                .substring(span.offset() - node.getTotalOffset(), last.getEndOffset() - node.getTotalOffset());
        String label = Printable.of(text.substring(Math.min(text.length(), keyword.length()))
                .strip()
                .replaceAll("\\s+", " "));
        label = label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "..." : label;
        return new OutlineNode(keyword, label.isEmpty() ? keyword : label, false, span, span, List.of());
    }
}
