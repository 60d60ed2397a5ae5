package dev.redoubt.dsl.validation;

import dev.redoubt.analysis.AnalysisKinds;
import dev.redoubt.model.Model;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.check.Finding;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;

/** Offers the model's constraints to EMF's validation, for models that are not read as text: diagrams and XMI. */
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
        Elaboration.of(model, AnalysisKinds.READERS, Map.of()).findings().stream()
                .filter(finding -> EcoreUtil.isAncestor(model, finding.element()))
                .forEach(this::report);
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
}
