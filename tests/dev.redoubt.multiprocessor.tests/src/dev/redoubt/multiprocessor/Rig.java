package dev.redoubt.multiprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A system and a study of it, with defaults that a test changes: saturated, fault-free TMR with services of time 1. */
final class Rig {
    static final double NEVER = Double.POSITIVE_INFINITY;
    static final FaultMix PERMANENT = new FaultMix(1, List.of(), 0, 0);

    int processors = 3;
    /** One for each processor, or null for the speed 1. */
    double[] speeds;

    double faultRate;

    /** One for each processor, or null if all have that rate. */
    double[] faultRates;

    FaultMix faults = FaultMix.TRANSIENT;
    Scheme scheme = Scheme.majority(3);
    Times service = constant(1);
    Times arrivals;
    double values = 256;
    boolean independent;
    double deadline = NEVER;
    List<TaskType> workload;
    double watchdog = NEVER;
    Diagnosis diagnosis;
    int least;
    Horizon horizon = missions(1000);
    Method method = Method.PLAIN;
    List<Reward> rewards = List.of();
    double precision;
    List<Measure> targets = List.of();
    long replications = Long.MAX_VALUE;
    long budget = 4_000_000;

    static Times constant(double value) {
        return new Times.Drawn(new Constant(value));
    }

    static Times exponential(double mean) {
        return new Times.Drawn(new Exponential(mean));
    }

    static Horizon missions(double time, Event... ending) {
        return new Horizon.Missions(time, Condition.anyOf(ending));
    }

    /** One threshold, no repair, and pending results kept. */
    static Diagnosis removingAbove(double threshold, double decay) {
        return new Diagnosis(decay, NEVER, threshold, Optional.empty(), false);
    }

    /** Asserts that a value is within twice the 95% interval, which must be narrow enough to mean something. */
    static void assertAgrees(Estimate estimate, double truth, double precision) {
        assertThat(estimate.precision()).as("precision of %s", estimate).isLessThanOrEqualTo(precision);
        assertThat(truth).isBetween(2 * estimate.low() - estimate.value(), 2 * estimate.high() - estimate.value());
    }

    /** The same for two independent estimates. */
    static void assertAgree(Estimates a, Estimates b, Measure measure, double precision) {
        Estimate x = a.get(measure);
        Estimate y = b.get(measure);
        assertThat(Math.max(x.precision(), y.precision()))
                .as("precision of %s", measure)
                .isLessThanOrEqualTo(precision);
        assertThat(x.value())
                .as(measure.name())
                .isCloseTo(y.value(), within(Math.hypot(x.high() - x.low(), y.high() - y.low())));
    }

    Rig aimAt(double wanted, Measure... measures) {
        precision = wanted;
        targets = List.of(measures);
        budget = 400_000_000;
        return this;
    }

    Multiprocessor system() {
        Multiprocessor system = new Multiprocessor(
                IntStream.range(0, processors)
                        .mapToObj(i -> new Multiprocessor.Processor(
                                "p" + i, faultRates == null ? faultRate : faultRates[i], faults))
                        .toList(),
                1,
                workload != null
                        ? workload
                        : List.of(new TaskType(
                                "task", 1, service, Optional.ofNullable(arrivals), values, independent, deadline)),
                scheme,
                watchdog,
                Optional.ofNullable(diagnosis),
                least > 0 ? least : scheme.mostReplicas());
        return speeds == null ? system : system.withSpeeds(speeds);
    }

    Simulator simulator() {
        return new Simulator(
                system(),
                new Study(horizon, method, rewards, new Study.Effort(precision, targets, replications, budget)));
    }

    Estimates run() {
        return run(1);
    }

    Estimates run(long seed) {
        return simulator().run(seed, 2, Progress.NONE);
    }
}
