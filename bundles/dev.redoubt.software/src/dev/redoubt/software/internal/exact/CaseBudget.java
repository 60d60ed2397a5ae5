package dev.redoubt.software.internal.exact;

import dev.redoubt.core.Progress;

/** Counts the cases of one evaluation. The limits are counts and not times, so every machine gives the same answer. */
final class CaseBudget {
    private static final long MOST_CASES = 6_000_000;

    private final int kept;
    private final Progress progress;
    private long cases;

    /** Ends an evaluation that has taken too much work. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    CaseBudget(int kept, Progress progress) {
        this.kept = kept;
        this.progress = progress;
    }

    /** How many cases a distribution keeps once it has twice as many. */
    int kept() {
        return kept;
    }

    void spend() {
        if (cases++ % 1024 == 0) {
            progress.checkCancelled();
        }
        if (cases > MOST_CASES) {
            throw new Exhausted();
        }
    }
}
