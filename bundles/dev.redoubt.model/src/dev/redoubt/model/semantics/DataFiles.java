package dev.redoubt.model.semantics;

import dev.redoubt.core.text.BadInputException;
import dev.redoubt.core.text.Diagnostic;
import dev.redoubt.core.text.FileFaults;
import dev.redoubt.core.text.Place;
import dev.redoubt.core.text.TextFile;
import dev.redoubt.model.Model;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** The data files of one elaboration, each read once. */
final class DataFiles {
    private final Model model;
    private final Map<URI, TextFile> files = new LinkedHashMap<>();

    DataFiles(Model model) {
        this.model = model;
    }

    List<TextFile> all() {
        return List.copyOf(files.values());
    }

    /**
     * Reads a file, relative to the one that holds an element.
     *
     * @throws BadInputException if it cannot be read as text
     */
    TextFile read(EObject user, String path) {
        Resource from = user.eResource();
        try {
            if (from == null || from.getResourceSet() == null || from.getURI() == null) {
                throw new IOException("the model is not in a file");
            }
            URI uri = Imports.resolve(path, from.getURI());
            TextFile file = files.get(uri);
            if (file == null) {
                String name = from.equals(model.eResource())
                        ? path.replace('\\', '/')
                        : URI.decode(uri.deresolve(model.eResource().getURI(), true, true, false)
                                .path());
                try (InputStream in = from.getResourceSet().getURIConverter().createInputStream(uri)) {
                    file = TextFile.read(name, in, Limits.FILE_MEBIBYTES);
                }
                files.put(uri, file);
            }
            return file;
        } catch (IOException e) {
            String cause = e instanceof FileNotFoundException
                    ? "there is no such file, or it cannot be read"
                    : FileFaults.describe(e);
            throw new BadInputException(Diagnostic.error(Place.of(path), cause, "unreadable-file"));
        }
    }
}
