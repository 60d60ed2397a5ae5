package dev.redoubt.ui.results;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Result;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.run.History;
import dev.redoubt.ui.run.PastRun;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.jspecify.annotations.Nullable;

/** The runs, each with its charts and tables below it. */
final class RunTree extends StyledCellLabelProvider implements ITreeContentProvider {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    static String timeOf(PastRun run) {
        return CLOCK.format(run.time());
    }

    @Override
    public Object[] getElements(Object history) {
        return ((History) history).runs().toArray();
    }

    @Override
    public Object[] getChildren(Object element) {
        return element instanceof PastRun run ? Entry.of(run).toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
        return element instanceof Entry entry ? entry.run() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return getChildren(element).length > 0;
    }

    @Override
    public void update(ViewerCell cell) {
        StyledString text = new StyledString();
        if (cell.getElement() instanceof Entry entry) {
            text.append(entry.label());
            cell.setImage(Ui.image(entry.isChart() ? "chart" : "table"));
        } else if (cell.getElement() instanceof PastRun run) {
            text.append(run.run().model()).append("  " + timeOf(run), StyledString.QUALIFIER_STYLER);
            text.append(run.isStale() ? "  stale" : "", StyledString.DECORATIONS_STYLER);
            String departures = run.request().departures();
            text.append(departures.isEmpty() ? "" : "  " + departures, StyledString.COUNTER_STYLER);
            cell.setImage(Ui.image(iconOf(run)));
        }
        cell.setText(text.getString());
        cell.setStyleRanges(text.getStyleRanges());
    }

    private static String iconOf(PastRun past) {
        var verdicts =
                past.run().requirements().stream().map(Judgement::verdict).toList();
        var outcomes = past.run().analyses().stream().map(Result::status).toList();
        if (verdicts.contains(Judgement.Verdict.UNMET) || outcomes.contains(Result.Status.UNREACHABLE)) {
            return "unmet";
        }
        boolean settled = past.run().notRun().isEmpty()
                && !verdicts.contains(Judgement.Verdict.UNDECIDED)
                && outcomes.stream().allMatch(Result.Status.FINISHED::equals);
        return settled ? "met" : "undecided";
    }
}
