package dev.redoubt.benchmarks.multiprocessor;

import com.sun.management.ThreadMXBean;
import dev.redoubt.benchmarks.Jmh;
import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.multiprocessor.Estimates;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Measure;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Simulator;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.RunnerException;

/** The speed and the memory of the simulator against their targets. */
public final class SimulationSpeed {
    private static final int SEEDS = 5;

    private SimulationSpeed() {}

    /** Prints the table. */
    public static void run() throws RunnerException {
        SimulationBenchmark work = new SimulationBenchmark();
        Estimates queue = work.queue();
        if (Math.abs(queue.get(Measure.RESPONSE_TIME).value() / work.ssjQueue() - 1) > 0.03
                || !work.oneThread().equals(work.twoThreads())) {
            throw new IllegalStateException("runs that must agree do not");
        }
        Map<String, Result<?>> times = Jmh.run(SimulationBenchmark.class);
        Markdown.table("Simulation", List.of("What", "Measured", "Target"));
        row("M/M/4 at a load of 0.8, written for SSJ", rate(times.get("ssjQueue"), queue), "");
        row("The same in Redoubt", rate(times.get("queue"), queue), "10 million a second");
        row("SSJ over Redoubt", ratio(times, "ssjQueue", "queue", 1), "at least 1");
        row("Saturated TMR with frequent faults, one thread", rate(times.get("oneThread"), work.oneThread()), "");
        row("One thread over two, with identical results", ratio(times, "oneThread", "twoThreads", 1), "at least 1.7");
        row("One fault in 100,000 tasks: 8 missions, plain", Jmh.text(times.get("plain")), "");
        row("The same, 800 missions with the jump", Jmh.text(times.get("jump")), "");
        row("Plain over the jump, per mission", ratio(times, "plain", "jump", 100), "at least 100");
        row("Memory allocated in two missions of 100,000 tasks", allocated(5e4), "");
        row("The same with 100 million tasks", allocated(5e7), "no more");
        row("About 1e-9 to 10%, transient faults only", rare(Studies.plainTmr(6, 9.1e-9), 2e6), "about 10 s");
        row(
                "The same with all kinds of fault and diagnosis",
                rare(Studies.diagnosedTmr(3.3e-9, Optional.empty()), 5e6),
                "about 10 s");
    }

    private static void row(String what, String measured, String target) {
        Markdown.row(List.of(what, measured, target));
    }

    private static String rate(Result<?> time, Estimates work) {
        return Markdown.format(
                "%s, %.0f million events a second", Jmh.text(time), work.events() / time.getScore() / 1000);
    }

    private static String ratio(Map<String, Result<?>> times, String slow, String fast, double factor) {
        return Numbers.rounded(
                        factor * times.get(slow).getScore() / times.get(fast).getScore(), 3) + " times";
    }

    /** What a run on this thread allocates up to its last poll for cancellation, which bounds what it holds. */
    private static String allocated(double time) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Simulator simulator = Studies.missions(Studies.plainTmr(6, 0.01), Method.PLAIN, time, 2);
        AtomicLong bytes = new AtomicLong();
        long before = threads.getCurrentThreadAllocatedBytes();
        simulator.run(1, 1, () -> {
            bytes.set(threads.getCurrentThreadAllocatedBytes() - before);
            return false;
        });
        return Markdown.format("%.0f kB", bytes.get() / 1e3);
    }

    /** Pilot runs included, on two threads. */
    private static String rare(Multiprocessor system, double time) {
        Simulator simulator = Studies.toPrecision(
                system, new Horizon.Missions(time, Studies.ANY_EVENT), Method.RARE, 0.1, Measure.FAILURE_PROBABILITY);
        double[] seconds = new double[SEEDS];
        double mean = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            long start = System.nanoTime();
            Estimate found = simulator.run(seed + 1, 2, Progress.NONE).get(Measure.FAILURE_PROBABILITY);
            seconds[seed] = (System.nanoTime() - start) / 1e9;
            mean += found.value() / SEEDS;
            if (found.precision() > 0.1) {
                throw new IllegalStateException("the run fell short: " + found);
            }
        }
        Arrays.sort(seconds);
        return Markdown.format("%.1f to %.1f s for %s", seconds[0], seconds[SEEDS - 1], Numbers.rounded(mean, 2));
    }
}
