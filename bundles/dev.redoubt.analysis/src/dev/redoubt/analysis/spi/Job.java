package dev.redoubt.analysis.spi;

import dev.redoubt.core.Progress;
import java.util.Optional;

/** One analysis of a valid model, ready to run. Making one costs nothing. */
public interface Job {
    String name();

    /** The keyword of its result. */
    String kind();

    String method();

    /** Runs the engine and fills in the result. */
    void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress);

    /** One point of an analysis that has several, as an analysis of its own. */
    default Optional<Job> part(int index) {
        return Optional.empty();
    }
}
