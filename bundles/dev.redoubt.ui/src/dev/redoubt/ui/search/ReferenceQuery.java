package dev.redoubt.ui.search;

import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.navigation.Location;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.dsl.ide.navigation.References;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.Match;

/** The search for all mentions of one name. */
public final class ReferenceQuery implements ISearchQuery {
    private final Location start;
    private final String name;
    private final ReferenceResult result;

    /** A line with one or more mentions. */
    record Line(Path file, int number, String text) {}

    public ReferenceQuery(Location start, String name) {
        this.start = start;
        this.name = name;
        this.result = new ReferenceResult(this);
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        result.removeAll();
        Source source = Models.workspace().source(start.file());
        List<NameOccurrence> mentions = NameOccurrence.at(source, start.span().offset())
                .map(mention ->
                        References.to(mention.element(), source, Models.all()).mentions())
                .orElse(List.of());
        Map<Path, Lines> lines = new HashMap<>();
        for (NameOccurrence mention : mentions) {
            Path file = mention.location().file();
            Place place = lines.computeIfAbsent(
                            file,
                            path -> new Lines(
                                    "", source.workspace().source(path).text()))
                    .place(mention.span().offset(), 0);
            result.addMatch(new Match(
                    new Line(file, place.line(), place.lineText().strip()),
                    mention.span().offset(),
                    mention.span().length()));
        }
        return Status.OK_STATUS;
    }

    @Override
    public String getLabel() {
        return "Mentions of '" + name + "'";
    }

    /** The text may have moved from under the offset. */
    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }
}
