package dev.redoubt.benchmarks.multiprocessor;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.multiprocessor.Condition;
import dev.redoubt.multiprocessor.Diagnosis;
import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Measure;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Simulator;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.TaskType;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The systems that the suites simulate. All services have a mean of 1. */
final class Studies {
    static final double NEVER = Double.POSITIVE_INFINITY;
    static final FaultMix MIXED = new FaultMix(0.08, List.of(new FaultMix.Intermittent(0.04, 0.2)), 0.88, 0.1);
    static final Condition ANY_EVENT = Condition.anyOf(Event.values());

    private Studies() {}

    /** M/M/c without faults. */
    static Multiprocessor queue(int servers, double load) {
        Times gaps = new Times.Drawn(new Exponential(1 / (load * servers)));
        TaskType task =
                new TaskType("task", 1, new Times.Drawn(new Exponential(1)), Optional.of(gaps), 2, false, NEVER);
        return new Multiprocessor(
                processors(servers, 0, FaultMix.TRANSIENT),
                1,
                List.of(task),
                Scheme.majority(1),
                NEVER,
                Optional.empty(),
                1);
    }

    /** Saturated TMR with constant times and transient faults, whose failures have a closed form. */
    static Multiprocessor plainTmr(int count, double faultRate) {
        return tmr(count, faultRate, FaultMix.TRANSIENT);
    }

    /** The same with other faults. */
    static Multiprocessor tmr(int count, double faultRate, FaultMix faults) {
        TaskType task = new TaskType("task", 1, new Times.Drawn(new Constant(1)), Optional.empty(), 256, false, NEVER);
        return new Multiprocessor(
                processors(count, faultRate, faults), 1, List.of(task), Scheme.majority(3), NEVER, Optional.empty(), 3);
    }

    /** The probability that at least one of so many of its tasks fails. */
    static double plainTmrFailure(double faultRate, double tasks) {
        double q = -Math.expm1(-faultRate);
        return -Math.expm1(tasks * Math.log1p(-(3 * q * q - 2 * q * q * q)));
    }

    /** The system of {@link #latentFailure}. */
    static Multiprocessor latentTmr(double faultRate) {
        FaultMix faults = new FaultMix(0, List.of(new FaultMix.Intermittent(0.5, 0.1)), 0.5, 0);
        Diagnosis diagnosis = new Diagnosis(1, NEVER, 1.5, Optional.empty(), false);
        return new Multiprocessor(
                processors(3, faultRate, faults),
                1,
                plainTmr(3, 0).workload(),
                Scheme.majority(3),
                NEVER,
                Optional.of(diagnosis),
                3);
    }

    /**
     * TMR on three processors, half of whose faults are intermittent and fail a tenth of the services, until the second
     * blame. The chance of a failed task, to the second order in the fault rate.
     */
    static double latentFailure(double faultRate, double time) {
        double f = 0.1;
        // Of two intermittent processors with a and b blames, both fail at once before either is removed.
        double[][] both = new double[3][3];
        for (int a = 1; a >= 0; a--) {
            for (int b = 1; b >= 0; b--) {
                both[a][b] = (f + (1 - f) * (both[a + 1][b] + both[a][b + 1])) / (2 - f);
            }
        }
        double intermittentPairs = (both[0][0] + both[1][0]) / f - both[0][0] / 2;
        return time * faultRate * faultRate / 4 * (3 + 6 * 2 + 6 * intermittentPairs);
    }

    /** Saturated TMR on six processors with exponential times, every kind of fault and two thresholds. */
    static Multiprocessor diagnosedTmr(double faultRate, Optional<Distribution> repair) {
        TaskType task =
                new TaskType("task", 1, new Times.Drawn(new Exponential(1)), Optional.empty(), 256, false, NEVER);
        Diagnosis diagnosis = new Diagnosis(0.95, 1.5, 3.5, repair, true);
        return new Multiprocessor(
                processors(6, faultRate, MIXED),
                1,
                List.of(task),
                Scheme.majority(3),
                NEVER,
                Optional.of(diagnosis),
                3);
    }

    static Simulator missions(Multiprocessor system, Method method, double time, long count) {
        Study.Effort effort = new Study.Effort(0, List.of(), count, Long.MAX_VALUE);
        return new Simulator(system, new Study(new Horizon.Missions(time, Condition.NEVER), method, List.of(), effort));
    }

    static Simulator toPrecision(
            Multiprocessor system, Horizon horizon, Method method, double precision, Measure target) {
        return new Simulator(
                system,
                new Study(
                        horizon,
                        method,
                        List.of(),
                        new Study.Effort(precision, List.of(target), Long.MAX_VALUE, 300_000_000)));
    }

    static List<Multiprocessor.Processor> processors(int count, double faultRate, FaultMix faults) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Multiprocessor.Processor("p" + i, faultRate, faults))
                .toList();
    }
}
