package dev.redoubt.scheduling.internal.best;

import java.util.Arrays;

/** When each processor and link is busy. Bookings go into the first gap that fits, and can be undone, last first. */
final class ResourceTimelines {
    /** So many gaps are looked at from the start of a search, and as many before the end of the timeline. */
    private static final int MOST_GAPS = 64;

    private static final double[] EMPTY = {};

    /** By resource, the start and end of each booking in turn, in order of time. */
    private final double[][] times;

    /** By resource, the task that each booking serves. */
    private final int[][] owners;

    private final int[] sizes;
    /** The resource and the position of each booking, in the order in which they were made. */
    private int[] trail = new int[256];

    private int bookings;
    private int position;

    ResourceTimelines(int resources) {
        times = new double[resources][];
        Arrays.fill(times, EMPTY);
        owners = new int[resources][];
        Arrays.fill(owners, new int[0]);
        sizes = new int[resources];
    }

    /** When a resource is first free for a duration, from a given time on. */
    double firstFit(int resource, double ready, double duration) {
        double[] booked = times[resource];
        int size = sizes[resource];
        position = size;
        if (size == 0 || booked[2 * size - 1] <= ready) {
            return ready;
        }
        // Most searches start among the last few bookings, so the bisection is narrowed from the end.
        int high = size - 1;
        int leap = 1;
        for (; leap <= high && booked[2 * (high - leap) + 1] > ready; leap *= 2) {
            high -= leap;
        }
        int low = Math.max(0, high - leap + 1);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (booked[2 * middle + 1] <= ready) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double start = ready;
        int at = low;
        while (at < size && start + duration > booked[2 * at]) {
            if (at == low + MOST_GAPS) {
                at = Math.max(at, size - MOST_GAPS);
            }
            start = booked[2 * at + 1];
            at++;
        }
        position = at;
        return start;
    }

    /** Books the first fit, and returns its start. */
    double book(int resource, double ready, double duration, int owner) {
        double start = firstFit(resource, ready, duration);
        int size = sizes[resource]++;
        if (2 * size == times[resource].length) {
            times[resource] = Arrays.copyOf(times[resource], Math.max(8, 4 * size));
            owners[resource] = Arrays.copyOf(owners[resource], times[resource].length / 2);
        }
        double[] booked = times[resource];
        if (position < size) {
            System.arraycopy(booked, 2 * position, booked, 2 * position + 2, 2 * (size - position));
            System.arraycopy(owners[resource], position, owners[resource], position + 1, size - position);
        }
        owners[resource][position] = owner;
        booked[2 * position] = start;
        booked[2 * position + 1] = start + duration;
        if (2 * bookings == trail.length) {
            trail = Arrays.copyOf(trail, 2 * trail.length);
        }
        trail[2 * bookings] = resource;
        trail[2 * bookings + 1] = position;
        bookings++;
        return start;
    }

    /** The task whose booking comes just before the one made last, which had to wait for it. */
    int waitedFor(int resource) {
        return owners[resource][position - 1];
    }

    /** When a resource's last booking ends. */
    double end(int resource) {
        return sizes[resource] == 0 ? 0 : times[resource][2 * sizes[resource] - 1];
    }

    int mark() {
        return bookings;
    }

    void takeBack(int mark) {
        while (bookings > mark) {
            bookings--;
            int resource = trail[2 * bookings];
            int at = trail[2 * bookings + 1];
            int size = --sizes[resource];
            if (at < size) {
                System.arraycopy(times[resource], 2 * at + 2, times[resource], 2 * at, 2 * (size - at));
                System.arraycopy(owners[resource], at + 1, owners[resource], at, size - at);
            }
        }
    }
}
