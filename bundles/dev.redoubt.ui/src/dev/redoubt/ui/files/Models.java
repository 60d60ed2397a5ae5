package dev.redoubt.ui.files;

import dev.redoubt.analysis.Runner;
import dev.redoubt.core.result.Run;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.ui.Ui;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IURIEditorInput;
import org.jspecify.annotations.Nullable;

/** Finds model files, and their text as the user sees it. */
public final class Models {
    public static final String EXTENSION = "rdt";

    private Models() {}

    /** All files as they are now, with the text of those that are open in editors. */
    public static Workspace workspace() {
        Map<Path, String> texts = new HashMap<>();
        buffers()
                .forEach(buffer -> pathOf(buffer)
                        .ifPresent(path -> texts.put(path, buffer.getDocument().get())));
        return new Workspace(texts);
    }

    /** An editor's document, parsed; empty if it is no local model file. */
    public static Optional<Source> source(IDocument document) {
        return pathOf(document).map(path -> workspace().source(path));
    }

    /** The files that a run of a model would read, as far as its errors let that be known. */
    public static List<Run.Input> inputs(Source source) {
        return source.diagnosis()
                .elaboration()
                .map(model -> Runner.inputs(source.modelFile(), model))
                .orElseGet(source.modelFile()::inputs);
    }

    /** The model file behind a workspace file, an editor's input, a document or a buffer. */
    public static Optional<Path> pathOf(@Nullable Object element) {
        Object subject = element instanceof IDocument document
                ? FileBuffers.getTextFileBufferManager().getTextFileBuffer(document)
                : element;
        URI location = null;
        if (subject instanceof IFileBuffer buffer) {
            location =
                    buffer.getFileStore() == null ? null : buffer.getFileStore().toURI();
        } else if (subject instanceof IURIEditorInput input) {
            location = input.getURI();
        } else if (Adapters.adapt(subject, IResource.class) instanceof IFile file) {
            location = file.getLocationURI();
        }
        return localPath(location).filter(Models::isModel);
    }

    /** The path of a location, if it is in the local file system. */
    public static Optional<Path> localPath(@Nullable URI location) {
        return Optional.ofNullable(location)
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(uri -> new File(uri).toPath().normalize());
    }

    public static boolean isModel(Path file) {
        return file.toString().endsWith("." + EXTENSION);
    }

    /** The workspace files at a path: none for a file outside it, several where projects overlap. */
    public static List<IFile> filesAt(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::isAccessible)
                .toList();
    }

    /** Lets the workspace see files that were written into a folder, if that is in a project. */
    public static void refresh(Path folder) {
        try {
            for (IContainer container :
                    ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
                container.refreshLocal(IResource.DEPTH_ONE, null);
            }
        } catch (CoreException e) {
            Ui.log("Cannot refresh " + folder, e);
        }
    }

    /** The buffer of a model that is open in an editor. */
    public static Optional<ITextFileBuffer> bufferOf(Path path) {
        return buffers()
                .filter(buffer -> pathOf(buffer).equals(Optional.of(path)))
                .findFirst();
    }

    /** Every model in the open projects and in editors. */
    public static List<Path> all() {
        List<Path> models = new ArrayList<>(
                buffers().flatMap(buffer -> pathOf(buffer).stream()).toList());
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getType() == IResource.FILE
                                        && proxy.getName().endsWith("." + EXTENSION)) {
                                    pathOf(proxy.requestResource()).ifPresent(models::add);
                                }
                                return !proxy.isDerived();
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            Ui.log("Cannot list the workspace's models", e);
        }
        return models.stream().distinct().toList();
    }

    static Stream<ITextFileBuffer> buffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
                .flatMap(Arrays::stream)
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast);
    }
}
