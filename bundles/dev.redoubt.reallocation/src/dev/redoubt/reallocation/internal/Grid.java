package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Computes finishing times at one resolution, and remembers the sums of services that plans have in common. */
public final class Grid {
    /** The points to remember, which is about 16 MB. */
    private static final int MEMORY = 1 << 21;

    private final Cluster cluster;
    private final int points;
    private final double tailPerTask;
    private final Progress progress;
    private final Map<Sum, Lattice> sums = new HashMap<>();

    private record Sum(Distribution term, int count) {}

    private record Work(Distribution service, int kept, List<Batch> batches) {}

    private record Batch(int tasks, double meanDelay) {}

    /** The tails that are cut off at each doubling of a sum have about the given probability, over all tasks. */
    public Grid(Cluster cluster, int points, double tail, Progress progress) {
        this.cluster = cluster;
        this.points = points;
        this.progress = progress;
        tailPerTask = tail / cluster.tasks();
    }

    /** When each server is done under a plan, if nothing fails. */
    public Finishes finishes(Plan plan) {
        List<Plan.Duty> duties = plan.duties(cluster);
        Map<Work, Lattice> known = new LinkedHashMap<>();
        List<Lattice> needed = new ArrayList<>();
        Lattice last = Lattice.constant(0);
        for (int i = 0; i < duties.size(); i++) {
            progress.checkCancelled();
            Plan.Duty duty = duties.get(i);
            Work work = new Work(
                    cluster.servers().get(i).service(),
                    duty.kept(),
                    duty.inbound().stream()
                            .map(move ->
                                    new Batch(move.tasks(), cluster.transfer().meanDelay(move)))
                            .toList());
            Lattice finish = known.computeIfAbsent(work, each -> finish(each, plan.instant()));
            needed.add(finish.max(Lattice.constant(duty.holdsUntil())));
            last = last.max(finish);
        }
        return new Finishes(cluster, needed, last, progress);
    }

    private Lattice finish(Work work, double instant) {
        Lattice finish = sum(work.service(), work.kept());
        for (Batch batch : work.batches()) {
            int tasks = batch.tasks();
            double tail = tailPerTask * tasks;
            Lattice arrival = Lattice.of(cluster.transfer().delay(batch.meanDelay()), points, tail)
                    .plus(Lattice.constant(instant), points, tail);
            finish = finish.max(arrival).plus(sum(work.service(), tasks), points, tail);
        }
        return finish;
    }

    private Lattice sum(Distribution term, int count) {
        progress.checkCancelled();
        if (count == 0) {
            return Lattice.constant(0);
        }
        Sum key = new Sum(term, count);
        Lattice sum = sums.get(key);
        if (sum == null) {
            sum = count == 1
                    ? Lattice.of(term, points, tailPerTask)
                    : sum(term, count / 2).plus(sum(term, count - count / 2), points, tailPerTask * count);
            if (sums.size() > Math.max(128, MEMORY / points)) {
                sums.clear();
            }
            sums.put(key, sum);
        }
        return sum;
    }
}
