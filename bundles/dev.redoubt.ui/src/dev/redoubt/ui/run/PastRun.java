package dev.redoubt.ui.run;

import dev.redoubt.core.result.Run;
import java.nio.file.Path;
import java.time.LocalTime;

/** A run that has ended. Two runs with equal numbers are still two runs, so this is no record. */
public final class PastRun {
    private final Path model;
    private final LocalTime time;
    private final Run run;
    private volatile boolean stale;

    PastRun(Path model, LocalTime time, Run run) {
        this.model = model;
        this.time = time;
        this.run = run;
    }

    public Path model() {
        return model;
    }

    public LocalTime time() {
        return time;
    }

    public Run run() {
        return run;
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
