package dev.redoubt.core;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The one source of random numbers. A stream depends on the seed and its index alone, never on threads. */
public final class RandomStreams {
    private RandomStreams() {}

    /** The stream with the given index under the given seed. */
    public static UniformRandomProvider stream(long seed, long index) {
        long base = RandomSource.SPLIT_MIX_64.create(seed).nextLong();
        return RandomSource.XO_SHI_RO_256_PP.create(base + index);
    }
}
