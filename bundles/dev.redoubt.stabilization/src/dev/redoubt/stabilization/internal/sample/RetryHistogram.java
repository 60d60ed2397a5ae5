package dev.redoubt.stabilization.internal.sample;

import dev.redoubt.core.estimation.Replications;
import dev.redoubt.stabilization.Obstacle;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What became of some requests. */
public final class RetryHistogram implements Replications.Sample<RetryHistogram>, Serializable {
    private static final long serialVersionUID = 1L;

    /** By the number of retries that they needed. */
    final long[] served;

    long unbroken;
    long work;

    /** What ended the requests early. It travels with them, or on a cluster it would look like a lost worker. */
    @Nullable
    Obstacle obstacle;

    RetryHistogram(int window) {
        served = new long[window + 1];
    }

    @Override
    public long steps() {
        return work;
    }

    @Override
    public void merge(RetryHistogram later) {
        check();
        later.check();
        unbroken += later.unbroken;
        work += later.work;
        for (int retries = 0; retries < served.length; retries++) {
            served[retries] += later.served[retries];
        }
    }

    /** The requests that needed just this many retries. */
    public long servedAt(int retries) {
        return served[retries];
    }

    /** Those before which every state was legal; counted only if the scenario names a step. */
    public long unbroken() {
        return unbroken;
    }

    void check() {
        if (obstacle != null) {
            throw obstacle;
        }
    }
}
