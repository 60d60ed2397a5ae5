package dev.redoubt.software.internal.exact;

import dev.redoubt.software.internal.RunOutcome;

/**
 * How a run ended.
 *
 * @param cause of a wrong result: the block whose permanent fault spoiled it first. Results with one cause are the same
 */
record RunResult(RunOutcome ending, int cause) {
    /** The cause of a wrong result that no other run of the demand can repeat. */
    static final int ONCE = -1;

    static final RunResult CORRECT = new RunResult(RunOutcome.CORRECT, ONCE);
    static final RunResult DETECTED = new RunResult(RunOutcome.DETECTED, ONCE);
    static final RunResult HUNG = new RunResult(RunOutcome.HUNG, ONCE);

    static RunResult wrong(int cause) {
        return new RunResult(RunOutcome.WRONG, cause);
    }

    /** This result, worked on by a later part. */
    RunResult followedBy(RunResult later) {
        return ending == RunOutcome.WRONG && later.ending.delivers() ? this : later;
    }
}
