package dev.redoubt.multiprocessor.internal.machine;

import java.util.Arrays;

/**
 * The event list: a tournament over a fixed set of slots, each with one time. Ties go to the lower slot. Times are not
 * negative, so their bits compare as they do, and a match needs no branch for the processor to mispredict.
 */
final class Calendar {
    private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final int leaves;
    private final long[] times;
    private final int[] winners;

    Calendar(int slots) {
        leaves = Math.max(2, Integer.highestOneBit(2 * slots - 1));
        times = new long[2 * leaves];
        winners = new int[2 * leaves];
        clear();
    }

    void clear() {
        Arrays.fill(times, NEVER);
        for (int node = 2 * leaves - 1; node > 0; node--) {
            winners[node] = node >= leaves ? node - leaves : winners[2 * node];
        }
    }

    int firstSlot() {
        return winners[1];
    }

    double firstTime() {
        return Double.longBitsToDouble(times[1]);
    }

    void set(int slot, double time) {
        long best = Double.doubleToRawLongBits(time);
        int winner = slot;
        times[slot + leaves] = best;
        for (int node = slot + leaves; node > 1; node >>= 1) {
            long rival = times[node ^ 1];
            // All ones if the rival is earlier, or as early and on the left.
            long loses = (rival - best - (node & 1)) >> 63;
            best ^= (best ^ rival) & loses;
            winner ^= (winner ^ winners[node ^ 1]) & (int) loses;
            times[node >> 1] = best;
            winners[node >> 1] = winner;
        }
    }

    void cancel(int slot) {
        set(slot, Double.POSITIVE_INFINITY);
    }
}
