package dev.redoubt.core.replication;

/** Decides where rounds of replications are computed. The samples are the same wherever that is. */
public interface RoundExecutor {
    /** Computes every round on this machine. */
    RoundExecutor LOCAL = Round::compute;

    /** What {@link Round#compute} would give, or a deserialized copy of it. */
    <S> S perform(Round<S> round, int threads);
}
