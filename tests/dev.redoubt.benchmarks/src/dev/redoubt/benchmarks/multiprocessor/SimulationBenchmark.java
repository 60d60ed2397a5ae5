package dev.redoubt.benchmarks.multiprocessor;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Constant;
import dev.redoubt.multiprocessor.Estimates;
import dev.redoubt.multiprocessor.Method;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Fixed amounts of simulation, on one thread unless the name says otherwise. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 8, time = 1)
public class SimulationBenchmark {
    static final int SERVERS = 4;
    static final double LOAD = 0.8;
    static final double QUEUE_TIME = 1_000_000;

    /** Six processors complete two tasks in a unit of time, so this is one fault in 100,000 tasks. */
    private static final double FAULT_RATE = 2e-5 / 6;

    @Benchmark
    public double ssjQueue() {
        return SsjQueue.meanResponse(SERVERS, LOAD, QUEUE_TIME);
    }

    @Benchmark
    public Estimates queue() {
        return Studies.missions(Studies.queue(SERVERS, LOAD), Method.PLAIN, QUEUE_TIME / 2, 2)
                .run(1, 1, Progress.NONE);
    }

    @Benchmark
    public Estimates plain() {
        return sparseFaults(Method.PLAIN, 8);
    }

    /** A hundred times the missions of {@link #plain}. */
    @Benchmark
    public Estimates jump() {
        return sparseFaults(Method.JUMP, 800);
    }

    @Benchmark
    public Estimates oneThread() {
        return frequentFaults(1);
    }

    @Benchmark
    public Estimates twoThreads() {
        return frequentFaults(2);
    }

    private static Estimates sparseFaults(Method method, long missions) {
        return Studies.missions(
                        Studies.diagnosedTmr(FAULT_RATE, Optional.of(new Constant(1000))), method, 250_000, missions)
                .run(1, 1, Progress.NONE);
    }

    private static Estimates frequentFaults(int threads) {
        return Studies.missions(Studies.plainTmr(6, 0.01), Method.PLAIN, 10_000, 1000)
                .run(1, threads, Progress.NONE);
    }
}
