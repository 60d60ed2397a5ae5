package dev.redoubt.analysis;

import dev.redoubt.model.study.Factor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How to run a model.
 *
 * @param only the analyses to run, or parts of them such as {@code curve[3]}; empty for all
 * @param sweep parameters at all of whose values to run them; empty for one run
 * @param journals the folder in which studies keep their finished points; the user's cache by default
 * @param plugins jars or folders of classes, with subjects for campaigns; their code is run
 */
public record RunOptions(
        List<String> only, long seed, int threads, List<Factor> sweep, Optional<Path> journals, List<Path> plugins) {
    public RunOptions {
        only = List.copyOf(only);
        sweep = List.copyOf(sweep);
        plugins = List.copyOf(plugins);
    }

    /** One run of some analyses. */
    public RunOptions(List<String> only, long seed, int threads) {
        this(only, seed, threads, List.of(), Optional.empty(), List.of());
    }

    /** Every analysis, with seed 1, on every core. */
    public static RunOptions defaults() {
        return new RunOptions(List.of(), 1, Runtime.getRuntime().availableProcessors());
    }
}
