package dev.redoubt.dsl.ide;

import com.google.inject.Injector;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.resource.RdtResourceSet;
import dev.redoubt.model.check.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.util.LazyStringInputStream;

/**
 * The files as the user sees them at one moment: what editors hold, and else what is on disk. Each is parsed once, when
 * it is first needed. Only one thread at a time may use a workspace and what comes from it.
 */
public final class Workspace {
    private static final Injector INJECTOR = new RdtIdeSetup().createInjectorAndDoEMFRegistration();

    private final Map<Path, String> open = new HashMap<>();
    private final Map<Path, Source> sources = new HashMap<>();
    private final RdtResourceSet resources = new RdtResourceSet(service(IResourceFactory.class));

    /** A workspace with the texts of the files that are open in editors. */
    public Workspace(Map<Path, String> texts) {
        texts.forEach((file, text) -> open.put(canonical(file), text));
        resources.getURIConverter().getURIHandlers().add(0, new FileURIHandlerImpl() {
            @Override
            public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
                String text = open.get(Path.of(uri.toFileString()));
                return text == null ? super.createInputStream(uri, options) : new LazyStringInputStream(text);
            }
        });
    }

    /** One of the language's services. */
    public static <T> T service(Class<T> type) {
        return INJECTOR.getInstance(type);
    }

    /**
     * A file, parsed.
     *
     * @throws dev.redoubt.core.diagnostic.BadInputException if it is not open and cannot be read as text
     */
    public Source source(Path file) {
        Path path = canonical(file);
        Source source = sources.get(path);
        if (source == null) {
            source = new Source(this, load(path));
            sources.put(path, source);
        }
        return source;
    }

    /** A file's text, without parsing it. */
    public TextFile text(Path file) {
        String text = open.get(canonical(file));
        return text == null ? TextFile.read(file, Limits.FILE_MEBIBYTES) : TextFile.of(file.toString(), text);
    }

    /** The workspace as it would be if some files had other texts. */
    public Workspace with(Map<Path, String> texts) {
        Map<Path, String> all = new HashMap<>(open);
        texts.forEach((file, text) -> all.put(canonical(file), text));
        return new Workspace(all);
    }

    private RdtResource load(Path file) {
        URI uri = RdtResourceSet.uriOf(file);
        if (resources.getResource(uri, false) instanceof RdtResource imported) {
            return imported;
        }
        TextFile text = text(file);
        RdtResource resource = resources.createResource(uri, null);
        resource.load(text);
        return resource;
    }

    private static Path canonical(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
