package dev.redoubt.benchmarks;

import dev.redoubt.core.format.Numbers;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks of one class, with JMH's own output on standard error. */
public final class Jmh {
    private Jmh() {}

    /** The results by the name of the method. */
    public static Map<String, Result<?>> run(Class<?> benchmarks) throws RunnerException {
        Runner runner = new Runner(
                new OptionsBuilder()
                        .include(benchmarks.getName())
                        .shouldFailOnError(true)
                        .build(),
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
        Map<String, Result<?>> results = new TreeMap<>();
        for (RunResult result : runner.run()) {
            results.put(result.getPrimaryResult().getLabel(), result.getPrimaryResult());
        }
        return results;
    }

    /** A score with JMH's 99.9% interval. */
    public static String text(Result<?> result) {
        return Numbers.rounded(result.getScore(), 3) + " ± " + Numbers.rounded(result.getScoreError(), 2) + " "
                + result.getScoreUnit().replace("/op", "");
    }
}
