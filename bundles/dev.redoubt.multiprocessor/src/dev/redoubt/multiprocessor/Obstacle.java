package dev.redoubt.multiprocessor;

/** Why a study has no answer. Leaving out the runs that met it would bias every estimate, so none is given. */
public final class Obstacle extends RuntimeException {
    /** The most tasks that may wait. */
    public static final int QUEUE_LIMIT = 200_000;

    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final double time;

    /** The kinds of obstacle. */
    public enum Kind {
        /** The queue passed its limit, or has no steady state. */
        OVERLOAD,
        /** A mission came to a state in which nothing can end it. */
        ENDLESS,
        /** One mission, or one run of batches or cycles, took more than half of the budget. */
        TOO_LONG
    }

    public Obstacle(Kind kind, double time) {
        super(kind + " at time " + time);
        this.kind = kind;
        this.time = time;
    }

    public Kind kind() {
        return kind;
    }

    /** The simulated time at which it was met. */
    public double time() {
        return time;
    }
}
