package dev.redoubt.analysis.spi;

/** What a run gives every job. */
public interface JobContext {
    /** Whether the model uses units. */
    boolean units();

    long seed();

    Plugins plugins();

    /** The job of another analysis. It is the one that the run uses too, so it can keep what it has worked out. */
    <J extends Job> J job(String name, Class<J> type);
}
