package dev.redoubt.dsl.ide.navigation;

import dev.redoubt.model.Binder;
import dev.redoubt.model.Label;
import dev.redoubt.model.check.Names;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** What elements and their parts are called, in the words of the language. */
public final class ElementLabels {
    private ElementLabels() {}

    /** The keyword that declares an element: {@code task}, {@code bus}, {@code schedule}. */
    public static String of(EObject element) {
        ICompositeNode node = NodeModelUtils.getNode(element);
        if (node != null && !(element instanceof Label || element instanceof Binder)) {
            for (ILeafNode leaf : node.getLeafNodes()) {
                if (!leaf.isHidden()) {
                    return leaf.getText();
                }
            }
        }
        return words(element.eClass().getName());
    }

    /** {@code failureRate} as {@code failure rate}. */
    public static String words(String camelCase) {
        return Names.words(camelCase);
    }
}
