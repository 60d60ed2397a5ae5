package dev.redoubt.ui.results;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.run.PastRun;
import dev.redoubt.ui.run.Places;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** A run's verdicts, then each analysis's metrics and notes, beside those of an earlier run. */
final class SummaryPane {
    private static final int LABEL_WIDTH = 68;
    private static final int COMPARED_WIDTH = 44;

    private final Tree tree;

    private SummaryPane(Tree tree) {
        this.tree = tree;
    }

    static void create(Composite parent, PastRun run, Optional<PastRun> earlier) {
        new SummaryPane(new Tree(parent, SWT.FULL_SELECTION)).fill(run, earlier);
    }

    private void fill(PastRun run, Optional<PastRun> earlier) {
        tree.setHeaderVisible(true);
        List<String> headings = earlier.map(
                        other -> List.of("", "This run", "Run of " + RunTree.timeOf(other), "Change"))
                .orElse(List.of("", "This run"));
        headings.forEach(heading -> new TreeColumn(tree, SWT.LEFT).setText(heading));
        String now = run.request().departures();
        String before = earlier.map(other -> other.request().departures()).orElse("");
        if (!(now + before).isEmpty()) {
            fill(new TreeItem(tree, SWT.NONE), "Run with", orPlain(now), orPlain(before));
        }
        run.remarks().forEach(remark -> fill(new TreeItem(tree, SWT.NONE), remark, "", ""));
        for (Judgement judgement : run.run().requirements()) {
            add(
                    judgement,
                    earlier.flatMap(other -> other.run().requirements().stream()
                            .filter(each -> each.text().equals(judgement.text()))
                            .findFirst()));
        }
        for (Run.NotRun requirement : run.run().notRun()) {
            TreeItem item = new TreeItem(tree, SWT.NONE);
            item.setData(requirement.text());
            item.setImage(Ui.image("undecided"));
            fill(item, requirement.text(), "not run: " + requirement.reason(), "");
        }
        for (Result result : run.run().analyses()) {
            add(
                    result,
                    earlier.flatMap(other -> other.run().analyses().stream()
                            .filter(each -> each.name().equals(result.name()))
                            .findFirst()));
        }
        for (TreeColumn column : tree.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + 24);
        }
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null && event.item.getData() instanceof String name) {
                Places.reveal(run.model(), "", List.of(name));
            }
        });
    }

    private void add(Judgement judgement, Optional<Judgement> earlier) {
        TreeItem item = new TreeItem(tree, SWT.NONE);
        item.setData(judgement.text());
        item.setImage(Ui.image(judgement.verdict().label()));
        fill(
                item,
                judgement.text(),
                verdict(judgement),
                earlier.map(SummaryPane::verdict).orElse(""));
    }

    private static String verdict(Judgement judgement) {
        return judgement.verdict().label()
                + (judgement.facts().isEmpty() ? "" : ": " + String.join("; ", judgement.facts()));
    }

    private void add(Result result, Optional<Result> earlier) {
        TreeItem heading = new TreeItem(tree, SWT.NONE);
        heading.setData(result.name());
        boolean finished = result.status() == Result.Status.FINISHED;
        heading.setImage(
                Ui.image(finished ? "run" : result.status() == Result.Status.UNREACHABLE ? "unmet" : "undecided"));
        heading.setText(new String[] {
            result.name() + " (" + result.kind() + (result.method().isEmpty() ? "" : ", " + result.method()) + ")",
            finished ? "" : result.status().label()
        });
        if (!finished) {
            addNotes(result, heading); // the first says why
        }
        for (Metric metric : result.metrics()) {
            Optional<Metric> before = earlier.flatMap(other -> other.metric(metric.key()));
            child(heading).setText(new String[] {
                metric.label(),
                text(metric),
                before.map(SummaryPane::text).orElse(""),
                before.map(old -> change(old, metric)).orElse("")
            });
        }
        if (finished) {
            addNotes(result, heading);
        }
        heading.setExpanded(true);
    }

    private static void addNotes(Result result, TreeItem heading) {
        result.notes()
                .forEach(note -> wrapped(note, LABEL_WIDTH)
                        .forEach(line -> child(heading).setText(line)));
    }

    private static String orPlain(String departures) {
        return departures.isEmpty() ? "the model's own values" : departures;
    }

    /** What does not fit goes on in rows below, so that the columns of two runs stay side by side. */
    private static void fill(TreeItem item, String label, String now, String before) {
        int width = item.getParent().getColumnCount() > 2 ? COMPARED_WIDTH : LABEL_WIDTH;
        List<List<String>> columns = List.of(wrapped(label, LABEL_WIDTH), wrapped(now, width), wrapped(before, width));
        int lines = columns.stream().mapToInt(List::size).max().orElseThrow();
        for (int line = 0; line < lines; line++) {
            TreeItem row = line == 0 ? item : child(item);
            for (int column = 0; column < columns.size(); column++) {
                row.setText(
                        column,
                        line < columns.get(column).size() ? columns.get(column).get(line) : "");
            }
        }
        item.setExpanded(true);
    }

    /** A tree does not wrap its text. An interval stays on one line. */
    private static List<String> wrapped(String text, int width) {
        return text.replaceAll("(.{1," + width + "})(\\s+(?![^\\[\\s]+])|$)", "$1\n")
                .lines()
                .toList();
    }

    private static TreeItem child(TreeItem heading) {
        TreeItem item = new TreeItem(heading, SWT.NONE);
        item.setData(heading.getData());
        return item;
    }

    private static String text(Metric metric) {
        return Readings.value(metric)
                + Readings.interval(metric).map(range -> " in " + range).orElse("");
    }

    /** Failure rates change by factors and lengths by percentages, so whichever reads better is shown. */
    private static String change(Metric old, Metric now) {
        double ratio = now.value() / old.value();
        if (old.value() == now.value()
                || !(ratio > 0 && Double.isFinite(ratio))
                || !old.unit().dimension().equals(now.unit().dimension())) {
            return "";
        }
        boolean small = ratio > 0.5 && ratio < 2 && !now.unit().symbol().equals("%");
        return small
                ? (ratio > 1 ? "+" : "") + Numbers.rounded(100 * (ratio - 1), 3) + " %"
                : "\u00D7 " + Numbers.rounded(ratio, 3);
    }
}
