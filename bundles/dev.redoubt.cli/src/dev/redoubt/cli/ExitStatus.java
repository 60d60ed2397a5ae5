package dev.redoubt.cli;

/** The exit statuses. Users' scripts depend on them. */
final class ExitStatus {
    static final int SUCCESS = 0;
    /** A requirement is unmet or undecided, an objective cannot be reached, or a file is not formatted. */
    static final int NOT_MET = 1;

    static final int BAD_INPUT = 2;
    /** An analysis was stopped or failed. */
    static final int UNFINISHED = 3;

    private ExitStatus() {}
}
