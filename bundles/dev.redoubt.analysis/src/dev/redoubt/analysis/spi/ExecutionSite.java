package dev.redoubt.analysis.spi;

import dev.redoubt.core.replication.Round;
import dev.redoubt.core.replication.RoundExecutor;

/**
 * Where a job runs: on one machine, on the driver of a cluster, or on one of its workers. The job hands it to an engine
 * that samples.
 */
public interface ExecutionSite extends RoundExecutor {
    /** One machine. */
    ExecutionSite LOCAL = Round::compute;

    /**
     * The site for a job that this one runs only if it has not run before. A worker would not know whether it had, so
     * it must be asked for that job by name.
     */
    default ExecutionSite forAnalysis(String name) {
        return this;
    }

    /** Whether the job runs only for some replications that a driver has asked for. */
    default boolean isWorker() {
        return false;
    }
}
