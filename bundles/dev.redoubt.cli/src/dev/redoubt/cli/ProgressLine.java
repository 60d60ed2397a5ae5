package dev.redoubt.cli;

import dev.redoubt.core.Progress;
import dev.redoubt.core.format.Printable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Shows progress on one line of a terminal, once a run has lasted long enough for anyone to wonder. */
final class ProgressLine implements Progress {
    private static final long FIRST_AFTER = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long EVERY = TimeUnit.MILLISECONDS.toNanos(100);

    private final Terminal terminal;
    private long due = System.nanoTime() + FIRST_AFTER;
    private int width;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does some work with a line of progress, which is gone however the work ends. */
    static <T> T during(Terminal terminal, Function<Progress, T> work) {
        ProgressLine progress = new ProgressLine(terminal);
        try {
            return work.apply(progress);
        } finally {
            progress.erase();
        }
    }

    @Override
    public boolean isCancelled() {
        return terminal.interrupted().getAsBoolean();
    }

    @Override
    public synchronized void report(String activity, double fraction) {
        if (terminal.interactive() && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + EVERY;
            write(Printable.of(activity) + " " + (int) (100 * fraction) + "%");
        }
    }

    synchronized void erase() {
        if (width > 0) {
            write("");
        }
    }

    private void write(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        terminal.err().flush();
        width = line.length();
    }
}
