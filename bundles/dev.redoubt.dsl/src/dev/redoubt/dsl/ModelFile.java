package dev.redoubt.dsl;

import dev.redoubt.core.result.Run;
import dev.redoubt.core.text.BadInputException;
import dev.redoubt.core.text.Diagnostic;
import dev.redoubt.core.text.Lines;
import dev.redoubt.core.text.TextFile;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.formatting.RdtFormatter;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.syntax.TextFault;
import dev.redoubt.dsl.validation.TextChecks;
import dev.redoubt.model.Model;
import dev.redoubt.model.semantics.Code;
import dev.redoubt.model.semantics.Elaboration;
import dev.redoubt.model.semantics.Finding;
import dev.redoubt.model.semantics.Imports;
import dev.redoubt.model.semantics.Limits;
import dev.redoubt.model.semantics.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.documentation.IEObjectDocumentationProvider;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.ITextRegion;

/** A parsed model file, with the files that it imports. */
public final class ModelFile implements Origin {
    private final Path location;
    private final RdtResource resource;

    private ModelFile(TextFile text, Path location) {
        this.location = location.toAbsolutePath().normalize();
        this.resource = Language.newResource(URI.createFileURI(this.location.toString()));
        resource.load(text);
    }

    /**
     * Reads and parses a file.
     *
     * @throws BadInputException if it cannot be read as text
     */
    public static ModelFile read(Path file) {
        return of(TextFile.read(file, Limits.FILE_MEBIBYTES), file);
    }

    /** Parses text as if it stood in a file, which imports are relative to. */
    public static ModelFile of(TextFile text, Path location) {
        return new ModelFile(text, location);
    }

    /**
     * The outcome of validation.
     *
     * @param diagnostics by file, then by position
     * @param elaboration present only if there is no error
     */
    public record Checked(List<Diagnostic> diagnostics, Optional<Elaboration> elaboration) {}

    /** The text and its encoding. */
    public TextFile text() {
        return resource.file();
    }

    /** Validates the model, with some parameters' values replaced by name. */
    public Checked check(Map<String, Quantity> overrides) {
        List<Diagnostic> syntax =
                resources().stream().flatMap(each -> syntaxError(each).stream()).toList();
        if (!syntax.isEmpty()) {
            return new Checked(syntax, Optional.empty());
        }
        resources().forEach(each -> each.resolveLazyCrossReferences(CancelIndicator.NullImpl));
        Elaboration elaboration = Elaboration.of(model(), overrides);
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (RdtResource each : resources()) {
            diagnostics.addAll(diagnose(each, elaboration.findings()));
        }
        if (diagnostics.stream().anyMatch(found -> found.code().equals(Code.BAD_IMPORT.id()))) {
            diagnostics.removeIf(found -> !found.code().equals(Code.BAD_IMPORT.id())); // the rest follows from it
        }
        boolean valid = elaboration.isValid() && diagnostics.stream().noneMatch(Diagnostic::isError);
        return new Checked(List.copyOf(diagnostics), valid ? Optional.of(elaboration) : Optional.empty());
    }

    /**
     * The text with its white space put in order.
     *
     * @throws BadInputException if it has a syntax error
     */
    public String formatted() {
        Optional<Diagnostic> error = syntaxError(resource);
        if (error.isPresent()) {
            throw new BadInputException(error.get());
        }
        ITextRegionAccess regions = Language.injector()
                .getInstance(TextRegionAccessBuilder.class)
                .forNodeModel(resource)
                .create();
        return regions.getRewriter()
                .renderToString(new RdtFormatter().format(new FormatterRequest().setTextRegionAccess(regions)));
    }

    @Override
    public String textOf(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element));
    }

    @Override
    public String documentationOf(EObject element) {
        String comment = Language.injector()
                .getInstance(IEObjectDocumentationProvider.class)
                .getDocumentation(element);
        return comment == null ? "" : comment.strip().replaceAll("\\s+", " ");
    }

    @Override
    public List<Run.Input> inputs() {
        return resources().stream()
                .map(each -> new Run.Input(
                        nameOf(each), each.file().sha256(), each.file().text()))
                .toList();
    }

    /** The model as far as it could be parsed; there is none if the text does not start like one. */
    Model model() {
        return (Model) resource.getContents().get(0);
    }

    private List<RdtResource> resources() {
        if (resource.syntaxFault().isPresent()) {
            return List.of(resource);
        }
        return Imports.closure(model()).stream()
                .map(each -> (RdtResource) each.eResource())
                .toList();
    }

    private Optional<Diagnostic> syntaxError(RdtResource file) {
        return file.syntaxFault().map(fault -> diagnostic(linesOf(file), fault));
    }

    private List<Diagnostic> diagnose(RdtResource file, List<Finding> findings) {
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
        if (faults.isEmpty()) {
            return List.of();
        }
        Lines lines = linesOf(file);
        return faults.stream()
                .sorted(Comparator.comparingInt(TextFault::offset))
                .map(fault -> diagnostic(lines, fault))
                .toList();
    }

    private static Diagnostic diagnostic(Lines lines, TextFault fault) {
        return new Diagnostic(
                fault.code().severity(),
                lines.place(fault.offset(), fault.length()),
                fault.message(),
                fault.code().id());
    }

    private Lines linesOf(RdtResource file) {
        return new Lines(nameOf(file), file.file().text());
    }

    /** An imported file is named the way that the user named the model: relative to the same place. */
    private String nameOf(RdtResource file) {
        if (file.equals(resource)) {
            return text().name();
        }
        Path imported = Path.of(file.getURI().toFileString());
        Path folder = location.getParent();
        return folder == null || !folder.getRoot().equals(imported.getRoot())
                ? imported.toString()
                : Path.of(text().name())
                        .resolveSibling(folder.relativize(imported))
                        .normalize()
                        .toString();
    }
}
