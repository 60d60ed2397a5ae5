package dev.redoubt.multiprocessor;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A reward structure. It accumulates over a mission; in the steady state it is a rate.
 *
 * @param amounts what each item earns, or costs if it is negative
 * @param forfeit the events that make a mission worth nothing
 */
public record Reward(String name, Map<Item, Double> amounts, Condition forfeit) {
    public Reward {
        amounts = Collections.unmodifiableMap(new TreeMap<>(amounts));
    }

    /** What can earn a reward. */
    public enum Item {
        SUCCESS,
        DETECTED,
        UNDETECTED,
        /** A task that ends after its deadline, whatever its outcome. */
        LATE,
        REMOVAL,
        /** A unit of time in which the system is not exhausted. */
        UPTIME,
        DOWNTIME
    }
}
