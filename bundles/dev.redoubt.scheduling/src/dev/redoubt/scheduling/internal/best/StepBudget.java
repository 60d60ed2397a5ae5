package dev.redoubt.scheduling.internal.best;

import dev.redoubt.core.Progress;

/** Counts the work of one search, which stands in for its time, and looks out for cancellation meanwhile. */
final class StepBudget {
    private static final int BETWEEN_REPORTS = 50_000;

    private final long budget;
    private final Progress progress;
    private long taken;
    private long nextReport;

    StepBudget(long budget, Progress progress) {
        this.budget = budget;
        this.progress = progress;
    }

    void take(int count) {
        taken += count;
        if (taken >= nextReport) {
            nextReport = taken + BETWEEN_REPORTS;
            progress.checkCancelled();
            progress.report("searching", Math.min(1, spent()));
        }
    }

    long taken() {
        return taken;
    }

    /** The share of the budget that is used, which may exceed 1. */
    double spent() {
        return budget == 0 ? 1 : (double) taken / budget;
    }
}
