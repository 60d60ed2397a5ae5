package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.assist.QuickFix;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Markers;
import dev.redoubt.ui.files.Models;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;

/** The quick fixes of a marker, for Ctrl+1, the hover and the Problems view. */
public final class Fixes implements IMarkerResolutionGenerator {
    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        Optional<Path> path = Models.pathOf(marker.getResource()).filter(Files::exists);
        if (path.isEmpty()
                || List.of("not-text", "unreadable-file", "too-large")
                        .contains(marker.getAttribute(Markers.CODE, ""))) {
            return new IMarkerResolution[0];
        }
        Source source = Models.workspace().source(path.get());
        return source.problems().stream()
                .filter(problem -> problem.message().equals(marker.getAttribute(IMarker.MESSAGE, ""))
                        && problem.span().touches(marker.getAttribute(IMarker.CHAR_START, -1)))
                .flatMap(problem -> QuickFix.of(source, problem).stream())
                .map(fix -> new Resolution(path.get(), source.text(), fix))
                .toArray(IMarkerResolution[]::new);
    }

    private record Resolution(Path file, String text, QuickFix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public void run(IMarker marker) {
            Editors.open(file).ifPresent(editor -> {
                if (Editors.document(editor).get().equals(text)) {
                    Editors.apply(editor, List.of(fix.edit()));
                    editor.selectAndReveal(
                            fix.edit().span().offset() + fix.edit().text().length(), 0);
                } else {
                    Ui.tell("The text has changed since this fix was offered.");
                }
            });
        }
    }
}
