package dev.redoubt.benchmarks.scheduling;

import dev.redoubt.benchmarks.Timed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The paper's Pareto curve against a mere check of the same file, each as a whole process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 10)
public class ParetoBenchmark {
    private Path model;

    @Setup
    public void writeModel() throws IOException {
        String curve =
                "pareto curve of graph on board { gsfr from 1e-7 to 9e-3 points 45 max replicas 7 method bsh }\n";
        model = Files.writeString(
                Files.createTempFile("pareto", ".rdt"),
                PaperSystem.forParetoCurve(10).text() + curve);
    }

    @TearDown
    public void deleteModel() throws IOException {
        Files.delete(model);
    }

    @Benchmark
    public void check() throws IOException, InterruptedException {
        Timed.redoubt("check", model.toString());
    }

    @Benchmark
    public void run() throws IOException, InterruptedException {
        Timed.redoubt("run", model.toString());
    }
}
