package dev.redoubt.dsl.validation;

import dev.redoubt.analysis.AnalysisKinds;
import dev.redoubt.core.diagnostic.Severity;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.syntax.TextFault;
import dev.redoubt.model.Model;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Finding;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.ITextRegion;

/**
 * All that is wrong with a model's text and with the files that it imports. The command line and the editors show this.
 *
 * @param faults by file, the model's own first, and within a file by position
 * @param elaboration absent if some file has a syntax error; it may be present and invalid
 */
public record Diagnosis(Map<RdtResource, List<TextFault>> faults, Optional<Elaboration> elaboration) {
    /** Validates a loaded resource, with some parameters' values replaced by name. */
    public static Diagnosis of(RdtResource resource, Map<String, Quantity> overrides) {
        Map<RdtResource, List<TextFault>> faults = new LinkedHashMap<>();
        List<RdtResource> files = resource.withImports();
        files.forEach(file -> faults.put(file, file.syntaxFaults()));
        if (faults.values().stream().anyMatch(found -> !found.isEmpty())) {
            return new Diagnosis(faults, Optional.empty());
        }
        files.forEach(file -> file.resolveLazyCrossReferences(CancelIndicator.NullImpl));
        Elaboration elaboration =
                Elaboration.of((Model) resource.getContents().get(0), AnalysisKinds.READERS, overrides);
        List<Finding> findings = elaboration.findings();
        // Whatever else is found may only follow from an import that failed.
        boolean importFailed = findings.stream().anyMatch(finding -> finding.code() == Code.BAD_IMPORT);
        faults.replaceAll((file, none) -> faultsIn(file, findings).stream()
                .filter(fault -> !importFailed || fault.code() == Code.BAD_IMPORT)
                .sorted(Comparator.comparingInt(TextFault::offset))
                .toList());
        return new Diagnosis(faults, Optional.of(elaboration));
    }

    /** The elaboration, if there is no error and the model may be analysed. */
    public Optional<Elaboration> valid() {
        boolean errors = faults.values().stream()
                .flatMap(List::stream)
                .anyMatch(fault -> fault.code().severity() == Severity.ERROR);
        return elaboration.filter(found -> !errors && found.isValid());
    }

    private static List<TextFault> faultsIn(RdtResource file, List<Finding> findings) {
        List<TextFault> faults =
                new ArrayList<>(TextChecks.repeatedOptions(file.getParseResult().getRootNode()));
        for (Resource.Diagnostic error : file.getErrors()) {
            AbstractDiagnostic link = (AbstractDiagnostic) error;
            faults.add(new TextFault(Code.UNKNOWN_NAME, link.getMessage(), link.getOffset(), link.getLength()));
        }
        for (Finding finding : findings) {
            if (file.equals(finding.element().eResource()) && !TextChecks.isBrokenReference(finding)) {
                ITextRegion region = TextChecks.regionOf(finding);
                faults.add(new TextFault(finding.code(), finding.message(), region.getOffset(), region.getLength()));
            }
        }
        return faults;
    }
}
