package dev.redoubt.model.check;

import dev.redoubt.core.diagnostic.Severity;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * A violated constraint.
 *
 * @param feature the part of the element that is at fault, or null for the whole of it
 */
public record Finding(
        Code code,
        String message,
        EObject element,
        @Nullable EStructuralFeature feature) {
    public boolean isError() {
        return code.severity() == Severity.ERROR;
    }
}
