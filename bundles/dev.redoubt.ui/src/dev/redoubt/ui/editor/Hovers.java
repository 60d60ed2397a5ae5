package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.assist.Hover;
import dev.redoubt.ui.files.Models;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;

/** Documentation and evaluated values under the mouse. */
public final class Hovers implements ITextHover, ITextHoverExtension {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    @SuppressWarnings("deprecation") // the interface still demands it, and plain text needs no more
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Models.source(viewer.getDocument())
                .flatMap(source -> Hover.at(source, region.getOffset()))
                .map(hover -> "<b>" + escape(hover.heading()) + "</b>"
                        + String.join(
                                "",
                                hover.lines().stream()
                                        .map(line -> "<br>" + escape(line))
                                        .toList()))
                .orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, false);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
