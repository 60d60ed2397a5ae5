package dev.redoubt.stabilization;

/** Why an analysis has no answer. The message is for the author of the program. */
public final class Obstacle extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;

    public Obstacle(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** The kinds of obstacle. */
    public enum Kind {
        /** A command gives a variable a value that it cannot hold. */
        OUT_OF_RANGE,
        /** No state satisfies the condition of a start. */
        NO_START,
        /** Too few do to draw one. */
        RARE_START,
        /** The states do not fit in memory. */
        TOO_LARGE,
        /** The chain is too large to eliminate, and mixes too slowly for iteration to reach a bound. */
        NO_BOUND
    }
}
