package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows one server through its batches. A batch that has almost surely come before its turn makes nobody wait, so its
 * tasks join those before it in one sum, and the chance that it is late is booked like a tail that was cut off. The
 * convolutions thus grow with the waits, and not with the batches.
 */
final class BatchQueue {
    private final LatticeCache grid;
    private final ServerWorkload work;
    private final double mean;
    private final double variance;
    private final List<Stint> stints = new ArrayList<>();
    private final double negligible;
    private Lattice clock = Lattice.constant(0);
    private int pending;
    private int waits;

    /** Tasks that are served without a pause, if they come at all. */
    record Stint(Lattice start, int tasks, double chance) {}

    /** Starts with the tasks that the server keeps. */
    BatchQueue(LatticeCache grid, ServerWorkload work) {
        this.grid = grid;
        this.work = work;
        mean = work.service().mean();
        variance = work.service().variance();
        negligible = grid.tail(work.tasks());
        pending = work.kept();
    }

    void receive(ServerWorkload.Batch batch) {
        if (!isEarly(batch)) {
            settle(1);
            if (!isEarly(batch)) {
                clock = clock.max(grid.arrival(batch, work.instant()));
            }
            waits++;
        }
        pending += batch.tasks();
    }

    /** A batch that is sent only with some probability. */
    void receive(ServerWorkload.Batch batch, double chance) {
        if (chance == 1) {
            receive(batch);
        } else if (chance > 0) {
            Lattice without = end();
            receive(batch);
            settle(chance);
            clock = grid.mixture(List.of(new Lattice.Part(1 - chance, without), new Lattice.Part(chance, clock)));
        }
    }

    /** When all that it has got so far is served. */
    Lattice end() {
        settle(1);
        return clock;
    }

    /** The stints since the last call. */
    List<Stint> takeStints() {
        settle(1);
        List<Stint> taken = List.copyOf(stints);
        stints.clear();
        return taken;
    }

    int waits() {
        return waits;
    }

    private void settle(double chance) {
        if (pending > 0) {
            stints.add(new Stint(clock, pending, chance));
            clock = grid.plus(clock, grid.sum(work.service(), pending), pending);
            pending = 0;
        }
    }

    private boolean isEarly(ServerWorkload.Batch batch) {
        Distribution delay = grid.delay(batch);
        double slack = clock.time(0) - work.instant() + (variance == 0 ? pending * mean : 0);
        double quick = 0;
        if (variance > 0 && pending > 0 && delay.tail(slack) > 0) {
            // By Bernstein's inequality; no service falls short of its mean by more than the mean.
            quick = negligible / work.batches().size();
            double rarity = -StrictMath.log(quick);
            double third = rarity * mean / 3;
            slack += Math.max(0, pending * mean - third - Math.sqrt(third * third + 2 * rarity * pending * variance));
        }
        double late = slack < 0 ? 1 : delay.tail(slack);
        if (late > negligible) {
            return false;
        }
        double drift = delay.excess(slack) + quick * (work.instant() + batch.meanDelay());
        clock = clock.blurred(grid.reach(batch, work.instant()).plus(new DiscretizationError(late + quick, drift, 0)));
        return true;
    }
}
