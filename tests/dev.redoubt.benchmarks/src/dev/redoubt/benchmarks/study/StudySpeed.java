package dev.redoubt.benchmarks.study;

import dev.redoubt.analysis.run.Execution;
import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.benchmarks.Timed;
import dev.redoubt.cli.Cli;
import dev.redoubt.cli.Terminal;
import dev.redoubt.core.Progress;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.Language;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.study.Factor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** What a sweep costs beyond its analyses, in time and in memory. */
public final class StudySpeed {
    private static final int POINTS = 1000;
    private static final int ROUNDS = 5;
    private static final Duration WARM_UP = Duration.ofSeconds(30);
    private static final List<Sweep> SWEEPS = List.of(
            new Sweep("brake-by-wire.rdt", "plan", "busRate", "0.1 / h", "0.7 / h"),
            new Sweep("bfs-ring.rdt", "exact", "fault", "0.01", "0.1"),
            new Sweep("token-ring.rdt", "exact", "fault", "0.01", "0.1"));

    private StudySpeed() {}

    private record Sweep(String example, String analysis, String parameter, String first, String last) {
        Path file() {
            return Path.of(System.getProperty("redoubt.root"), "examples", example);
        }

        String[] arguments(String values, int threads) {
            return new String[] {
                "run",
                file().toString(),
                "--only",
                analysis,
                "--set",
                parameter + "=" + values,
                "--json",
                "--threads",
                "" + threads
            };
        }

        /** The same as {@link #command} in a new process, less one that runs a single point. */
        double coldCommand(int threads) throws IOException, InterruptedException {
            return Timed.redoubt(arguments(first + ".." + last + ":" + POINTS, threads))
                            .seconds()
                    - Timed.redoubt(arguments(first, threads)).seconds();
        }

        /** The same as {@link #ownTime} in a new process, less its first point. */
        double coldOwnTime() throws IOException, InterruptedException {
            return Double.parseDouble(Timed.of(List.of(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-Dredoubt.root=" + System.getProperty("redoubt.root"),
                            "-cp",
                            System.getProperty("java.class.path"),
                            StudySpeed.class.getName(),
                            "" + SWEEPS.indexOf(this)))
                    .output());
        }

        /** The whole command, from reading the model to the last byte of JSON, in seconds. */
        double command(int points, int threads, Writer out) {

            Terminal terminal =
                    new Terminal(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), false, () -> false);
            long start = System.nanoTime();
            int status = Cli.execute(terminal, arguments(first + ".." + last + ":" + points, threads));
            if (status > 1) {
                throw new IllegalStateException("the sweep exited with " + status);
            }
            return (System.nanoTime() - start) / 1e9;
        }

        /** The analyses alone, one after another, on problems that are ready. */
        double ownTime(int skipped) {
            Elaboration model =
                    ModelFile.read(file()).check(Map.of()).elaboration().orElseThrow();
            Analysis chosen = model.analyses().stream()
                    .filter(each -> each.getName().equals(analysis))
                    .findFirst()
                    .orElseThrow();
            LongStream.Builder times = LongStream.builder();
            for (Quantity value : Factor.spaced(parameter, quantity(first), quantity(last), POINTS, false)
                    .values()) {
                Job job = Execution.jobOf(chosen, model.at(Map.of(parameter, value), List.of(chosen)), 0);
                ResultBuilder result = new ResultBuilder(job, Map.of());
                result.setShown(false);
                long start = System.nanoTime();
                job.run(result, 1, ExecutionSite.LOCAL, Progress.NONE);
                times.add(System.nanoTime() - start);
            }
            return times.build().skip(skipped).sum() / 1e9;
        }

        private static Quantity quantity(String text) {
            return Language.quantity(text, text);
        }
    }

    /** The new process of {@link Sweep#coldOwnTime}. */
    public static void main(String[] arguments) {
        System.out.println(SWEEPS.get(Integer.parseInt(arguments[0])).ownTime(1));
    }

    public static void run() throws IOException, InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();
        Markdown.table(
                "Sweeps of " + POINTS + " points",
                List.of(
                        "Analysis",
                        "Process",
                        "Own times",
                        "Sweep, 1 thread",
                        "Sweep, " + cores + " threads",
                        "Ratio"));
        for (Sweep sweep : SWEEPS) {
            double[][] times = new double[3][ROUNDS];
            warmUp(sweep, cores);
            for (int round = 0; round < ROUNDS; round++) {
                times[0][round] = sweep.ownTime(0);
                times[1][round] = sweep.command(POINTS, 1, Writer.nullWriter());
                times[2][round] = sweep.command(POINTS, cores, Writer.nullWriter());
            }
            row(sweep, "Warm", times);
            for (int round = 0; round < ROUNDS; round++) {
                times[0][round] = sweep.coldOwnTime();
                times[1][round] = sweep.coldCommand(1);
                times[2][round] = sweep.coldCommand(cores);
            }
            row(sweep, "New", times);
        }
        Markdown.table("Memory of a sweep", List.of("Points", "JSON written", "Most live heap while writing it"));
        for (int points : new int[] {100, 1000, 10_000}) {
            HeapProbe probe = new HeapProbe();
            SWEEPS.get(0).command(points, cores, probe);
            Markdown.row(List.of(
                    "" + points,
                    Markdown.format("%.0f MB", probe.written / 1e6),
                    Markdown.format("%.1f MB", probe.most.get() / 1e6)));
        }
    }

    /** Java's compiler keeps a core busy for the first tens of thousands of points. */
    private static void warmUp(Sweep sweep, int threads) {
        long end = System.nanoTime() + WARM_UP.toNanos();
        while (System.nanoTime() - end < 0) {
            sweep.ownTime(0);
            sweep.command(POINTS, threads, Writer.nullWriter());
        }
    }

    private static void row(Sweep sweep, String process, double[][] times) {
        double[] medians =
                Arrays.stream(times).mapToDouble(new Median()::evaluate).toArray();
        Markdown.row(List.of(
                sweep.example() + ", " + sweep.analysis(),
                process,
                Markdown.format("%.2f s", medians[0]),
                Markdown.format("%.2f s", medians[1]),
                Markdown.format("%.2f s", medians[2]),
                Markdown.format("%.2f", medians[2] / medians[0])));
    }

    /** Collects garbage and reads the heap each time that the output has doubled, when all points are done. */
    private static final class HeapProbe extends Writer {
        final AtomicLong most = new AtomicLong();
        long written;

        @Override
        public void write(char[] text, int start, int length) {
            if (Long.highestOneBit(written + length) > Math.max(1 << 16, Long.highestOneBit(written))) {
                System.gc();
                most.accumulateAndGet(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
            }
            written += length;
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
