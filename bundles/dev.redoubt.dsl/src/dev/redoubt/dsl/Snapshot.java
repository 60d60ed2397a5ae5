package dev.redoubt.dsl;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.model.check.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;

/** The bytes of a model, of its imports and of its data, for a machine that has none of those files. */
public final class Snapshot implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final String location;
    private final Map<String, byte[]> files = new HashMap<>();

    /** Keeps every file that a model reads from now on. It must not have been checked yet. */
    public Snapshot(ModelFile source) {
        name = source.text().name();
        location = source.resource().getURI().toString();
        files.put(location, source.text().encode(source.text().text()));
        readThrough(source, true);
    }

    /** The model again, which reads nothing from a disk. */
    public ModelFile restore() {
        ModelFile copy = ModelFile.parse(TextFile.decode(name, bytesOf(location)), URI.createURI(location));
        readThrough(copy, false);
        return copy;
    }

    private void readThrough(ModelFile model, boolean recording) {
        model.resource().getResourceSet().getURIConverter().getURIHandlers().add(0, new FileURIHandlerImpl() {
            @Override
            public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
                if (recording && !files.containsKey(uri.toString())) {
                    try (InputStream in = super.createInputStream(uri, options)) {
                        // One byte over the limit is enough for the reader to refuse the file.
                        files.put(uri.toString(), in.readNBytes((Limits.FILE_MEBIBYTES << 20) + 1));
                    }
                }
                return new ByteArrayInputStream(bytesOf(uri.toString()));
            }
        });
    }

    /** A file that is missing here may exist where the model is, so its absence must not pass for the model's error. */
    private byte[] bytesOf(String uri) {
        byte[] bytes = files.get(uri);
        if (bytes == null) {
            throw new IllegalStateException("the model did not read " + uri + " at its declared values");
        }
        return bytes;
    }
}
