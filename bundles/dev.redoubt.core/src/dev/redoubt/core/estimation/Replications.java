package dev.redoubt.core.estimation;

import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import dev.redoubt.core.RandomStreams;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
    private final Progress progress;
    private long streams;

    /** Every call of {@link #run} on one instance uses fresh streams, so a pilot is independent of what follows it. */
    public Replications(long seed, int threads, Progress progress) {
        this.seed = seed;
        this.threads = threads;
        this.progress = progress;
    }

    /** Observations, summed up. */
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
     * @param most the replications after which to stop in any case; at least 2
     * @param budget the steps after which to stop in any case; the last round may overshoot a little
     */
    public record Limits(long least, long most, long budget) {}

    /** A stream that no share uses. */
    public UniformRandomProvider freshStream() {
        return RandomStreams.stream(seed, streams++);
    }

    /**
     * Runs an experiment at least twice.
     *
     * @param shortfall the width of the intervals over the width that is wanted
     */
    public <S extends Sample<S>> S run(
            String activity, Experiment<S> experiment, ToDoubleFunction<S> shortfall, Limits limits) {
        S total = round(experiment, 2, 2, share -> {});
        long done = 2;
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
            total.merge(round(
                    experiment,
                    count,
                    shares,
                    share -> progress.report(activity, Math.min(1, finished.addAndGet(share) / goal))));
            done += count;
        }
    }

    private <S extends Sample<S>> S round(Experiment<S> experiment, long count, int shares, Consumer<Long> finished) {
        long first = streams;
        streams += shares;
        List<S> samples = Parallel.map(IntStream.range(0, shares).boxed().toList(), threads, share -> {
            progress.checkCancelled();
            long size = count / shares + (share < count % shares ? 1 : 0);
            S sample = experiment.observe(size, RandomStreams.stream(seed, first + share));
            finished.accept(size);
            return sample;
        });
        samples.subList(1, shares).forEach(samples.get(0)::merge);
        return samples.get(0);
    }
}
