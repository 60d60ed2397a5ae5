package dev.redoubt.ui.run;

import dev.redoubt.analysis.Runner;
import dev.redoubt.core.Progress;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.result.Run;
import dev.redoubt.driver.OutputFolder;
import dev.redoubt.driver.ValidModel;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.ui.Ids;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** One run of a model as its editor holds it now, through the same runner as the command line. */
public final class RunJob extends Job {
    private final Workspace workspace = Models.workspace();
    private final Path model;
    private final Request request;
    private final Optional<Path> reportFolder;
    private volatile Optional<Monitored> progress = Optional.empty();

    /** With a folder, the run also writes its report there. */
    public RunJob(Path model, Request request, Optional<Path> reportFolder) {
        super("Running " + model.getFileName());
        this.model = model;
        this.request = request;
        this.reportFolder = reportFolder;
        setPriority(LONG);
    }

    /** What it is doing, and how far it is. */
    public String activity() {
        String report = progress.map(Monitored::text).orElse("");
        return getName() + (report.isEmpty() ? "..." : " \u2013 " + report);
    }

    @Override
    public boolean belongsTo(Object family) {
        return RunJob.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Monitored monitored = new Monitored(monitor);
        progress = Optional.of(monitored);
        try {
            Source source = workspace.source(model);
            return FirstError.reveal(source)
                    ? Status.OK_STATUS
                    : run(ValidModel.of(source.modelFile()).with(request.settings()), monitored);
        } catch (BadInputException e) {
            Ui.later(() -> MessageDialog.openError(
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                    "Cannot Run",
                    Ui.literal(Ui.explanation(e))));
            return Status.OK_STATUS;
        }
    }

    private IStatus run(ValidModel valid, Progress monitored) {
        Runner runner = request.runner(valid);
        reportFolder.map(OutputFolder::new).ifPresent(OutputFolder::probe);
        Ui.later(RunJob::showResults);
        Run run = runner.run(monitored, fault -> Ui.log("An analysis of " + model + " failed", fault));
        LocalTime now = LocalTime.now(ZoneId.systemDefault());
        History.get().add(new PastRun(model, request, now, run, valid.remarks(runner, run)));
        if (monitored.isCancelled()) {
            return Status.CANCEL_STATUS;
        }
        runner.dropJournals();
        return reportFolder.map(folder -> Reports.write(run, folder)).orElse(Status.OK_STATUS);
    }

    private static void showResults() {
        Ui.page().ifPresent(page -> {
            try {
                page.showView(Ids.RESULTS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
            } catch (PartInitException e) {
                Ui.log("Cannot show the results", e);
            }
        });
    }
}
