package dev.redoubt.analysis.cluster;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.core.replication.Round;

/**
 * The rounds of one job, which come in the same order on every machine. That holds only on the job's own thread, so
 * rounds that it begins on others are computed where they are.
 */
abstract class JobRelay implements ExecutionSite {
    private final Thread owner = Thread.currentThread();

    abstract <S> S next(Round<S> round, int threads);

    @Override
    public final <S> S perform(Round<S> round, int threads) {
        return owner.equals(Thread.currentThread()) ? next(round, threads) : round.compute(threads);
    }

    /** The bytes were written for this very round, so they hold its kind of sample. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <S> S sample(byte[] bytes) {
        return (S) Wire.decode(bytes);
    }
}
