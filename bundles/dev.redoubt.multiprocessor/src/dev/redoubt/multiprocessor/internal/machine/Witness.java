package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.Event;

/** Learns of what goes wrong in a machine, as it happens. */
public interface Witness {
    /** A vote is about to take effect that had these chances of ending its task in each kind of failure. */
    void risked(double detected, double undetected);

    /** Returns whether the machine must stop. */
    boolean happened(Event event);
}
