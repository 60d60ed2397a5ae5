package dev.redoubt.ui.files;

import dev.redoubt.ui.Ui;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;

/** Tells the validation of every change to a model's text: on disk, in an editor, or by closing one without saving. */
final class Changes implements IFileBufferListener, IDocumentListener {
    private final Validation validation;

    private Changes(Validation validation) {
        this.validation = validation;
    }

    static void watch(Validation validation) {
        Changes changes = new Changes(validation);
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(changes::resourcesChanged, IResourceChangeEvent.POST_CHANGE);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(changes);
        Models.buffers().forEach(changes::bufferCreated);
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        List<Path> files = new ArrayList<>();
        try {
            event.getDelta().accept(delta -> {
                boolean content =
                        delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
                if (delta.getResource() instanceof IFile file && content) {
                    Models.localPath(file.getLocationURI())
                            .filter(validation::concerns)
                            .ifPresent(files::add);
                    validation.requestBroken();
                }
                return true;
            });
        } catch (CoreException e) {
            Ui.log("Cannot follow a change in the workspace", e);
        }
        validation.request(files);
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        validation.request(Models.pathOf(event.getDocument()).stream().toList());
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text && Models.pathOf(buffer).isPresent()) {
            text.getDocument().addDocumentListener(this);
            validation.request(Models.pathOf(buffer).stream().toList());
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        validation.request(Models.pathOf(buffer).stream().toList());
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
