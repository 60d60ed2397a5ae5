package dev.redoubt.multiprocessor;

/** What can go wrong in a mission. */
public enum Event {
    /** A task ended without a result. */
    DETECTED,
    /** A task delivered a wrong result. */
    UNDETECTED,
    /** Fewer than the least number of processors were left. */
    EXHAUSTED;

    /** This event in a set of events that is held as bits. */
    public int bit() {
        return switch (this) {
            case DETECTED -> 1;
            case UNDETECTED -> 2;
            case EXHAUSTED -> 4;
        };
    }
}
