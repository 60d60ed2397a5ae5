package dev.redoubt.ui.files;

import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.dsl.ide.Problem;
import dev.redoubt.ui.Ui;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;

/** Shows problems in a file: as markers in the workspace, and as annotations in the editor of a file outside it. */
public final class Markers {
    /** The attribute of a marker that holds its diagnostic code. */
    public static final String CODE = "code";

    private static final int MOST = 500;

    private Markers() {}

    /** Replaces a file's markers of one type. The problems' offsets are those of the given text. */
    public static void replace(Path path, String type, String text, List<Problem> problems) {
        List<Problem> shown = problems.stream().limit(MOST).toList();
        List<IFile> files = Models.filesAt(path);
        for (IFile file : files) {
            try {
                file.getWorkspace().run(monitor -> mark(file, type, text, shown), null, IWorkspace.AVOID_UPDATE, null);
            } catch (CoreException e) {
                if (file.isAccessible()) {
                    Ui.log("Cannot mark " + path, e);
                }
            }
        }
        if (files.isEmpty()) {
            Ui.later(() -> Models.bufferOf(path)
                    .map(ITextFileBuffer::getAnnotationModel)
                    .ifPresent(model -> annotate(model, type, text, shown)));
        }
    }

    private static void mark(IFile file, String type, String text, List<Problem> problems) throws CoreException {
        file.deleteMarkers(type, false, IResource.DEPTH_ZERO);
        Lines lines = new Lines("", problems.isEmpty() ? "" : text);
        for (Problem problem : problems) {
            Position visible = visible(problem, text);
            file.createMarker(
                    type,
                    Map.of(
                            IMarker.SEVERITY,
                            problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.MESSAGE,
                            problem.message(),
                            IMarker.LINE_NUMBER,
                            lines.place(problem.span().offset(), 0).line(),
                            IMarker.CHAR_START,
                            visible.getOffset(),
                            IMarker.CHAR_END,
                            visible.getOffset() + visible.getLength(),
                            CODE,
                            problem.code()));
        }
    }

    private static void annotate(IAnnotationModel model, String type, String text, List<Problem> problems) {
        List<Annotation> old = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(old::add);
        old.stream()
                .filter(annotation -> annotation instanceof Note note && note.markerType.equals(type))
                .forEach(model::removeAnnotation);
        problems.forEach(problem -> model.addAnnotation(new Note(type, problem), visible(problem, text)));
    }

    /** A problem at the end of the text has no length; the character before it is underlined instead. */
    private static Position visible(Problem problem, String text) {
        boolean empty = problem.span().length() == 0 && !text.isEmpty();
        return empty
                ? new Position(Math.max(0, problem.span().offset() - 1), 1)
                : new Position(problem.span().offset(), problem.span().length());
    }

    private static final class Note extends Annotation {
        final String markerType;

        Note(String markerType, Problem problem) {
            super(
                    "org.eclipse.ui.workbench.texteditor." + (problem.isError() ? "error" : "warning"),
                    false,
                    problem.message());
            this.markerType = markerType;
        }
    }
}
