package dev.redoubt.model.semantics;

import dev.redoubt.core.distribution.Distribution;
import java.util.List;
import java.util.Optional;

/**
 * A job, evaluated.
 *
 * @param services the time of one task on each processor
 * @param tasks how many wait at each processor
 * @param transfer the time to transfer one task
 * @param size the data of one task; empty if batches do not cross the links
 */
public record JobInstance(
        PlatformInstance platform,
        List<Distribution> services,
        List<Integer> tasks,
        Optional<Distribution> transfer,
        double latency,
        Optional<Double> size,
        Optional<Distribution> notice) {}
