package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.Multiprocessor;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Predicate;

/**
 * How much work processors can do, in units of the slowest processor of their system.
 *
 * <p>A processor runs at most one replica of a task. So with r replicas, those that are left without the k fastest
 * must run r - k of them, and a processor that is far faster than the rest cannot use all of its speed.
 */
public final class Capacity {
    /** Speeds that balance exactly may differ by this share after rounding. */
    private static final double ROUNDING = 1e-12;

    private final double[] speeds;
    private final int replicas;
    private final boolean even;
    private final double demand;
    private final boolean saturated;

    Capacity(Multiprocessor system) {
        speeds = relativeSpeeds(system);
        replicas = system.scheme().firstPhase();
        even = system.hasOneSpeed();
        saturated = system.isSaturated();
        demand = saturated ? 0 : system.taskRate(1) * replicas * system.meanService();
    }

    /** That of so many of the slowest processors. */
    public static double ofSlowest(Multiprocessor system, int count) {
        return system.hasOneSpeed()
                ? count
                : of(
                        Arrays.stream(relativeSpeeds(system))
                                .sorted()
                                .limit(count)
                                .toArray(),
                        system.scheme().firstPhase());
    }

    /** The highest speed over the lowest. */
    public static double spread(Multiprocessor system) {
        return Collections.max(system.speeds()) / system.speed();
    }

    /** Whether a saturated system starts tasks faster than it can end them, with all of its processors. */
    public static boolean runsAhead(Multiprocessor system) {
        return system.isSaturated()
                && runsAhead(relativeSpeeds(system), system.scheme().firstPhase());
    }

    /** The share that arrivals ask for of what the active processors, which are so many, can do. */
    double load(Server[] servers, int active) {
        return demand / (even ? active : of(select(servers, server -> server.state == Server.State.ACTIVE), replicas));
    }

    /** Whether the queue grows without bound on the processors that have not been removed, which are so many. */
    boolean isExceeded(Server[] servers, int left) {
        if (even) {
            return left <= demand;
        }
        double[] kept = select(servers, server -> server.state != Server.State.REMOVED);
        return saturated ? runsAhead(kept, replicas) : of(kept, replicas) <= demand;
    }

    private double[] select(Server[] servers, Predicate<Server> test) {
        return Arrays.stream(servers)
                .filter(test)
                .mapToDouble(server -> speeds[server.index])
                .sorted()
                .toArray();
    }

    private static boolean runsAhead(double[] speeds, int replicas) {
        return Arrays.stream(speeds).max().orElse(0) * replicas
                > (1 + ROUNDING) * Arrays.stream(speeds).sum();
    }

    private static double of(double[] ascending, int replicas) {
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int i = 0; i < ascending.length; i++) {
            sum += ascending[i];
            int faster = ascending.length - 1 - i;
            least = faster < replicas ? Math.min(least, sum * replicas / (replicas - faster)) : least;
        }
        return Math.min(least, sum);
    }

    private static double[] relativeSpeeds(Multiprocessor system) {
        double slowest = system.speed();
        return system.speeds().stream().mapToDouble(speed -> speed / slowest).toArray();
    }
}
