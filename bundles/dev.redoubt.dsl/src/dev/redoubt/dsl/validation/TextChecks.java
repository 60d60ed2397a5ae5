package dev.redoubt.dsl.validation;

import dev.redoubt.dsl.syntax.TextFault;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.Pair;
import org.eclipse.xtext.util.TextRegion;
import org.eclipse.xtext.util.Tuples;

/** The part of validation that needs the text. */
public final class TextChecks {
    private TextChecks() {}

    /** Options that are given twice. The model holds only the last, so its constraints cannot see them. */
    public static List<TextFault> repeatedOptions(ICompositeNode root) {
        List<TextFault> faults = new ArrayList<>();
        Set<Pair<INode, Keyword>> seen = new HashSet<>();
        for (ILeafNode leaf : root.getLeafNodes()) {
            if (leaf.getGrammarElement() instanceof Keyword keyword
                    && startsOption(keyword)
                    && !seen.add(Tuples.pair(leaf.getParent(), keyword))) {
                faults.add(new TextFault(
                        Code.DUPLICATE_ENTRY, "this option is already given", leaf.getOffset(), leaf.getLength()));
            }
        }
        return faults;
    }

    /** Whether a keyword begins one of a construct's options, which the grammar lists as repeatable alternatives. */
    public static boolean startsOption(Keyword keyword) {
        return keyword.eContainer() instanceof Group group
                && group.getElements().get(0).equals(keyword)
                && group.eContainer() instanceof Alternatives options
                && GrammarUtil.isMultipleCardinality(options);
    }

    /** Whether a finding only says that a reference is broken, which the linker says better. */
    public static boolean isBrokenReference(Finding finding) {
        return finding.feature() instanceof EReference reference
                && !reference.isContainment()
                && finding.element().eGet(reference) instanceof EObject target
                && target.eIsProxy();
    }

    /** The text that a finding is about. */
    public static ITextRegion regionOf(Finding finding) {
        List<INode> nodes = finding.feature() == null
                ? List.of()
                : NodeModelUtils.findNodesForFeature(finding.element(), finding.feature());
        INode node = nodes.isEmpty() ? NodeModelUtils.findActualNodeFor(finding.element()) : nodes.get(0);
        return node == null ? new TextRegion(0, 0) : node.getTextRegion();
    }
}
