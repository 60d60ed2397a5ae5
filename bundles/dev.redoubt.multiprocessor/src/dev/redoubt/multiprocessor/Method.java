package dev.redoubt.multiprocessor;

/** How the time between faults is treated. */
public enum Method {
    /** Every replica is simulated. */
    PLAIN,
    /** Time in which nothing can go wrong is skipped and credited. */
    JUMP,
    /** The jump where it applies, with faults made likelier and the outcomes weighted to make up for it. */
    RARE
}
