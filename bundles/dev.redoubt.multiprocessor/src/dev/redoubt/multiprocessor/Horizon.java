package dev.redoubt.multiprocessor;

/** What is observed. */
public sealed interface Horizon {
    /**
     * Independent missions, each from a system that is new and empty.
     *
     * @param time may be infinite
     * @param ending stops a mission early, as failed
     */
    record Missions(double time, Condition ending) implements Horizon {
        /** The ending or, for missions that nothing ends early, any event at all. */
        public Condition failure() {
            return ending.equals(Condition.NEVER) ? Condition.anyOf(Event.values()) : ending;
        }
    }

    /** The steady state, from long runs cut into batches whose length pilot runs choose. */
    record Batches() implements Horizon {}

    /** The steady state, from the cycles between arrivals that find the system empty and as good as new. */
    record Cycles() implements Horizon {}
}
