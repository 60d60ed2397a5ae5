package dev.redoubt.analysis.cluster;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.core.Progress;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.feed.MetricKey;
import java.util.Map;

/** Says where the replications of jobs run. */
public interface Relays {
    /** All on this machine. */
    Relays NONE = (analysis, inputs, progress) -> ExecutionSite.LOCAL;

    /** The site of the whole job of an analysis, which is about to run on this thread. */
    ExecutionSite of(String analysis, Map<MetricKey, Quantity> inputs, Progress progress);
}
