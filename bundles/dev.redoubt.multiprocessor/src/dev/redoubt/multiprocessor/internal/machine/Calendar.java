package dev.redoubt.multiprocessor.internal.machine;

import java.util.Arrays;

/** The event list: a tournament over a fixed set of slots, each with one time. Ties go to the lower slot. */
final class Calendar {
    private final int leaves;
    private final double[] times;
    private final int[] winners;

    Calendar(int slots) {
        leaves = Math.max(2, Integer.highestOneBit(2 * slots - 1));
        times = new double[leaves];
        winners = new int[2 * leaves];
        clear();
    }

    void clear() {
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        for (int node = 2 * leaves - 1; node > 0; node--) {
            winners[node] = node >= leaves ? node - leaves : winners[2 * node];
        }
    }

    int first() {
        return winners[1];
    }

    double time(int slot) {
        return times[slot];
    }

    void set(int slot, double time) {
        times[slot] = time;
        for (int node = (slot + leaves) >> 1; node > 0; node >>= 1) {
            int left = winners[2 * node];
            int right = winners[2 * node + 1];
            winners[node] = times[right] < times[left] ? right : left;
        }
    }

    void cancel(int slot) {
        set(slot, Double.POSITIVE_INFINITY);
    }
}
