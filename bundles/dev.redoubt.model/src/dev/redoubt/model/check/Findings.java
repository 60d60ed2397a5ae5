package dev.redoubt.model.check;

import dev.redoubt.model.NamedElement;
import dev.redoubt.model.RedoubtPackage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Collects findings, each once however often it is found. */
public final class Findings {
    private final Set<Finding> all = new LinkedHashSet<>();

    /** Reports an element: its name if it has one, else all of it. */
    public void add(Code code, EObject element, String message) {
        boolean named = element instanceof NamedElement;
        all.add(new Finding(code, message, element, named ? RedoubtPackage.Literals.NAMED_ELEMENT__NAME : null));
    }

    public void add(Code code, EObject element, EStructuralFeature feature, String message) {
        all.add(new Finding(code, message, element, feature));
    }

    /** Reports an option, if it is given, as one that does not go with the others. */
    public void forbid(@Nullable EObject option, String reason) {
        if (option != null) {
            add(Code.CONFLICTING_OPTIONS, option, reason);
        }
    }

    public List<Finding> list() {
        return List.copyOf(all);
    }
}
