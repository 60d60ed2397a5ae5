package dev.redoubt.reallocation;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import java.util.List;

/**
 * The delay of a batch. Its mean is a · tasks + b, where a is the mean of {@code perTask} and b the latency, each plus
 * what the route adds. It has the shape of {@code perTask}, and is constant if that is 0.
 */
public record Transfer(Distribution perTask, double latency, Routes routes) {
    /** Takes no time. */
    public static final Transfer INSTANT = new Transfer(new Constant(0), 0);

    /** The same between any two servers. */
    public Transfer(Distribution perTask, double latency) {
        this(perTask, latency, new Routes(List.of()));
    }

    public double meanDelay(Plan.Move batch) {
        return perTask.mean() * batch.tasks() + latency + routes.delay(batch);
    }

    /** The delay that has a given mean. */
    public Distribution delay(double mean) {
        return perTask.mean() == 0 ? new Constant(mean) : perTask.times(mean / perTask.mean());
    }
}
