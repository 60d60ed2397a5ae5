package dev.redoubt.core.replication;

import dev.redoubt.core.Parallel;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Replications in shares, each of which follows from its number alone.
 *
 * @param share computes the sample of one share
 * @param merge makes its first sample take in the second
 * @param finished is told the number of each share that is done
 */
public record Round<S>(Key key, IntFunction<S> share, BiConsumer<S, S> merge, IntConsumer finished) {
    /**
     * What two machines must agree on to be in the same round.
     *
     * @param earlierSteps the work of the rounds before it, which hardly two different experiments have in common
     */
    public record Key(long seed, long firstStream, long count, int shares, long earlierSteps) implements Serializable {}

    /** The sample of all shares, computed here. */
    public S compute(int threads) {
        return merged(Parallel.map(IntStream.range(0, key.shares()).boxed().toList(), threads, number -> {
            S sample = share.apply(number);
            finished.accept(number);
            return sample;
        }));
    }

    /** Merges the shares' samples in their order, which rounding depends on. */
    public S merged(List<S> samples) {
        samples.subList(1, samples.size()).forEach(later -> merge.accept(samples.get(0), later));
        return samples.get(0);
    }
}
