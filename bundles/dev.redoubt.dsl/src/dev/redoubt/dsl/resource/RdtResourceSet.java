package dev.redoubt.dsl.resource;

import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.jspecify.annotations.Nullable;

/** A resource set in which every file is a model, whatever its extension. */
public class RdtResourceSet extends XtextResourceSet {
    private final IResourceFactory factory;

    public RdtResourceSet(IResourceFactory factory) {
        this.factory = factory;
    }

    /** The URI under which a file is found when another imports it. */
    public static URI uriOf(Path file) {
        return URI.createFileURI(file.toAbsolutePath().normalize().toString());
    }

    @Override
    public RdtResource createResource(URI uri, @Nullable String contentType) {
        Resource resource = factory.createResource(uri);
        getResources().add(resource);
        return (RdtResource) resource;
    }
}
