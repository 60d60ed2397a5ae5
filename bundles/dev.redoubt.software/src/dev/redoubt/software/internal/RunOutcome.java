package dev.redoubt.software.internal;

/** How a run of a block ends. */
public enum RunOutcome {
    CORRECT,
    WRONG,
    DETECTED,
    HUNG;

    /** Whether there is a result. */
    public boolean delivers() {
        return this == CORRECT || this == WRONG;
    }
}
