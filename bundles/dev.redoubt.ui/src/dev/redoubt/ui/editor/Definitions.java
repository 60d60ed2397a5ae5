package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.navigation.Location;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.jspecify.annotations.Nullable;

/** Ctrl-click and F3 go from a name to its declaration, and from an import to its file. */
public final class Definitions extends AbstractHyperlinkDetector {
    /** The mouse asks on every move, so the parsed text is kept for this long. */
    private static final long KEEP_NANOSECONDS = 2_000_000_000L;

    private Optional<Source> source = Optional.empty();
    private long parsedAt;

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        if (source.filter(kept -> kept.text().equals(viewer.getDocument().get()))
                        .isEmpty()
                || System.nanoTime() - parsedAt > KEEP_NANOSECONDS) {
            source = Models.source(viewer.getDocument());
            parsedAt = System.nanoTime();
        }
        int offset = region.getOffset();
        return source.flatMap(parsed -> parsed.tokenAt(offset)
                        .flatMap(token -> NameOccurrence.definition(parsed, offset)
                                .map(target -> new IHyperlink[] {
                                    new Link(new Region(token.getOffset(), token.getLength()), target)
                                })))
                .orElse(null);
    }

    private record Link(IRegion region, Location target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return region;
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Editors.reveal(target.file(), target.span());
        }
    }
}
