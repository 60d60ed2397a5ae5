package dev.redoubt.core;

import java.util.concurrent.CancellationException;

/** How long work tells its caller how far it is, and learns that it should stop. Called from any thread. */
public interface Progress {
    /** Reports nothing and never cancels. */
    Progress NONE = () -> false;

    /** Whether the caller wants the work to stop. Cheap enough for an inner loop. */
    boolean isCancelled();

    /** Reports that {@code fraction}, from 0 to 1, of the named activity is done. */
    default void report(String activity, double fraction) {}

    /** Throws {@link CancellationException} if the work should stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** The same cancellation without reports, for one part of a larger activity. */
    default Progress silent() {
        return () -> isCancelled();
    }
}
