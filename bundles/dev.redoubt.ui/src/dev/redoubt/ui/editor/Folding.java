package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.navigation.FoldingRanges;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.files.Validation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jspecify.annotations.Nullable;

/** Keeps the folds in step with the text. Those that still fit are left alone, so what is folded stays folded. */
public final class Folding implements IReconciler, ITextInputListener {
    private @Nullable ProjectionViewer viewer;
    private Runnable unsubscribe = () -> {};

    @Override
    public void install(ITextViewer target) {
        if (target instanceof ProjectionViewer projection) {
            viewer = projection;
            projection.addTextInputListener(this);
            inputDocumentChanged(null, projection.getDocument());
        }
    }

    @Override
    public void uninstall() {
        unsubscribe.run();
        if (viewer != null) {
            viewer.removeTextInputListener(this);
            viewer = null;
        }
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
        unsubscribe.run();
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument document) {
        Models.pathOf(document)
                .ifPresent(path -> unsubscribe = Validation.get().subscribe(path, source -> {
                    // After a syntax error the rest of the file is not parsed, and its folds would all open.
                    if (source.resource().syntaxFault().isEmpty()) {
                        String text = source.text();
                        List<Span> folds = FoldingRanges.of(source);
                        Ui.later(() -> show(text, folds));
                    }
                }));
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void show(String text, List<Span> folds) {
        if (viewer == null
                || viewer.getProjectionAnnotationModel() == null
                || !viewer.getDocument().get().equals(text)) {
            return;
        }
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        Set<Position> wanted = new HashSet<>();
        for (Span fold : folds) {
            int start = text.lastIndexOf('\n', fold.offset()) + 1;
            int end = text.indexOf('\n', fold.end());
            wanted.add(new Position(start, (end < 0 ? text.length() : end + 1) - start));
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
}
