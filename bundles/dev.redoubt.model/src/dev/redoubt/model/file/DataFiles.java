package dev.redoubt.model.file;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.FileErrors;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.model.Model;
import dev.redoubt.model.check.Limits;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** The data files of a model, each read once, also by the points of a study. */
public final class DataFiles {
    private static final Pattern OPTION = Pattern.compile(" --[a-z]");

    private final Model model;
    private final Map<Source, TableFile> files = new LinkedHashMap<>();

    private record Source(URI file, Optional<String> sheet) {}

    public DataFiles(Model model) {
        this.model = model;
    }

    /** The place and the cause of a fault in a data file. Its advice is put in what a model can say. */
    public static String describe(BadInputException fault) {
        Diagnostic cause = fault.diagnostics().get(0);
        String message = cause.message()
                .replace("--sheet", "'sheet'")
                .replace("--unit says", "the model says")
                .replaceAll("--(time|interval|count|total)\\b", "'$1 column'");
        boolean needsOption = OPTION.matcher(message).find();
        return cause.place().label() + ": " + message
                + (needsOption ? " (only 'redoubt fit' has such options: for a model, change the file)" : "");
    }

    public synchronized List<TableFile> all() {
        return List.copyOf(files.values());
    }

    /**
     * Reads a file, relative to the one that holds an element.
     *
     * @throws BadInputException if it cannot be read as text or as a workbook
     */
    public synchronized TableFile read(EObject user, String path, Optional<String> sheet) {
        Resource from = user.eResource();
        try {
            if (from == null || from.getResourceSet() == null || from.getURI() == null) {
                throw new IOException("the model is not in a file");
            }
            URI uri = Imports.resolve(path, from.getURI());
            TableFile file = files.get(new Source(uri, sheet));
            if (file == null) {
                String name = from.equals(model.eResource())
                        ? path.replace('\\', '/')
                        : URI.decode(uri.deresolve(model.eResource().getURI(), true, true, false)
                                .path());
                try (InputStream in = from.getResourceSet().getURIConverter().createInputStream(uri)) {
                    file = TableFile.read(name, in, Limits.FILE_MEBIBYTES, sheet);
                }
                files.put(new Source(uri, sheet), file);
            }
            return file;
        } catch (IOException e) {
            String cause = e instanceof FileNotFoundException
                    ? "there is no such file, or it cannot be read"
                    : FileErrors.describe(e);
            throw new BadInputException(Diagnostic.error(Place.of(path), cause, "unreadable-file"));
        }
    }
}
