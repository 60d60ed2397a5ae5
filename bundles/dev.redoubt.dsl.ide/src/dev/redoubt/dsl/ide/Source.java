package dev.redoubt.dsl.ide;

import dev.redoubt.core.diagnostic.Severity;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.syntax.TextFault;
import dev.redoubt.dsl.validation.Diagnosis;
import dev.redoubt.model.Import;
import dev.redoubt.model.Model;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.file.Imports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** One version of one file, parsed. */
public final class Source {
    private final Workspace workspace;
    private final RdtResource resource;
    private @Nullable Diagnosis diagnosis;

    Source(Workspace workspace, RdtResource resource) {
        this.workspace = workspace;
        this.resource = resource;
    }

    public Workspace workspace() {
        return workspace;
    }

    public RdtResource resource() {
        return resource;
    }

    public Path path() {
        return resource.path();
    }

    public String text() {
        return resource.file().text();
    }

    /** The same file as the command line sees it. */
    public ModelFile modelFile() {
        return new ModelFile(resource);
    }

    /** The model as far as it could be parsed, even after a syntax error. */
    public Optional<Model> partialModel() {
        return resource.getContents().stream().map(Model.class::cast).findFirst();
    }

    public Diagnosis diagnosis() {
        if (diagnosis == null) {
            diagnosis = Diagnosis.of(resource, Map.of());
        }
        return diagnosis;
    }

    /** What is wrong, by position. An editor shows one file, so an error in another stands on the import of it. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (TextFault fault : faultsOf(resource)) {
            problems.add(new Problem(
                    fault.code().severity(),
                    fault.code().id(),
                    fault.message(),
                    new Span(fault.offset(), fault.length())));
        }
        for (Import statement :
                resource.model().map(model -> List.copyOf(model.getImports())).orElse(List.of())) {
            importedError(statement)
                    .ifPresent(message -> problems.add(new Problem(
                            Severity.ERROR,
                            Code.BAD_IMPORT.id(),
                            message,
                            Span.of(NodeModelUtils.getNode(statement)))));
        }
        problems.sort(Comparator.comparingInt(problem -> problem.span().offset()));
        return problems;
    }

    /**
     * The edits that format the text.
     *
     * @throws dev.redoubt.core.diagnostic.BadInputException if it has a syntax error
     */
    public List<Edit> formatting() {
        return modelFile().formatting().stream()
                .map(change -> new Edit(new Span(change.getOffset(), change.getLength()), change.getReplacementText()))
                .toList();
    }

    /** The token under a caret. Between two, it is the word rather than the punctuation. */
    public Optional<ILeafNode> tokenAt(int offset) {
        ICompositeNode root = resource.getParseResult().getRootNode();
        List<ILeafNode> near = new ArrayList<>();
        for (int position : new int[] {offset, offset - 1}) {
            if (position >= 0 && position < root.getTotalLength()) {
                Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(root, position))
                        // The parser hides the tokens that it skips after an error, but they belong to no rule.
                        .filter(leaf -> !leaf.isHidden() || leaf.getGrammarElement() == null)
                        .ifPresent(near::add);
            }
        }
        return near.stream().min(Comparator.comparing(leaf -> leaf.getText().matches("[\\p{Punct}&&[^_]]+")));
    }

    private Optional<String> importedError(Import statement) {
        Optional<RdtResource> target = Imports.target(statement).map(model -> (RdtResource) model.eResource());
        for (RdtResource file : target.map(RdtResource::withImports).orElse(List.of())) {
            for (TextFault fault : file.equals(resource) ? List.<TextFault>of() : faultsOf(file)) {
                if (fault.code().severity() == Severity.ERROR) {
                    int line = file.file().lines().place(fault.offset(), 0).line();
                    return Optional.of(
                            file.path().getFileName() + " has an error in line " + line + ": " + fault.message());
                }
            }
        }
        return Optional.empty();
    }

    private List<TextFault> faultsOf(RdtResource file) {
        return diagnosis().faults().getOrDefault(file, List.of());
    }
}
