package dev.redoubt.model.check;

import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import java.util.Iterator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The constraints that the metamodel itself states. Text that parses has them all; XMI and diagrams may not. */
public final class Structure {
    private Structure() {}

    /** Whether every mandatory feature in the model is set, so that the other checks may rely on it. */
    public static boolean isComplete(Model model, Findings findings) {
        boolean complete = isComplete((EObject) model, findings);
        for (Iterator<EObject> contents = model.eAllContents(); contents.hasNext(); ) {
            complete &= isComplete(contents.next(), findings);
        }
        return complete;
    }

    private static boolean isComplete(EObject element, Findings findings) {
        boolean complete = true;
        EClass type = element.eClass();
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (feature.isRequired() && feature.getDefaultValue() == null && !element.eIsSet(feature)) {
                findings.add(Code.MISSING_VALUE, element, "this " + type.getName() + " has no " + feature.getName());
                complete = false;
            } else if (feature instanceof EReference reference
                    && !reference.isContainment()
                    && element.eGet(reference) instanceof EObject target
                    && target.eIsProxy()) {
                findings.add(Code.UNKNOWN_NAME, element, feature, "the " + feature.getName() + " does not exist");
            }
        }
        if (element instanceof NamedElement named && "".equals(named.getName())) {
            findings.add(Code.MISSING_VALUE, element, "a name cannot be empty");
        }
        return complete;
    }
}
