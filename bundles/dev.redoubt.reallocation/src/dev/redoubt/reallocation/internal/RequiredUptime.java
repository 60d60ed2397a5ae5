package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The time until which a server is needed, on a lattice, and what that lattice can hide of a crash before it. */
final class RequiredUptime {
    /** A peak of a failure time's density counts as resolved if it is this many steps wide. */
    static final int RESOLVED = 4;

    private final Lattice time;
    private final Optional<Distribution> lifetime;
    private final Map<Integer, Exposure> exposures = new ConcurrentHashMap<>();

    RequiredUptime(Lattice time, Optional<Distribution> lifetime) {
        this.time = time;
        this.lifetime = lifetime;
    }

    Lattice time() {
        return time;
    }

    /** With every value moved by its greatest rounding error: down for -1, not at all for 0, and up for 1. */
    Exposure exposure(int direction) {
        return exposures.computeIfAbsent(direction, unused -> {
            double shift = direction * time.error().displacement();
            return new Exposure(
                    IntStream.range(0, time.size())
                            .mapToDouble(k -> time.time(k) + shift)
                            .toArray(),
                    IntStream.range(0, time.size()).mapToDouble(time::mass).toArray(),
                    lifetime);
        });
    }

    /** A bound on what the tails that were cut off can change in the loss to its own lifetime. */
    double stray(int terms) {
        return lifetime.map(own -> stray(own, terms)).orElse(0.0);
    }

    /** The same for another crash. A stray value matters only if that comes first, and is seldom beyond the reach. */
    double stray(Distribution crash, int terms) {
        DiscretizationError error = time.error();
        if (error.stray() == 0) {
            return 0;
        }
        double beyond = DiscretizationError.RARE * crash.below(error.farReach()) + DiscretizationError.RAREST;
        return error.stray() * crash.below(error.reach()) + 2 * beyond * terms;
    }
}
