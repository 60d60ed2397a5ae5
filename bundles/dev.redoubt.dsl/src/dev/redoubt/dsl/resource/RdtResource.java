package dev.redoubt.dsl.resource;

import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.dsl.syntax.DepthGuard;
import dev.redoubt.dsl.syntax.SyntaxFaults;
import dev.redoubt.dsl.syntax.TextFault;
import dev.redoubt.model.Model;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.file.Imports;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.jspecify.annotations.Nullable;

/** Loads a model in any of the encodings that people save, within the limits, and with clear syntax errors. */
public class RdtResource extends LazyLinkingResource {
    private final Set<Triple<EObject, EReference, INode>> unresolved = new HashSet<>();
    private TextFile file = TextFile.of("", "");
    private Optional<TextFault> fault = Optional.empty();
    private @Nullable List<TextFault> faults;

    /** Loads text that is already decoded. */
    public void load(TextFile decoded) {
        try {
            load(new LazyStringInputStream(decoded.text()), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        file = decoded;
    }

    /** The text that was loaded, and its encoding. */
    public TextFile file() {
        return file;
    }

    /** Where the file is. */
    public Path path() {
        return Path.of(getURI().isFile() ? getURI().toFileString() : getURI().lastSegment());
    }

    /** The model, unless the text has a syntax error. */
    public Optional<Model> model() {
        return fault.isPresent() || getContents().isEmpty()
                ? Optional.empty()
                : Optional.of((Model) getContents().get(0));
    }

    /** This file, then all that it imports, directly or not. A file with a syntax error imports nothing. */
    public List<RdtResource> withImports() {
        return model().map(Imports::closure)
                .map(models -> models.stream()
                        .map(Model::eResource)
                        .filter(RdtResource.class::isInstance)
                        .map(RdtResource.class::cast)
                        .toList())
                .orElse(List.of(this));
    }

    /** The first reason why the text could not be parsed, if it could not. */
    public Optional<TextFault> syntaxFault() {
        return fault;
    }

    /** All the syntax errors, in order. Those after the first are looked for only when they are asked for. */
    public List<TextFault> syntaxFaults() {
        if (faults == null) {
            faults = fault.map(first -> SyntaxFaults.startingWith(first, internalGetParseResult(), file.text()))
                    .orElse(List.of());
        }
        return faults;
    }

    @Override
    public String getEncoding() {
        return file.charset().name();
    }

    /** Parses the whole text again, which keeps the limits and the messages the same as on loading. */
    @Override
    public void update(int offset, int replacedLength, String replacement) {
        try {
            reparse(new StringBuilder(file.text())
                    .replace(offset, offset + replacedLength, replacement)
                    .toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
        String name = String.valueOf(getURI());
        file = in instanceof LazyStringInputStream decoded
                ? new TextFile(name, decoded.getString(), file.charset(), file.byteOrderMark())
                : TextFile.read(name, in, Limits.FILE_MEBIBYTES);
        unresolved.clear();
        faults = null;
        fault = DepthGuard.check(file.text());
        super.doLoad(new LazyStringInputStream(fault.isPresent() ? "" : file.text()), options);
    }

    @Override
    protected void addSyntaxErrors() {
        fault = fault.or(() -> SyntaxFaults.first(internalGetParseResult(), file.text()));
        fault.ifPresent(found -> getErrors().add(new SyntaxError(found, file.lines())));
    }

    /**
     * Once there is any error, Xtext words one for every reference that resolves, only to look for it among the errors.
     * Finding what a name may have meant is too slow for that.
     */
    @Override
    protected void removeDiagnostic(Triple<EObject, EReference, INode> reference) {
        if (unresolved.remove(reference)) {
            super.removeDiagnostic(reference);
        }
    }

    @Override
    protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> reference) {
        unresolved.add(reference);
        super.createAndAddDiagnostic(reference);
    }

    private final class SyntaxError extends AbstractDiagnostic {
        private final TextFault found;
        private final Place start;
        private final Place end;

        SyntaxError(TextFault found, Lines lines) {
            this.found = found;
            this.start = lines.place(found.offset(), 0);
            this.end = lines.place(found.offset() + found.length(), 0);
        }

        @Override
        protected INode getNode() {
            return internalGetParseResult().getRootNode();
        }

        @Override
        public String getMessage() {
            return found.message();
        }

        @Override
        public String getCode() {
            return found.code().id();
        }

        @Override
        public String[] getData() {
            return new String[0];
        }

        @Override
        public int getOffset() {
            return found.offset();
        }

        @Override
        public int getLength() {
            return found.length();
        }

        @Override
        public int getLine() {
            return start.line();
        }

        @Override
        public int getColumn() {
            return start.column();
        }

        @Override
        public int getLineEnd() {
            return end.line();
        }

        @Override
        public int getColumnEnd() {
            return end.column();
        }
    }
}
