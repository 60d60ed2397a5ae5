package dev.redoubt.reallocation.internal;

import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Improves a matrix one pair of servers at a time, with ever smaller numbers of tasks. A trial is judged by its effect
 * on the whole cluster. Among many servers, tasks are offered only to those where more work does least harm, so that a
 * sweep grows with the batches and not with the pairs.
 */
final class PairwiseSearch {
    /** Up to so many servers, every pair is tried. */
    private static final int FEW = 24;

    private static final int OFFERS = 4;
    private static final int MOST_SWEEPS = 16;

    private final ReallocationMatrix matrix;
    private final SurrogateObjective guide;
    private final double[] prices;
    private final NavigableSet<Integer> cheapest;
    private double loss;

    PairwiseSearch(Cluster cluster, Plan start, SurrogateObjective guide) {
        this.guide = guide;
        matrix = new ReallocationMatrix(cluster, start);
        double[] harm = new double[cluster.size()];
        prices = harm;
        cheapest = new TreeSet<>(
                Comparator.<Integer>comparingDouble(server -> harm[server]).thenComparing(Comparator.naturalOrder()));
        loss = guide.judge(matrix, everyServer());
    }

    Plan plan() {
        return matrix.plan();
    }

    double loss() {
        return loss;
    }

    /** Shifts at most so many tasks at a time. */
    void shiftTasks(int most) {
        for (int step = Integer.highestOneBit(most); step > 0; step /= 2) {
            for (int round = 0; round < MOST_SWEEPS && !guide.isSpent(); round++) {
                if (!sweep(step)) {
                    break;
                }
            }
        }
    }

    /** Moves the instant both ways by ever smaller steps. */
    void shiftInstant(double earliest) {
        double reach = (matrix.instant() - earliest) / 2;
        for (double step = reach; step > reach / 500 && !guide.isSpent(); ) {
            if (!attempt(matrix.instant() + step) && !attempt(Math.max(earliest, matrix.instant() - step))) {
                step /= 2;
            }
        }
    }

    /** By enough to be worth searching on. */
    boolean isBetterThan(double before) {
        return loss < before * (1 - 1e-4);
    }

    private boolean sweep(int step) {
        double before = loss;
        boolean priced = false;
        for (int origin = 0; origin < matrix.size(); origin++) {
            for (int from = 0; from < matrix.size() && !guide.isSpent(); from++) {
                // A much smaller batch has been tried as a whole at a larger step, and will be again at a smaller one.
                if (matrix.tasks(origin, from) > step / 2) {
                    if (!priced) {
                        price(step, everyServer());
                        priced = true;
                    }
                    offer(origin, from, step);
                }
            }
        }
        return isBetterThan(before);
    }

    private void offer(int origin, int from, int step) {
        int[] takers = matrix.size() <= FEW
                ? everyServer()
                : Stream.concat(Stream.of(origin), cheapest.stream().limit(OFFERS))
                        .mapToInt(Integer::intValue)
                        .toArray();
        for (int to : takers) {
            int count = Math.min(step, matrix.tasks(origin, from));
            if (to != from && count > step / 2 && !guide.isSpent() && attempt(origin, from, to, count)) {
                price(step, from, to);
            }
        }
    }

    /** The harm that so many more tasks of their own would do at some servers. */
    private void price(int count, int... servers) {
        for (int k = 0; k < servers.length && matrix.size() > FEW && !guide.isSpent(); k++) {
            int server = servers[k];
            cheapest.remove(server);
            matrix.add(server, server, count);
            prices[server] = guide.judge(matrix, server) - loss;
            matrix.add(server, server, -count);
            guide.undo();
            cheapest.add(server);
        }
    }

    private boolean attempt(int origin, int from, int to, int count) {
        matrix.shift(origin, from, to, count);
        boolean kept = keeps(origin == from || origin == to ? new int[] {from, to} : new int[] {origin, from, to});
        if (!kept) {
            matrix.shift(origin, to, from, count);
        }
        return kept;
    }

    private boolean attempt(double instant) {
        double before = matrix.instant();
        matrix.setInstant(instant);
        boolean kept = keeps(everyServer());
        if (!kept) {
            matrix.setInstant(before);
        }
        return kept;
    }

    private boolean keeps(int... changed) {
        double trial = guide.judge(matrix, changed);
        if (trial < loss * (1 - 1e-9)) {
            loss = trial;
            return true;
        }
        guide.undo();
        return false;
    }

    private int[] everyServer() {
        return IntStream.range(0, matrix.size()).toArray();
    }
}
