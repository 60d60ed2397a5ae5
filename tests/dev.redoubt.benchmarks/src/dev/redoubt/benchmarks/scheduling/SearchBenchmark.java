package dev.redoubt.benchmarks.scheduling;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.LiteralBsh;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Scheduler;
import dev.redoubt.scheduling.SchedulingProblem;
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
import org.openjdk.jmh.annotations.Warmup;

/** One schedule of 100 tasks on 16 processors with up to 7 replicas. The fast search's time includes the verifier. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 6, time = 2)
public class SearchBenchmark {
    private final SchedulingProblem problem = PaperSystem.forParetoCurve(16).problem();
    private final Goal goal = Goal.of(1e-7, 7);

    @Setup
    public void checkThatBothAgree() {
        if (!fast().equals(literal())) {
            throw new IllegalStateException("the two searches differ");
        }
    }

    @Benchmark
    public Outcome fast() {
        return Scheduler.bsh(problem).schedule(goal, Progress.NONE);
    }

    @Benchmark
    public Outcome literal() {
        return new LiteralBsh(problem, goal).run();
    }
}
