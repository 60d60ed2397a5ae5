package dev.redoubt.multiprocessor.internal.machine;

import java.util.Arrays;

/** A task in the system, with its replicas so far. Instances are reused. */
final class Task {
    /** Results above this one number the different wrong values. */
    static final int CORRECT = 0;
    /** Wrong, with a value that the next vote draws. */
    static final int WRONG = -1;
    /** Cut off by the watchdog. */
    static final int MISSING = -2;

    static final int RUNNING = -3;
    /** Aborted, or withdrawn for re-execution. Its processor still counts as used. */
    static final int DISCARDED = -4;
    /** From a processor with an intermittent fault. The next vote draws whether that showed. */
    static final int LATENT = -5;

    private static final double[] UNDRAWN = {};

    boolean live;
    long number;
    int type;
    double arrival;
    /** The service time that all replicas share, unless they are independent. */
    double service;
    /** Whether it is an outlier, and the times of its first phase if they were drawn as such. */
    boolean outlier;

    double[] times = UNDRAWN;

    int phase;
    /** The replicas that its phases have asked for. */
    int planned;
    /** Those that have no result yet. */
    int outstanding;
    /** Those that wait in the input queue. */
    int waiting;
    /** Those that wait to be run again, or for a later phase. */
    int requested;
    /** Whether any result was wrong, missing or latent, or any replica could not be run. */
    boolean tainted;
    /** The results that a transient fault spoiled. */
    int struck;
    /** Whether a suspended processor runs it too. */
    boolean shadowed;

    int size;
    int[] servers = new int[4];
    int[] lives = new int[4];
    int[] results = new int[4];
    /** The time that each needs, at the speed 1. */
    double[] works = new double[4];
    /** For each latent result, the chance that the fault showed. */
    double[] chances = new double[4];
    /** The share of that chance in which the result is missing, and not wrong. */
    double[] silences = new double[4];

    void open(long newNumber, int newType, double now, int replicas) {
        live = true;
        number = newNumber;
        type = newType;
        arrival = now;
        outlier = false;
        times = UNDRAWN;
        phase = 1;
        planned = replicas;
        outstanding = replicas;
        waiting = replicas;
        requested = 0;
        tainted = false;
        struck = 0;
        shadowed = false;
        size = 0;
    }

    /** Adds a running replica and returns its position. */
    int add(Server server) {
        if (size == servers.length) {
            servers = Arrays.copyOf(servers, 2 * size);
            lives = Arrays.copyOf(lives, 2 * size);
            results = Arrays.copyOf(results, 2 * size);
            works = Arrays.copyOf(works, 2 * size);
            chances = Arrays.copyOf(chances, 2 * size);
            silences = Arrays.copyOf(silences, 2 * size);
        }
        servers[size] = server.index;
        lives[size] = server.life;
        results[size] = RUNNING;
        return size++;
    }

    int count(int result) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += results[i] == result ? 1 : 0;
        }
        return count;
    }

    boolean isSpoiled(int position) {
        return results[position] != CORRECT && results[position] != DISCARDED;
    }

    boolean hasUsed(Server server) {
        for (int i = 0; i < size; i++) {
            if (servers[i] == server.index) {
                return true;
            }
        }
        return false;
    }
}
