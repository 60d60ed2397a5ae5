package dev.redoubt.ui.results;

import dev.redoubt.report.HtmlReport;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.run.History;
import dev.redoubt.ui.run.PastRun;
import dev.redoubt.ui.run.Reports;
import dev.redoubt.ui.run.RunJob;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** The runs on the left, and on the right what is selected: a run's summary, one of its charts or one of its tables. */
@SuppressWarnings("NullAway.Init") // Eclipse calls createPartControl first
public final class ResultsView extends ViewPart {
    private static final int TICK_MILLISECONDS = 250;

    private final Action stop =
            Ui.action("Stop the Run", "stop", () -> Job.getJobManager().cancel(RunJob.class));
    private final Action again = Ui.action("Run Again, With the Same Options", "run", this::runAgain);
    private final Action save = Ui.action("Export This Run's Report...", "save", this::save);
    private final Action open = Ui.action("Open the Whole Report in a Browser", "report", this::openReport);
    private final Action clear =
            Ui.action("Forget All Runs", "clear", () -> History.get().clear());

    private final Runnable tick = this::describe;
    private TreeViewer runs;
    private Composite content;
    private List<?> shown = List.of();
    private Optional<PastRun> newest = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        runs = new TreeViewer(halves, SWT.MULTI);
        runs.setContentProvider(new RunTree());
        runs.setLabelProvider(new RunTree());
        runs.setInput(History.get());
        runs.addSelectionChangedListener(event -> show());
        content = new Composite(halves, SWT.NONE);
        content.setLayout(new FillLayout());
        halves.setWeights(1, 3);

        IToolBarManager toolBar = getViewSite().getActionBars().getToolBarManager();
        List.of(stop, again, save, open, clear).forEach(toolBar::add);
        JobChangeAdapter jobs = new JobChangeAdapter() {
            @Override
            public void running(IJobChangeEvent event) {
                done(event);
            }

            @Override
            public void done(IJobChangeEvent event) {
                if (event.getJob() instanceof RunJob) {
                    Ui.later(halves, ResultsView.this::describe);
                }
            }
        };
        Job.getJobManager().addJobChangeListener(jobs);
        Runnable unsubscribe = History.get().subscribe(this::historyChanged);
        halves.addDisposeListener(event -> {
            Job.getJobManager().removeJobChangeListener(jobs);
            unsubscribe.run();
            halves.getDisplay().timerExec(-1, tick);
        });
        historyChanged();
    }

    @Override
    public void setFocus() {
        runs.getControl().setFocus();
    }

    private void historyChanged() {
        runs.refresh();
        Optional<PastRun> first = History.get().runs().stream().findFirst();
        if (first.isPresent() && !first.equals(newest)) {
            runs.setExpandedElements(first.get());
            runs.setSelection(new StructuredSelection(first.get()), true);
        }
        newest = first;
        show();
    }

    private void show() {
        List<?> selection = runs.getStructuredSelection().toList();
        if (!selection.equals(shown) || content.getChildren().length == 0) {
            shown = selection;
            for (Control old : content.getChildren()) {
                old.dispose();
            }
            fill(selection);
            content.layout();
        }
        describe();
    }

    private void fill(List<?> selection) {
        if (selection.isEmpty()) {
            new CLabel(content, SWT.CENTER).setText("Right-click a model and choose Run All Analyses.");
        } else if (selection.get(0) instanceof Entry entry) {
            if (entry.isChart()) {
                ChartPane.create(content, entry);
            } else {
                TablePane.create(content, entry);
            }
        } else if (selection.get(0) instanceof PastRun run) {
            boolean pair = selection.size() == 2 && selection.get(1) instanceof PastRun;
            SummaryPane.create(
                    content,
                    run,
                    pair
                            ? Optional.of((PastRun) selection.get(1))
                            : History.get().before(run));
        }
    }

    private void describe() {
        List<String> running = Arrays.stream(Job.getJobManager().find(RunJob.class))
                .map(job -> ((RunJob) job).activity())
                .toList();
        stop.setEnabled(!running.isEmpty());
        List.of(again, save, open)
                .forEach(action -> action.setEnabled(selectedRun().isPresent()));
        clear.setEnabled(!History.get().runs().isEmpty());
        if (running.isEmpty()) {
            boolean stale = selectedRun().filter(PastRun::isStale).isPresent();
            setContentDescription(stale ? "Stale: the model has changed since this run." : "");
        } else {
            setContentDescription(String.join("; ", running));
            content.getDisplay().timerExec(TICK_MILLISECONDS, tick);
        }
    }

    private Optional<PastRun> selectedRun() {
        Object first = runs.getStructuredSelection().getFirstElement();
        return Optional.ofNullable(first instanceof Entry entry ? entry.run() : (PastRun) first);
    }

    private void runAgain() {
        selectedRun().ifPresent(past -> new RunJob(past.model(), past.request(), Optional.empty()).schedule());
    }

    private void save() {
        selectedRun()
                .ifPresent(past -> Reports.chooseFolder(getSite().getShell(), past.model())
                        .ifPresent(folder -> Job.create("Writing the report", (IJobFunction)
                                        monitor -> Reports.write(past.run(), folder))
                                .schedule()));
    }

    private void openReport() {
        selectedRun().ifPresent(past -> Pages.write(() -> HtmlReport.render(past.run()), Pages::openOutside));
    }
}
