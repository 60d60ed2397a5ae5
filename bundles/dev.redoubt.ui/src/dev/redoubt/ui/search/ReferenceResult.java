package dev.redoubt.ui.search;

import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;

/** The mentions found. The adapters let Eclipse highlight them in editors and follow them as the text changes. */
public final class ReferenceResult extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
    private final ISearchQuery query;

    ReferenceResult(ISearchQuery query) {
        this.query = query;
    }

    @Override
    public String getLabel() {
        return query.getLabel() + ": " + getMatchCount();
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Ui.icon("model");
    }

    @Override
    public ISearchQuery getQuery() {
        return query;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return isIn(match.getElement(), editor.getEditorInput());
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return matchesIn(editor.getEditorInput());
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return matchesIn(file);
    }

    @Override
    public @Nullable IFile getFile(Object element) {
        return element instanceof ReferenceQuery.Line line
                ? Models.filesAt(line.file()).stream().findFirst().orElse(null)
                : null;
    }

    private Match[] matchesIn(Object file) {
        return Arrays.stream(getElements())
                .filter(line -> isIn(line, file))
                .flatMap(line -> Arrays.stream(getMatches(line)))
                .toArray(Match[]::new);
    }

    private static boolean isIn(Object line, Object file) {
        return Models.pathOf(file)
                .filter(((ReferenceQuery.Line) line).file()::equals)
                .isPresent();
    }
}
