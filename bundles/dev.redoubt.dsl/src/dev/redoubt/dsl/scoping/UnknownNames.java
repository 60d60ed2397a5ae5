package dev.redoubt.dsl.scoping;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.Application;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.jspecify.annotations.Nullable;

/** Says which name is unknown, where it was looked for, and what may have been meant. */
public class UnknownNames implements ILinkingDiagnosticMessageProvider {
    /** Each suggestion looks at every name, so a file with thousands of errors gets them for the first ones only. */
    private static final int MOST_SUGGESTIONS = 100;

    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        EClass kind = context.getReference().getEReferenceType();
        Optional<EObject> owner = RdtScopes.owner(context.getContext(), kind);
        if (owner.isEmpty()) {
            return null; // follows from the unknown application or platform, which has its own error
        }
        String name = context.getLinkText();
        String where = owner.get() instanceof NamedElement named
                        && !(named instanceof Model)
                        && !(kind.equals(Literals.PROVIDER) && named instanceof Application)
                ? " in " + word(named.eClass()) + " '" + named.getName() + "'"
                : "";
        List<String> known = new ArrayList<>();
        if (context.getContext().eResource().getErrors().size() < MOST_SUGGESTIONS) {
            new RdtScopes()
                    .getScope(context.getContext(), context.getReference())
                    .getAllElements()
                    .forEach(element -> known.add(element.getName().toString()));
        }
        String hint = Spelling.suggestion(name, known);
        if (hint.isEmpty() && kind.equals(Literals.PARAMETER)) {
            hint = Units.ofTimeNamed(name)
                    // A lone letter is more often a parameter that is still to be declared.
                    .filter(unit -> name.length() > 1 || isInDivision(context.getContext()))
                    .map(unit -> unit.symbol().equals(name)
                            ? "; a unit follows a number, as in '1 " + name + "'"
                            : "; did you mean the unit '" + unit.symbol() + "'? A unit follows a number.")
                    .orElse("");
        }
        String message = "unknown " + word(context.getReference(), owner.get()) + " '" + name + "'" + where + hint;
        return new DiagnosticMessage(message, Severity.ERROR, Code.UNKNOWN_NAME.id());
    }

    private static boolean isInDivision(EObject reference) {
        return reference.eContainer() instanceof BinaryOperation operation
                && operation.getOperator() == BinaryOperator.DIVIDE;
    }

    private static String word(EReference reference, EObject owner) {
        if (reference.getEReferenceType().equals(Literals.PROVIDER)) {
            return owner instanceof Application || owner instanceof SystemDefinition
                    ? "component or task"
                    : "component";
        }
        return word(
                reference.equals(Literals.SYSTEM_ANALYSIS__SYSTEM)
                        ? Literals.SYSTEM_DEFINITION
                        : reference.getEReferenceType());
    }

    private static String word(EClass kind) {
        if (kind.equals(Literals.SYSTEM_DEFINITION)) {
            return "system";
        }
        if (kind.equals(EcorePackage.Literals.EOBJECT)) {
            return "name";
        }
        if (kind.equals(Literals.DISTRIBUTED_PROGRAM)) {
            return "program";
        }
        return Names.words(kind.getName());
    }
}
