package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Cluster;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Computes times at one resolution, and remembers those that servers and plans have in common. */
final class LatticeCache {
    /** The points to remember of each kind: 8 MB of lattices, and a few times that with their exposures. */
    private static final int MEMORY = 1 << 20;

    /** A heavy tail of one service sets the step of all its sums, so it is cut this many times more than they are. */
    private static final int FIRST_CUT = 8;

    private final Cluster cluster;
    private final int points;
    private final double tailPerTask;
    private final Progress progress;
    private final double meanPerTask;
    private final DiscretizationError reachPerTask;
    private final Map<Sum, Lattice> sums = new HashMap<>();
    private final Map<Sum, Lattice> partialSums = new HashMap<>();
    private final Map<ServerWorkload.Batch, Lattice> delays = new HashMap<>();
    private final Map<ServerWorkload, Course> courses = new HashMap<>();
    private final Map<Extension, RequiredUptime> extensions = new HashMap<>();
    private long steps;

    private record Sum(Distribution term, int count) {}

    private record Extension(RequiredUptime need, int tasks) {}

    /**
     * What becomes of one server's work if nothing fails.
     *
     * @param waits the batches that needed a convolution of their own
     */
    record Course(Lattice finish, RequiredUptime need, int waits) {}

    /** The tails that are cut off at each doubling of a sum have about the given probability, over all tasks. */
    LatticeCache(Cluster cluster, int points, double tail, Progress progress) {
        this.cluster = cluster;
        this.points = points;
        this.progress = progress;
        tailPerTask = tail / cluster.tasks();
        meanPerTask = cluster.transfer().perTask().mean();
        reachPerTask = Lattice.reach(cluster.transfer().perTask());
    }

    int points() {
        return points;
    }

    Progress progress() {
        return progress;
    }

    /** The points of all lattices that have been computed, as a measure of the work done. */
    long steps() {
        return steps;
    }

    double tail(int tasks) {
        return tailPerTask * tasks;
    }

    Course course(ServerWorkload work) {
        return remembered(courses, work, () -> {
            BatchQueue backlog = new BatchQueue(this, work);
            work.batches().forEach(backlog::receive);
            Lattice finish = backlog.end();
            RequiredUptime need = new RequiredUptime(finish.max(Lattice.constant(work.holdsUntil())), work.lifetime());
            return new Course(finish, need, backlog.waits());
        });
    }

    /** The need of a server that takes back some tasks. The hybrid's threads call this, and nothing else here. */
    synchronized RequiredUptime extended(RequiredUptime need, ServerWorkload work, int tasks) {
        return remembered(
                extensions,
                new Extension(need, tasks),
                () -> new RequiredUptime(plus(need.time(), sum(work.service(), tasks), tasks), work.lifetime()));
    }

    Lattice sum(Distribution term, int count) {
        if (count == 0) {
            return Lattice.constant(0);
        }
        return remembered(
                sums,
                new Sum(term, count),
                () -> count == 1
                        ? Lattice.of(term, points, FIRST_CUT * tailPerTask)
                        : plus(sum(term, count / 2), sum(term, count - count / 2), count));
    }

    /** When a task is done that is picked at random from so many in a row. */
    Lattice partialSum(Distribution term, int count) {
        if (count == 1) {
            return sum(term, 1);
        }
        int half = count / 2;
        return remembered(
                partialSums,
                new Sum(term, count),
                () -> mixture(List.of(
                        new Lattice.Part(half, partialSum(term, half)),
                        new Lattice.Part(count - half, plus(sum(term, half), partialSum(term, count - half), count)))));
    }

    Lattice plus(Lattice first, Lattice second, int tasks) {
        progress.checkCancelled();
        steps += first.size() + second.size();
        return first.plus(second, points, tail(tasks));
    }

    Lattice mixture(List<Lattice.Part> parts) {
        return Lattice.mixture(parts, points);
    }

    Distribution delay(ServerWorkload.Batch batch) {
        return cluster.transfer().delay(batch.meanDelay());
    }

    Lattice arrival(ServerWorkload.Batch batch, double instant) {
        Lattice delay = remembered(delays, batch, () -> Lattice.of(delay(batch), points, tail(batch.tasks())));
        return plus(delay, Lattice.constant(instant), batch.tasks());
    }

    /** How late a batch can come. */
    DiscretizationError reach(ServerWorkload.Batch batch, double instant) {
        double mean = batch.meanDelay();
        return meanPerTask == 0
                ? new DiscretizationError(0, 0, 0, instant + mean, instant + mean)
                : new DiscretizationError(
                        0,
                        0,
                        0,
                        instant + mean / meanPerTask * reachPerTask.reach(),
                        instant + mean / meanPerTask * reachPerTask.farReach());
    }

    /** Unlike {@link Map#computeIfAbsent}, this allows recursion. */
    private <K, V> V remembered(Map<K, V> known, K key, Supplier<V> compute) {
        V value = known.get(key);
        if (value == null) {
            progress.checkCancelled();
            value = compute.get();
            steps += points;
            if (known.size() > Math.max(64, MEMORY / points)) {
                known.clear();
            }
            known.put(key, value);
        }
        return value;
    }
}
