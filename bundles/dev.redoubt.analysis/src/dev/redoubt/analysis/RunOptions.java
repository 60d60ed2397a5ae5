package dev.redoubt.analysis;

import java.util.List;

/**
 * How to run a model.
 *
 * @param only the analyses to run, or parts of them such as {@code curve[3]}; empty for all
 */
public record RunOptions(List<String> only, long seed, int threads) {
    public RunOptions {
        only = List.copyOf(only);
    }

    /** Every analysis, with seed 1, on every core. */
    public static RunOptions defaults() {
        return new RunOptions(List.of(), 1, Runtime.getRuntime().availableProcessors());
    }
}
