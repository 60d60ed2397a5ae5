package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.Highlighter;
import dev.redoubt.dsl.ide.Highlighter.Style;
import dev.redoubt.ui.Ids;
import java.util.Locale;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;

/** Syntax highlighting, in the colours of the current theme. */
public final class Colouring extends PresentationReconciler {
    /** How far an edit can change the meaning of later words, unless it opens or closes a comment. */
    private static final int REACH = 400;

    private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
    private @Nullable IPropertyChangeListener repaint;

    public Colouring() {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        repaint = event -> {
            if (event.getProperty().startsWith(Ids.BUNDLE)
                    || event.getProperty().equals(IThemeManager.CHANGE_CURRENT_THEME)) {
                viewer.invalidateTextPresentation();
            }
        };
        themes.addPropertyChangeListener(repaint);
    }

    @Override
    public void uninstall() {
        if (repaint != null) {
            themes.removePropertyChangeListener(repaint);
        }
        super.uninstall();
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer {
        private @Nullable IDocument document;

        @Override
        public void setDocument(IDocument current) {
            document = current;
        }

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            String text = event.getDocument().get();
            int end = event.getOffset()
                    + (event.getText() == null ? 0 : event.getText().length());
            String around = text.substring(Math.max(0, event.getOffset() - 1), Math.min(text.length(), end + 1));
            if (event.getLength() > 1 || around.contains("*") || around.contains("/")) {
                return partition;
            }
            int from = Math.max(0, text.lastIndexOf('\n', event.getOffset() - 1));
            int lineEnd = text.indexOf('\n', end);
            return new Region(from, Math.min(text.length(), lineEnd < 0 ? text.length() : lineEnd + REACH) - from);
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            int from = damage.getOffset();
            int to = from + damage.getLength();
            int painted = from;
            for (Highlighter.Styled token : Highlighter.of(document == null ? "" : document.get())) {
                int start = Math.max(from, token.span().offset());
                int end = Math.min(to, token.span().end());
                if (start < end) {
                    plain(presentation, painted, start);
                    presentation.addStyleRange(styled(start, end, token.style()));
                    painted = end;
                }
            }
            plain(presentation, painted, to);
        }

        private void plain(TextPresentation presentation, int start, int end) {
            if (start < end) {
                presentation.addStyleRange(new StyleRange(start, end - start, null, null));
            }
        }

        private StyleRange styled(int start, int end, Style style) {
            String key = Ids.BUNDLE + ".colour." + style.name().toLowerCase(Locale.ROOT);
            int font = style == Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
            return new StyleRange(
                    start,
                    end - start,
                    themes.getCurrentTheme().getColorRegistry().get(key),
                    null,
                    font);
        }
    }
}
