package dev.redoubt.ui.run;

import dev.redoubt.core.result.Run;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;

/** A run that has ended. Two runs with equal numbers are still two runs, so this is no record. */
public final class PastRun {
    private final Path model;
    private final Request request;
    private final LocalTime time;
    private final Run run;
    private final List<String> remarks;
    private volatile boolean stale;

    PastRun(Path model, Request request, LocalTime time, Run run, List<String> remarks) {
        this.model = model;
        this.request = request;
        this.time = time;
        this.run = run;
        this.remarks = remarks;
    }

    public Path model() {
        return model;
    }

    public Request request() {
        return request;
    }

    public LocalTime time() {
        return time;
    }

    public Run run() {
        return run;
    }

    /** Sentences on the run as a whole. */
    public List<String> remarks() {
        return remarks;
    }

    /** Whether its parameters had the values in the text. Only then do its results speak of that text. */
    public boolean isOfTheText() {
        return request.settings().isEmpty();
    }

    /** Whether the model, or a file that it uses, now differs from what was run. */
    public boolean isStale() {
        return stale;
    }

    /** Returns whether that is news. */
    boolean setStale(boolean now) {
        boolean before = stale;
        stale = now;
        return before != now;
    }
}
