package dev.redoubt.multiprocessor.internal.machine;

import org.jspecify.annotations.Nullable;

/** The state of one processor. */
final class Server {
    enum State {
        ACTIVE,
        SUSPENDED,
        REMOVED
    }

    final int index;
    final double speed;
    State state = State.ACTIVE;
    /** Counts its repairs, so that it is not blamed for results from before one. */
    int life;
    /** The share of services that a lasting fault spoils: 0 without one, 1 for a permanent one. */
    double failing;

    double alpha;
    /** When its repair ends. */
    double back;
    /** It has passed every task of the input queue below this number. */
    long cursor;

    boolean running;
    /** The task of its replica. A suspended processor keeps it until the vote, which may come first. */
    @Nullable
    Task task;

    long taskNumber;
    int position;
    double start;
    /** The time that its replica needs, at the speed 1. */
    double work;
    /** Its busy time has been counted up to here. */
    double counted;
    /** Whether a transient fault has struck the running replica. */
    boolean struck;
    /** Whether the running replica will be cut off by the watchdog. */
    boolean overdue;

    /** For a diagnostic replica: its own result, the one delivered, and the chance that two wrong ones agree. */
    int ownResult;

    int delivered;
    double agreement;

    Server(int index, double speed) {
        this.index = index;
        this.speed = speed;
    }

    void renew() {
        state = State.ACTIVE;
        life++;
        failing = 0;
        alpha = 0;
        back = Double.POSITIVE_INFINITY;
        running = false;
        task = null;
        struck = false;
    }
}
