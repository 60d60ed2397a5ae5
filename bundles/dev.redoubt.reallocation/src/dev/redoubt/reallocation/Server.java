package dev.redoubt.reallocation;

import dev.redoubt.core.distribution.Distribution;
import java.util.Optional;

/**
 * Serves its tasks one by one until it crashes.
 *
 * @param service the time of one task; its variance is finite
 * @param lifetime the time until it crashes on its own; empty if it never does
 * @param tasks how many wait at time 0
 */
public record Server(String name, Distribution service, Optional<Distribution> lifetime, int tasks) {
    public Server {
        if (tasks < 0 || !(service.mean() > 0) || !Double.isFinite(service.variance())) {
            throw new IllegalArgumentException(
                    name + " needs 0 or more tasks, and a service time above 0 of finite variance");
        }
    }
}
