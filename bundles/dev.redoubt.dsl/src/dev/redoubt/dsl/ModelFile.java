package dev.redoubt.dsl;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.formatting.RdtFormatter;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.resource.RdtResourceSet;
import dev.redoubt.dsl.syntax.TextFault;
import dev.redoubt.dsl.validation.Diagnosis;
import dev.redoubt.dsl.xmi.XmiModel;
import dev.redoubt.dsl.xmi.XmiWriter;
import dev.redoubt.model.Model;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.file.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.documentation.IEObjectDocumentationProvider;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A parsed model file, with the files that it imports. It holds model text or XMI. */
public final class ModelFile implements Origin {
    /** XMI takes about this many times the room of text. */
    private static final int XMI_BULK = 8;

    private final RdtResource resource;
    private final Optional<XmiModel> xmi;

    /** Wraps a loaded resource. */
    public ModelFile(RdtResource resource) {
        this.resource = resource;
        xmi = Optional.empty();
    }

    private ModelFile(XmiModel read) {
        resource = read.resource();
        xmi = Optional.of(read);
    }

    /** Whether a file's name says that it holds XMI. */
    public static boolean isXmi(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xmi");
    }

    /**
     * Reads and parses a file.
     *
     * @throws BadInputException if it cannot be read as text, or is bad XMI
     */
    public static ModelFile read(Path file) {
        TextFile text = TextFile.read(file, Limits.FILE_MEBIBYTES * (isXmi(file) ? XMI_BULK : 1));
        return parse(text, RdtResourceSet.uriOf(file));
    }

    /** Parses a file's content, be it text or XMI. */
    static ModelFile parse(TextFile text, URI location) {
        if ("xmi".equalsIgnoreCase(location.fileExtension()) || text.text().startsWith("<?xml")) {
            return new ModelFile(new XmiModel(text, () -> Language.newResource(location)));
        }
        return of(text, location);
    }

    /** Parses text as if it stood in a file, which imports are relative to. */
    public static ModelFile of(TextFile text, Path location) {
        return of(text, RdtResourceSet.uriOf(location));
    }

    private static ModelFile of(TextFile text, URI location) {
        RdtResource resource = Language.newResource(location);
        resource.load(text);
        return new ModelFile(resource);
    }

    /**
     * The outcome of validation.
     *
     * @param diagnostics by file, then by position
     * @param elaboration present only if there is no error
     */
    public record Checked(List<Diagnostic> diagnostics, Optional<Elaboration> elaboration) {}

    /** The file's text and its encoding. */
    public TextFile text() {
        return xmi.map(XmiModel::file).orElse(resource.file());
    }

    /**
     * The model and its imports as one XMI file.
     *
     * @param model this file's, valid, with the values of the parameters to write
     * @param folder where the XMI will stand, which the paths of data files are relative to
     */
    public String toXmi(Elaboration model, Path folder) {
        return XmiWriter.write(model, this, folder);
    }

    /** The model as formatted text, even if the file holds XMI. */
    public String toText() {
        return new ModelFile(resource).formatted();
    }

    /** What {@link #toXmi} holds, as text to stand in that folder. */
    public String toText(Elaboration model, Path folder) {
        Path file = folder.resolve("model.xmi");
        return parse(TextFile.of(file.toString(), toXmi(model, folder)), RdtResourceSet.uriOf(file))
                .toText();
    }

    /** Validates the model, with some parameters' values replaced by name. */
    public Checked check(Map<String, Quantity> overrides) {
        Diagnosis diagnosis = Diagnosis.of(resource, overrides);
        List<Diagnostic> diagnostics = new ArrayList<>();
        diagnosis.faults().forEach((file, faults) -> diagnostics.addAll(diagnostics(file, faults)));
        return new Checked(List.copyOf(diagnostics), diagnosis.valid());
    }

    /**
     * The changes that put the text's white space in order, from first to last.
     *
     * @throws BadInputException if it has a syntax error, or is XMI
     */
    public List<ITextReplacement> formatting() {
        if (xmi.isPresent()) {
            throw new BadInputException(Diagnostic.error(
                    Place.of(text().name()),
                    "this is XMI; 'redoubt import' prints it as model text",
                    Code.SYNTAX.id()));
        }
        if (resource.syntaxFault().isPresent()) {
            throw new BadInputException(diagnostics(resource, resource.syntaxFaults()));
        }
        ITextRegionAccess regions =
                service(TextRegionAccessBuilder.class).forNodeModel(resource).create();
        return new RdtFormatter().format(new FormatterRequest().setTextRegionAccess(regions));
    }

    /** The text with those changes made. */
    public String formatted() {
        List<ITextReplacement> changes = formatting();
        return changes.isEmpty()
                ? text().text()
                : changes.get(0).getTextRegionAccess().getRewriter().renderToString(changes);
    }

    @Override
    public String textOf(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element));
    }

    @Override
    public String documentationOf(EObject element) {
        String comment = service(IEObjectDocumentationProvider.class).getDocumentation(element);
        return comment == null ? "" : comment.strip().replaceAll("\\s+", " ");
    }

    @Override
    public List<Run.Input> inputs() {
        if (xmi.isPresent()) {
            return List.of(new Run.Input(text().name(), text().sha256(), text().text()));
        }
        return resource.withImports().stream()
                .map(each -> new Run.Input(
                        nameOf(each), each.file().sha256(), each.file().text()))
                .toList();
    }

    /** The model as far as it could be parsed; there is none if the text does not start like one. */
    Model model() {
        return (Model) resource.getContents().get(0);
    }

    RdtResource resource() {
        return resource;
    }

    private <T> T service(Class<T> type) {
        return resource.getResourceServiceProvider().get(type);
    }

    private List<Diagnostic> diagnostics(RdtResource file, List<TextFault> faults) {
        if (faults.isEmpty()) {
            return List.of();
        }
        Lines lines = new Lines(nameOf(file), file.file().text());
        Function<TextFault, Place> place = fault ->
                xmi.isPresent() ? xmi.get().placeOf(fault.offset()) : lines.place(fault.offset(), fault.length());
        return faults.stream()
                .map(fault -> new Diagnostic(
                        fault.code().severity(),
                        place.apply(fault),
                        fault.message(),
                        fault.code().id()))
                .toList();
    }

    /** An imported file is named the way that the user named the model: relative to the same place. */
    private String nameOf(RdtResource file) {
        if (file.equals(resource)) {
            return text().name();
        }
        Path imported = file.path();
        Path folder = resource.path().getParent();
        return folder == null || !folder.getRoot().equals(imported.getRoot())
                ? imported.toString()
                : Path.of(text().name())
                        .resolveSibling(folder.relativize(imported))
                        .normalize()
                        .toString();
    }
}
