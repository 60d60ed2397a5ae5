package dev.redoubt.multiprocessor;

import static dev.redoubt.multiprocessor.Rig.assertAgree;
import static dev.redoubt.multiprocessor.Rig.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Mixture;
import dev.redoubt.core.distribution.Pareto;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tasks, gaps and repairs that are rare but long: each method finds their part, or allows for it and says so. */
class LongTailTest {
    private final Rig rig = new Rig();

    /** The benchmark {@code simulation-mixes} does the same for a hundred seeds. */
    @ParameterizedTest
    @EnumSource(RandomMix.Kind.class)
    void aRandomMixAgreesWithItsTrueValue(RandomMix.Kind kind) {
        RandomMix mix = new RandomMix(kind, 1);
        // The intervals of the two queues are widened for what their samples lack.
        double precision = switch (kind) {
            case QUEUE -> 10;
            case BATCHES -> 0.5;
            default -> 0.1;
        };
        assertAgrees(mix.rig.run().get(mix.measure), mix.truth, precision);
    }

    /** A spare runs ahead of a long task, and a permanent fault on it stays undiagnosed until the votes catch up. */
    @ParameterizedTest
    @EnumSource(names = {"JUMP", "RARE"})
    void theBacklogOfALongTaskAgreesWithPlainSimulation(Method method) {
        rig.processors = 4;
        rig.service = new Times.Drawn(rarely(1e-3, 100));
        rig.faultRate = 2e-4;
        rig.faults = new FaultMix(0.5, List.of(), 0.5, 0);
        rig.diagnosis = Rig.removingAbove(1.5, 0.9);
        rig.horizon = Rig.missions(1000, Event.DETECTED, Event.UNDETECTED);
        rig.aimAt(0.15, Measure.FAILURE_PROBABILITY);
        Estimates plain = rig.run();
        rig.method = method;
        Estimates found = rig.run(2);
        assertAgree(plain, found, Measure.FAILURE_PROBABILITY, 0.15);
        assertAgree(plain, found, Measure.THROUGHPUT, 0.02);
    }

    /** An eighth of the failures need a fault in a short replica whose sibling is long. */
    @Test
    void aLongReplicaCountsTogetherWithItsShortSiblings() {
        independentTimes(Scheme.majority(3), 4, 3.5e-4, 200);
        Estimate found = rig.aimAt(0.08, Measure.FAILURE_PROBABILITY).run().get(Measure.FAILURE_PROBABILITY);
        assertThat(found.precision()).isLessThanOrEqualTo(0.08);
        assertHolds(found, 4e-17 * (1 + 3.5e-4 * 199));
    }

    /** Nothing makes a second long replica likelier, or a long one in a later phase. */
    @Test
    void longReplicasThatNeverMetWidenTheUpperBound() {
        independentTimes(Scheme.majority(2, 1), 6, 1e-3, 400);
        rig.replications = 3000;
        Estimates found = rig.run();
        assertHolds(found.get(Measure.FAILURE_PROBABILITY), 9e-17 * (1 + 1e-3 * 399));
        assertDoubts(found, Doubt.Cause.UNSTRUCK_TASKS, Measure.FAILURE_PROBABILITY);
    }

    /** Two thirds of the removals need a long task among the six whose results follow a blame. */
    @Test
    void blameOutlastsALongTask() {
        rig.service = new Times.Drawn(rarely(2e-5, 1e5));
        rig.faultRate = 1e-13;
        rig.diagnosis = Rig.removingAbove(1.5, 0.88);
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(1e9, Event.EXHAUSTED);
        assertAgrees(
                rig.aimAt(0.1, Measure.FAILURE_PROBABILITY).run().get(Measure.FAILURE_PROBABILITY), 3e-17 * 6 * 3, 0.1);
    }

    private void independentTimes(Scheme scheme, int processors, double share, double length) {
        rig.scheme = scheme;
        rig.processors = processors;
        rig.service = new Times.Drawn(rarely(share, length));
        rig.independent = true;
        rig.faultRate = 1e-13;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(1e9, Event.DETECTED, Event.UNDETECTED);
        rig.budget = 400_000_000;
    }

    @Test
    void plainSimulationAllowsForATypeThatItNeverDrew() {
        rig.workload = List.of(type("short", 1, Rig.exponential(2)), type("long", 3000, Rig.exponential(1e7)));
        rig.horizon = new Horizon.Cycles();
        rig.replications = 200;
        Estimates found = rig.run();
        // Pollaczek and Khinchine's formula gives 1.5 without the long tasks.
        assertThat(found.get(Measure.RESPONSE_TIME).value()).isLessThan(1.6);
        assertHolds(found.get(Measure.RESPONSE_TIME), 1.0006 + (0.5 + 0.9) / (2 * (1 - 0.5003)));
        assertDoubts(found, Doubt.Cause.UNSEEN_TASKS, Measure.RESPONSE_TIME);
        assertThat(found.doubts().get(0).task()).isEqualTo("long");
    }

    @Test
    void aTailWithoutAVarianceLeavesNoNarrowIntervalForAQueue() {
        rig.processors = 1;
        rig.scheme = Scheme.majority(1);
        rig.service = new Times.Drawn(new Pareto(1.8, 1));
        rig.arrivals = Rig.exponential(10);
        rig.horizon = new Horizon.Cycles();
        Estimates found = rig.run();
        assertThat(found.get(Measure.RESPONSE_TIME).precision()).isGreaterThan(1);
        assertDoubts(found, Doubt.Cause.UNSEEN_TASKS, Measure.RESPONSE_TIME);
    }

    /**
     * One task in three million is late without any fault. A miss in a mission of tiny weight must not rule that out.
     */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void missesThatFaultsCauseDoNotHideThoseThatNeedNone(long seed) {
        rig.service = Rig.exponential(1);
        rig.deadline = 15;
        rig.faultRate = 1e-9;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(1e8, Event.DETECTED, Event.UNDETECTED);
        rig.replications = 10_000;
        assertHolds(rig.run(seed).get(Measure.MISS_RATIO), Math.exp(-15));
    }

    /** The batches are so short that a watch is often under way when one ends. */
    @Test
    void aWatchDoesNotSpanTwoBatches() {
        rig.service = new Times.Drawn(rarely(1e-5, 1000));
        rig.arrivals = Rig.exponential(10);
        rig.deadline = 100;
        rig.faultRate = 1e-5;
        rig.method = Method.JUMP;
        rig.horizon = new Horizon.Batches();
        Estimates found = rig.aimAt(0.1, Measure.RESPONSE_TIME).run();
        assertAgrees(found.get(Measure.RESPONSE_TIME), 1.01 + 11 / (2 * (10 - 1.01)), 0.15);
        assertThat(found.get(Measure.MISS_RATIO).low()).isGreaterThan(1e-5);
    }

    @Test
    void theJumpSaysThatItLeavesOutTheQueueBehindALongTask() {
        rig.service = new Times.Drawn(rarely(1e-6, 2000));
        rig.arrivals = Rig.exponential(4);
        rig.method = Method.JUMP;
        rig.horizon = Rig.missions(1e9);
        rig.replications = 500;
        Estimates found = rig.run();
        assertHolds(found.get(Measure.RESPONSE_TIME), 1.002 + 0.25 * 5 / (2 * (1 - 0.25 * 1.002)));
        assertDoubts(found, Doubt.Cause.SKIPPED_DELAYS, Measure.RESPONSE_TIME);
    }

    /** A spare would start 100,000 tasks during a long one, so none is sought out. */
    @Test
    void tasksThatNoFaultMetWidenTheUpperBound() {
        rig.processors = 4;
        rig.service = new Times.Drawn(rarely(2e-10, 1e5));
        rig.faultRate = 1e-13;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(1e10, Event.DETECTED, Event.UNDETECTED);
        rig.budget = 20_000_000;
        rig.replications = 10_000;
        Estimates found = rig.run();
        assertHolds(found.get(Measure.FAILURE_PROBABILITY), 4e10 * 1e-26 * 3);
        assertDoubts(found, Doubt.Cause.UNSTRUCK_TASKS, Measure.FAILURE_PROBABILITY);
    }

    @Test
    void anOverrunThatWasNeverSeenWidensTheUpperBound() {
        rig.service = Rig.exponential(1);
        rig.watchdog = 20;
        rig.faultRate = 1e-8;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(30, Event.DETECTED, Event.UNDETECTED);
        rig.replications = 10_000;
        Estimates found = rig.run();
        // Only a task that starts in the first ten units of time is cut off before the end.
        assertHolds(found.get(Measure.FAILURE_PROBABILITY), 11 * Math.exp(-20));
        assertDoubts(found, Doubt.Cause.UNSEEN_OVERRUNS, Measure.FAILURE_PROBABILITY);
    }

    /** Some hundred single overruns are seen and outvoted. Two in one task are not. */
    @Test
    void soDoIndependentOverrunsThatNeverCoincided() {
        rig.service = new Times.Drawn(rarely(1e-4, 3));
        rig.independent = true;
        rig.arrivals = Rig.constant(4);
        rig.watchdog = 2;
        rig.faultRate = 1e-10;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(403, Event.DETECTED, Event.UNDETECTED);
        rig.replications = 12_000;
        rig.budget = 400_000_000;
        Estimates found = rig.run();
        assertHolds(found.get(Measure.FAILURE_PROBABILITY), 100 * 3e-8);
        assertThat(found.get(Measure.FAILURE_PROBABILITY).high()).isLessThan(1e-2);
        assertDoubts(found, Doubt.Cause.UNSEEN_OVERRUNS, Measure.FAILURE_PROBABILITY);
    }

    @Test
    void repairsThatWereNeverSeenWidenTheUnavailability() {
        rig.processors = 1;
        rig.scheme = Scheme.of(new Vote.Acceptance(1), List.of(1));
        rig.faultRate = 1e-9;
        rig.faults = Rig.PERMANENT;
        rig.diagnosis =
                new Diagnosis(1, Rig.NEVER, 0.5, Optional.of(rarely(1e-6, 1e6).times(10)), false);
        rig.method = Method.JUMP;
        rig.horizon = Rig.missions(1e10);
        rig.replications = 500;
        Estimates found = rig.run();
        assertHolds(found.get(Measure.UNAVAILABILITY), 1e-9 * 20);
        assertDoubts(found, Doubt.Cause.UNSEEN_REPAIRS, Measure.UNAVAILABILITY);
    }

    @Test
    void gapsThatWereNeverSeenWidenTheThroughput() {
        rig.arrivals = new Times.Drawn(rarely(1e-8, 1e7).times(2));
        rig.horizon = new Horizon.Cycles();
        rig.replications = 200;
        Estimates found = rig.run();
        assertHolds(found.get(Measure.THROUGHPUT), 1 / 2.2);
        assertDoubts(found, Doubt.Cause.UNSEEN_GAPS, Measure.THROUGHPUT);
    }

    @Test
    void lightTailsRaiseNoDoubt() {
        rig.service = Rig.exponential(1);
        rig.faultRate = 1e-9;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(1e6, Event.DETECTED, Event.UNDETECTED);
        Estimates found = rig.aimAt(0.1, Measure.FAILURE_PROBABILITY).run();
        assertAgrees(found.get(Measure.FAILURE_PROBABILITY), 6e-12, 0.1);
        assertThat(found.doubts()).isEmpty();
    }

    static Distribution rarely(double share, double length) {
        return new Mixture(
                List.of(new Mixture.Part(1 - share, new Constant(1)), new Mixture.Part(share, new Constant(length))));
    }

    private static TaskType type(String name, double length, Times arrivals) {
        return new TaskType(name, 1, Rig.constant(length), Optional.of(arrivals), 256, false, Rig.NEVER);
    }

    private static void assertHolds(Estimate estimate, double truth) {
        assertThat(truth).isBetween(estimate.low(), estimate.high());
    }

    private static void assertDoubts(Estimates found, Doubt.Cause cause, Measure measure) {
        assertThat(found.doubts())
                .anyMatch(doubt -> doubt.cause() == cause && doubt.measures().contains(measure));
    }
}
