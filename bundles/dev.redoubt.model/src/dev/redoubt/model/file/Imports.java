package dev.redoubt.model.file;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.file.FileErrors;
import dev.redoubt.model.Import;
import dev.redoubt.model.Model;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/** Finds the models that a model imports, loading them into its resource set. */
public final class Imports {
    private Imports() {}

    /** The model, then all that it imports directly or not, each once. Imports that fail are left out. */
    public static List<Model> closure(Model model) {
        return closure(model, new Findings());
    }

    /** The declarations of one kind in some models. */
    public static <T> List<T> declarations(List<Model> models, Class<T> kind) {
        return declarations(models, each -> true, kind);
    }

    /** Those of them that are wanted. That is asked first, since it is cheaper than a test for one of EMF's types. */
    public static <T> List<T> declarations(List<Model> models, Predicate<Object> isWanted, Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Model model : models) {
            for (Object declaration : model.getDeclarations().toArray()) {
                if (isWanted.test(declaration) && kind.isInstance(declaration)) {
                    found.add(kind.cast(declaration));
                }
            }
        }
        return Collections.unmodifiableList(found);
    }

    /** The model that an import names, if it can be loaded. */
    public static Optional<Model> target(Import statement) {
        return target(statement, new Findings());
    }

    public static List<Model> closure(Model model, Findings findings) {
        List<Model> models = new ArrayList<>(List.of(model));
        for (int next = 0; next < models.size(); next++) {
            for (Import statement : models.get(next).getImports()) {
                target(statement, findings)
                        .filter(found -> !models.contains(found))
                        .ifPresent(models::add);
            }
        }
        return models;
    }

    private static Optional<Model> target(Import statement, Findings findings) {
        Resource from = statement.eResource();
        String path = statement.getPath();
        if (path == null) {
            return Optional.empty();
        }
        String fault;
        try {
            if (from == null || from.getResourceSet() == null || from.getURI() == null) {
                throw new IOException("the importing model is not in a file");
            }
            Resource resource = load(from.getResourceSet(), resolve(path, from.getURI()));
            if (!resource.getContents().isEmpty() && resource.getContents().get(0) instanceof Model model) {
                return Optional.of(model);
            }
            fault = resource.getErrors().isEmpty()
                    ? "it holds no model"
                    : resource.getErrors().get(0).getMessage();
        } catch (FileNotFoundException e) {
            fault = "there is no such file, or it cannot be read";
        } catch (IOException e) {
            fault = FileErrors.describe(e);
        } catch (BadInputException e) {
            fault = e.diagnostics().get(0).message();
        }
        findings.add(Code.BAD_IMPORT, statement, "cannot import '" + path + "': " + fault);
        return Optional.empty();
    }

    /** A path is always a local file, never an address: opening a model must not reach out to a network. */
    static URI resolve(String path, URI base) throws IOException {
        String portable = path.replace('\\', '/');
        if (portable.isBlank() || portable.contains("//")) {
            throw new IOException("it needs the path of a local file");
        }
        try {
            URI uri = URI.createFileURI(portable);
            return uri.isRelative() && base.isHierarchical() && !base.isRelative() ? uri.resolve(base) : uri;
        } catch (IllegalArgumentException e) {
            throw new IOException("this is not a valid path", e);
        }
    }

    private static Resource load(ResourceSet resources, URI uri) throws IOException {
        Resource resource = resources.getResource(uri, false);
        if (resource != null && resource.isLoaded()) {
            return resource;
        }
        resource = resource != null ? resource : resources.createResource(uri);
        if (resource == null) {
            throw new IOException("this kind of file holds no model");
        }
        try {
            resource.load(resources.getLoadOptions());
            return resource;
        } catch (IOException | BadInputException e) {
            resources.getResources().remove(resource); // so that the next attempt fails in the same way
            throw e;
        }
    }
}
