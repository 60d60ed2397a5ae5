package dev.redoubt.dsl.validation;

import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.syntax.TextFault;
import dev.redoubt.model.Import;
import dev.redoubt.model.Model;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.semantics.Code;
import dev.redoubt.model.semantics.Elaboration;
import dev.redoubt.model.semantics.Finding;
import dev.redoubt.model.semantics.Imports;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;

/** Offers the model's constraints to EMF's validation, and so to editors, diagrams and XMI files. */
public class RdtValidator extends AbstractDeclarativeValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(RedoubtPackage.eINSTANCE);
    }

    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    @Check
    public void checkModel(Model model) {
        if (model.eResource() instanceof RdtResource resource && resource.getParseResult() != null) {
            if (resource.syntaxFault().isPresent()) {
                return;
            }
            for (TextFault fault :
                    TextChecks.repeatedOptions(resource.getParseResult().getRootNode())) {
                acceptError(
                        fault.message(),
                        model,
                        fault.offset(),
                        fault.length(),
                        fault.code().id());
            }
        }
        List<Finding> findings = Elaboration.of(model, Map.of()).findings();
        for (Finding finding : findings) {
            boolean saidByLinker = model.eResource() instanceof RdtResource && TextChecks.isBrokenReference(finding);
            if (EcoreUtil.isAncestor(model, finding.element()) && !saidByLinker) {
                report(finding);
            }
        }
        model.getImports().forEach(statement -> checkImported(model, statement, findings));
    }

    private void report(Finding finding) {
        if (finding.isError()) {
            error(
                    finding.message(),
                    finding.element(),
                    finding.feature(),
                    finding.code().id());
        } else {
            warning(
                    finding.message(),
                    finding.element(),
                    finding.feature(),
                    finding.code().id());
        }
    }

    /** An editor shows one file, so an error in another is shown on the import that leads to it. */
    private void checkImported(Model model, Import statement, List<Finding> findings) {
        for (Model imported : Imports.target(statement).map(Imports::closure).orElse(List.of())) {
            Optional<String> fault = imported.equals(model) ? Optional.empty() : firstFault(imported, findings);
            if (fault.isPresent()) {
                String file = imported.eResource().getURI().lastSegment();
                error("error in " + file + ": " + fault.get(), statement, null, Code.BAD_IMPORT.id());
                return;
            }
        }
    }

    private static Optional<String> firstFault(EObject imported, List<Finding> findings) {
        return imported.eResource().getErrors().stream()
                .map(error -> error.getMessage())
                .findFirst()
                .or(() -> findings.stream()
                        .filter(finding -> finding.isError() && EcoreUtil.isAncestor(imported, finding.element()))
                        .map(Finding::message)
                        .findFirst());
    }
}
