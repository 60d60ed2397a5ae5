package dev.redoubt.ui.search;

import dev.redoubt.dsl.ide.Span;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.search.ReferenceQuery.Line;
import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;

/** Lists the lines that mention a name. */
public final class ReferencePage extends AbstractTextSearchViewPage {
    private static final Comparator<Line> ORDER =
            Comparator.comparing(Line::file).thenComparingInt(Line::number);

    public ReferencePage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setContentProvider((IStructuredContentProvider) result -> ((ReferenceResult) result).getElements());
        viewer.setLabelProvider(LabelProvider.createTextProvider(element -> {
            Line line = (Line) element;
            return line.file().getFileName() + ":" + line.number() + "    " + line.text();
        }));
        viewer.setComparator(new ViewerComparator() {
            @Override
            public int compare(Viewer unused, Object a, Object b) {
                return ORDER.compare((Line) a, (Line) b);
            }
        });
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new IllegalStateException("the page has the flat layout only");
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        clear();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Editors.reveal(((Line) match.getElement()).file(), new Span(offset, length));
    }
}
