package dev.redoubt.core.estimation;

import dev.redoubt.core.Progress;
import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.replication.Round;
import dev.redoubt.core.replication.RoundExecutor;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Repeats an experiment on all cores until its estimates are precise enough or a limit is reached.
 *
 * <p>The work goes in rounds, and a round in shares that each have their own random stream. The sizes of both follow
 * from earlier rounds alone and shares are merged in order, so the result does not depend on the number of threads.
 */
public final class Replications {
    private static final int MOST_SHARES = 128;
    private static final double STEPS_PER_SHARE = 50_000;
    private static final int MOST_GROWTH = 7;

    private final long seed;
    private final int threads;
    private final RoundExecutor executor;
    private final Progress progress;
    private long streams;

    /** Every call of {@link #run} on one instance uses fresh streams, so a pilot is independent of what follows it. */
    public Replications(long seed, int threads, Progress progress) {
        this(seed, threads, RoundExecutor.LOCAL, progress);
    }

    /** The same with an executor, which gets every round but the first if the samples are {@link Serializable}. */
    public Replications(long seed, int threads, RoundExecutor executor, Progress progress) {
        this.seed = seed;
        this.threads = threads;
        this.executor = executor;
        this.progress = progress;
    }

    /**
     * Observations, summed up. If a sample is {@link Serializable}, a cluster may compute its shares. Such a copy is
     * only ever merged and asked for its steps, so what else it refers to can be transient.
     */
    public interface Sample<S> {
        /** The work that they took, in steps of the experiment's choosing. */
        long steps();

        /** Takes in later observations. */
        void merge(S later);
    }

    /** Makes some independent observations. Called from several threads. */
    public interface Experiment<S> {
        S observe(long count, UniformRandomProvider random);
    }

    /**
     * When to stop.
     *
     * @param least the replications to make before an interval is trusted to say that there are enough
     * @param most the replications after which to stop in any case; at least 1
     * @param budget the steps after which to stop in any case; the last round may overshoot a little
     */
    public record Limits(long least, long most, long budget) {}

    /** A stream that no share uses. */
    public UniformRandomProvider freshStream() {
        return RandomStreams.stream(seed, streams++);
    }

    /**
     * Runs an experiment at least twice, unless the limit is one replication.
     *
     * @param shortfall the width of the intervals over the width that is wanted
     */
    public <S extends Sample<S>> S run(
            String activity, Experiment<S> experiment, ToDoubleFunction<S> shortfall, Limits limits) {
        // The first round stays here, so that the total is never a copy.
        long done = limits.most() == 1 ? 1 : 2;
        S total = round(experiment, done, (int) done, 0, size -> {}).compute(threads);
        while (true) {
            double stepsEach = Math.max(1, (double) total.steps() / done);
            double possible = Math.min((double) limits.most(), limits.budget() / stepsEach);
            double gap = done < limits.least() ? 0 : shortfall.applyAsDouble(total);
            if ((done >= limits.least() && gap <= 1) || possible < done + 1) {
                return total;
            }
            // A width falls with the square root of the count. The margin saves a string of tiny last rounds.
            double goal = Math.min(possible, Math.max((double) limits.least(), done * gap * gap * 1.1));
            long count =
                    (long) Math.min(Math.ceil(goal - done), Math.min(possible - done, (double) MOST_GROWTH * done));
            int shares = (int) Math.min(
                    count, Math.max(2, Math.min(MOST_SHARES, (long) (count * stepsEach / STEPS_PER_SHARE))));
            AtomicLong finished = new AtomicLong(done);
            Round<S> round = round(
                    experiment,
                    count,
                    shares,
                    total.steps(),
                    size -> progress.report(activity, Math.min(1, finished.addAndGet(size) / goal)));
            total.merge(total instanceof Serializable ? executor.perform(round, threads) : round.compute(threads));
            done += count;
        }
    }

    private <S extends Sample<S>> Round<S> round(
            Experiment<S> experiment, long count, int shares, long earlierSteps, LongConsumer finished) {
        long first = streams;
        streams += shares;
        IntToLongFunction size = share -> count / shares + (share < count % shares ? 1 : 0);
        return new Round<>(
                new Round.Key(seed, first, count, shares, earlierSteps),
                share -> {
                    progress.checkCancelled();
                    return experiment.observe(size.applyAsLong(share), RandomStreams.stream(seed, first + share));
                },
                Sample::merge,
                share -> finished.accept(size.applyAsLong(share)));
    }
}
