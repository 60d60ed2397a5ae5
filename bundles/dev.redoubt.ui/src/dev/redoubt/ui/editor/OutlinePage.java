package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.navigation.OutlineNode;
import dev.redoubt.ui.Ids;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.files.Validation;
import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The statements of a model as a tree. Choosing one selects it in the text. */
final class OutlinePage extends ContentOutlinePage {
    /** Larger blocks start closed, so that the tree stays quick. */
    private static final int MOST_EXPANDED = 60;

    private final ITextEditor editor;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setComparer(new ByName());
        tree.setContentProvider(new Content());
        tree.setLabelProvider(new Labels());
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof OutlineNode node) {
                editor.selectAndReveal(node.focus().offset(), node.focus().length());
            }
        });
        MenuManager menu = new MenuManager();
        menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        getSite().registerContextMenu(Ids.BUNDLE + ".outline", menu, tree);

        Runnable unsubscribe = Validation.get().subscribe(source -> {
            if (Models.pathOf(editor.getEditorInput())
                    .filter(source.path()::equals)
                    .isPresent()) {
                List<OutlineNode> nodes = OutlineNode.of(source);
                boolean complete = source.resource().syntaxFault().isEmpty();
                Ui.later(tree.getControl(), () -> show(nodes, complete));
            }
        });
        tree.getControl().addDisposeListener(event -> unsubscribe.run());
        Validation.get().request(Models.pathOf(editor.getEditorInput()).stream().toList());
    }

    /** While there is a syntax error, the last whole outline stays. */
    private void show(List<OutlineNode> nodes, boolean complete) {
        TreeViewer tree = getTreeViewer();
        if (tree.getInput() instanceof Root root) {
            if (complete) {
                root.nodes = nodes;
                tree.refresh();
            }
            return;
        }
        tree.setInput(new Root(nodes));
        tree.setExpandedElements(nodes.stream()
                .filter(node -> !node.analysis() && node.children().size() <= MOST_EXPANDED)
                .toArray());
    }

    private static final class Root {
        List<OutlineNode> nodes;

        Root(List<OutlineNode> nodes) {
            this.nodes = nodes;
        }
    }

    /** Offsets change with every key, so what is open and selected is remembered by name. */
    private static final class ByName implements IElementComparer {
        @Override
        public boolean equals(Object a, Object b) {
            return key(a).equals(key(b));
        }

        @Override
        public int hashCode(Object element) {
            return key(element).hashCode();
        }

        private static Object key(Object element) {
            return element instanceof OutlineNode node ? node.keyword() + " " + node.label() : element;
        }
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return ((Root) root).nodes.toArray();
        }

        @Override
        public Object[] getChildren(Object node) {
            return ((OutlineNode) node).children().toArray();
        }

        @Override
        public @Nullable Object getParent(Object node) {
            return null;
        }

        @Override
        public boolean hasChildren(Object node) {
            return !((OutlineNode) node).children().isEmpty();
        }
    }

    private static final class Labels extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            OutlineNode node = (OutlineNode) cell.getElement();
            StyledString text =
                    new StyledString(node.label()).append("  " + node.keyword(), StyledString.QUALIFIER_STYLER);
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
            cell.setImage(node.analysis() ? Ui.image("run") : Symbols.imageOf(node.keyword()));
        }
    }
}
