package dev.redoubt.ui.run;

import dev.redoubt.core.Progress;
import org.eclipse.core.runtime.IProgressMonitor;

/** Progress on Eclipse's monitor. Its bar cannot go back for the next activity, so the text has the percentage. */
public final class Monitored implements Progress {
    private final IProgressMonitor monitor;
    private String shown = "";

    public Monitored(IProgressMonitor monitor) {
        this.monitor = monitor;
        monitor.beginTask("", IProgressMonitor.UNKNOWN);
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    @Override
    public synchronized void report(String activity, double fraction) {
        String text = activity + " " + (int) (100 * fraction) + "%";
        if (!text.equals(shown)) {
            shown = text;
            monitor.subTask(text);
        }
    }

    /** The latest report; empty before the first. */
    synchronized String text() {
        return shown;
    }
}
