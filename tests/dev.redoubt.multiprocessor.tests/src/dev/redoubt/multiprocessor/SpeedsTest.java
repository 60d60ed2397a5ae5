package dev.redoubt.multiprocessor;

import static dev.redoubt.multiprocessor.Rig.assertAgree;
import static dev.redoubt.multiprocessor.Rig.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Mixture;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Processors of different speeds. */
class SpeedsTest {
    private final Rig rig = new Rig();

    private void speeds(double... each) {
        rig.processors = each.length;
        rig.speeds = each;
    }

    /** M/M/2 with a random choice between two idle servers, from the balance equations of its chain. */
    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "JUMP"})
    void aQueueWithAFastAndASlowServerHasItsClosedForm(Method method) {
        speeds(0.5, 2);
        rig.scheme = Scheme.majority(1);
        rig.service = Rig.exponential(1);
        rig.arrivals = Rig.exponential(1);
        rig.method = method;
        rig.horizon = method == Method.PLAIN ? new Horizon.Cycles() : Rig.missions(1e7);
        Estimates found =
                rig.aimAt(0.01, Measure.RESPONSE_TIME, Measure.UTILIZATION).run();
        // Relative to the empty system: one task on either server, then two or more.
        double load = 1 / 2.5;
        double one = 0.5 / 0.5 + 0.5 / 2;
        double more = one * load / (1 - load);
        double all = 1 + one + more;
        assertAgrees(found.get(Measure.RESPONSE_TIME), (one + more * (2 + load / (1 - load))) / all, 0.01);
        assertAgrees(found.get(Measure.UTILIZATION), (one + 2 * more) / all / 2, 0.01);
        assertAgrees(found.get(Measure.THROUGHPUT), 1, 0.01);
    }

    /** Each task takes any three of the processors, and fails if two of its replicas are struck. */
    @ParameterizedTest
    @CsvSource({"PLAIN, 2e-2, 50", "RARE, 1e-10, 1e9"})
    void slowReplicasAreStruckMoreOften(Method method, double faultRate, double tasks) {
        speeds(0.5, 1, 2, 4);
        rig.arrivals = Rig.constant(3);
        rig.faultRate = faultRate;
        rig.method = method;
        rig.horizon = Rig.missions(3 * tasks + 2.5, Event.DETECTED, Event.UNDETECTED);
        double fails = 0;
        for (int spare = 0; spare < 4; spare++) {
            int idle = spare;
            fails += twoOfThree(IntStream.range(0, 4)
                            .filter(i -> i != idle)
                            .mapToDouble(i -> faultRate / rig.speeds[i])
                            .toArray())
                    / 4;
        }
        Estimates found = rig.aimAt(0.06, Measure.FAILURE_PROBABILITY).run();
        assertAgrees(found.get(Measure.FAILURE_PROBABILITY), -Math.expm1(tasks * Math.log1p(-fails)), 0.06);
        assertAgrees(found.get(Measure.RESPONSE_TIME), 0.75 * 2 + 0.25 * 1, 0.01);
    }

    /** Two replicas cannot outvote anything, so each fault that meets one fails a task. */
    @Test
    void theJumpFindsTheProcessorsAsBusyAsTheyAre() {
        speeds(0.5, 1, 4);
        rig.scheme = Scheme.majority(2);
        rig.arrivals = Rig.constant(3);
        rig.faultRate = 1e-9;
        rig.method = Method.JUMP;
        rig.horizon = Rig.missions(3e9);
        Estimates found = rig.aimAt(0.03, Measure.DETECTED_FAILURES).run();
        double busy = 2.0 / 3 * (2 + 1 + 0.25);
        assertAgrees(found.get(Measure.DETECTED_FAILURES), busy, 0.03);
        assertAgrees(found.get(Measure.UTILIZATION), busy / 9, 0.01);
    }

    @Test
    void eachProcessorHasItsOwnFaultRateToo() {
        speeds(1, 2, 4);
        rig.arrivals = Rig.constant(2);
        Multiprocessor even = rig.system();
        double[] rates = {1e-10, 8e-10, 2e-9};
        Multiprocessor system = new Multiprocessor(
                IntStream.range(0, 3)
                        .mapToObj(i -> new Multiprocessor.Processor("p" + i, rates[i], FaultMix.TRANSIENT))
                        .toList(),
                even.speeds(),
                even.workload(),
                even.scheme(),
                even.watchdog(),
                even.diagnosis(),
                3,
                false);
        Study study = new Study(
                Rig.missions(2e8, Event.DETECTED, Event.UNDETECTED),
                Method.RARE,
                List.of(),
                new Study.Effort(0.05, List.of(Measure.FAILURE_PROBABILITY), Long.MAX_VALUE, 400_000_000));
        assertAgrees(
                new Simulator(system, study).run(1, 2, Progress.NONE).get(Measure.FAILURE_PROBABILITY),
                1e8 * twoOfThree(1e-10, 4e-10, 5e-10),
                0.05);
    }

    /** Every processor runs every task, so a second blame within 7 results removes it. */
    @Test
    void alphaRemembersByResultsAndNotByTime() {
        speeds(1, 2, 4);
        rig.arrivals = Rig.constant(2);
        rig.faultRate = 1e-9;
        rig.diagnosis = Rig.removingAbove(1.5, 0.9);
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(2e7, Event.EXHAUSTED);
        assertAgrees(
                rig.aimAt(0.08, Measure.FAILURE_PROBABILITY).run().get(Measure.FAILURE_PROBABILITY),
                1e7 * 7 * 1e-18 * (1 + 1.0 / 4 + 1.0 / 16),
                0.08);
    }

    /** The slow processor gives far fewer results than the others, so its alpha lasts far longer. */
    @Test
    void theJumpAgreesWithPlainSimulationUnderDiagnosis() {
        speeds(0.1, 1, 1, 2, 2);
        rig.service = Rig.exponential(1);
        rig.arrivals = Rig.exponential(2);
        rig.deadline = 4;
        rig.faultRate = 2e-4;
        rig.faults = new FaultMix(0.05, List.of(), 0.95, 0);
        rig.diagnosis = new Diagnosis(0.98, Rig.NEVER, 1.1, Optional.of(new Exponential(50)), true);
        rig.horizon = Rig.missions(20_000);
        rig.replications = 600;
        rig.budget = 100_000_000;
        Estimates plain = rig.run();
        rig.method = Method.JUMP;
        Estimates jump = rig.run(2);
        assertAgree(plain, jump, Measure.REMOVED_HEALTHY, 0.15);
        assertAgree(plain, jump, Measure.UTILIZATION, 0.01);
        assertAgree(plain, jump, Measure.RESPONSE_TIME, 0.02);
        assertAgree(plain, jump, Measure.MISS_RATIO, 0.02);
    }

    @Test
    void longTasksCountWithTheSquareOfTheirLength() {
        longTasks(0.01, 15, 1e8);
        Estimates found = rig.aimAt(0.15, Measure.FAILURE_PROBABILITY).run();
        assertAgrees(found.get(Measure.FAILURE_PROBABILITY), 1e8 / 4 * 0.875e-18 * (0.99 + 0.01 * 15 * 15), 0.15);
    }

    /** None is sought out. Those that arrive in the first 400 units of time end within the mission. */
    @Test
    void longTasksThatNoFaultMetWidenTheInterval() {
        longTasks(1e-6, 800, 1200);
        rig.replications = 10_000;
        rig.budget = 400_000_000;
        Estimates found = rig.run();
        Estimate failure = found.get(Measure.FAILURE_PROBABILITY);
        assertThat(0.875e-18 * (300 + 100 * 0.64)).isBetween(failure.low(), failure.high());
        assertThat(found.doubts()).anyMatch(doubt -> doubt.cause() == Doubt.Cause.UNSTRUCK_TASKS);
    }

    /** Two replicas of a task of the length 1 are struck with the chance (1/2 + 1/4 + 1/8) 1e-18. */
    private void longTasks(double share, double length, double time) {
        speeds(1, 2, 4);
        rig.service = new Times.Drawn(new Mixture(
                List.of(new Mixture.Part(1 - share, new Constant(1)), new Mixture.Part(share, new Constant(length)))));
        rig.arrivals = Rig.exponential(4);
        rig.faultRate = 1e-9;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(time, Event.DETECTED, Event.UNDETECTED);
    }

    @Test
    void theWatchdogCutsOffOnlyTheSlowProcessors() {
        speeds(0.25, 0.4, 1, 1);
        rig.arrivals = Rig.constant(3);
        rig.watchdog = 2;
        rig.horizon = new Horizon.Batches();
        // Half of the tasks get both.
        assertAgrees(rig.aimAt(0.01, Measure.DETECTED_PER_TASK).run().get(Measure.DETECTED_PER_TASK), 0.5, 0.01);
    }

    /** The slowest processor overruns often, which is outvoted. A task fails if the next one does too. */
    @Test
    void anOverrunOfTheSecondSlowestWidensTheUpperBound() {
        speeds(0.05, 1, 1);
        rig.service = Rig.exponential(1);
        rig.arrivals = Rig.constant(21);
        rig.watchdog = 20;
        rig.faultRate = 1e-14;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(21 * 11 - 0.5, Event.DETECTED, Event.UNDETECTED);
        rig.replications = 10_000;
        rig.budget = 400_000_000;
        Estimates found = rig.run();
        Estimate failure = found.get(Measure.FAILURE_PROBABILITY);
        assertThat(10 * Math.exp(-20)).isBetween(failure.low(), failure.high());
        assertThat(found.doubts()).anyMatch(doubt -> doubt.cause() == Doubt.Cause.UNSEEN_OVERRUNS);
    }

    @Test
    void aRandomChoiceOfProcessorIsNotExact() {
        speeds(1, 4);
        rig.scheme = Scheme.majority(1);
        rig.arrivals = Rig.constant(2);
        Estimate response = rig.run().get(Measure.RESPONSE_TIME);
        assertAgrees(response, 0.625, 0.01);
        assertThat(response.low()).isLessThan(response.high());
    }

    @ParameterizedTest
    @EnumSource
    void saturatedProcessorsAreSimulatedInFull(Method method) {
        speeds(1, 1.5, 1.5, 2);
        rig.scheme = Scheme.majority(2);
        rig.faultRate = 1e-4;
        rig.method = method;
        rig.horizon = Rig.missions(200);
        rig.replications = 2000;
        rig.budget = 100_000_000;
        Estimates found = rig.run();
        assertThat(found.get(Measure.THROUGHPUT).value()).isCloseTo(3, withinPercentage(1));
        // Any fault fails its task, and the processors are never idle.
        assertAgrees(found.get(Measure.FAILURE_PROBABILITY), -Math.expm1(-4 * 200 * 1e-4), 0.2);
        assertThat(found.events() / found.observations()).isGreaterThan(1190);
        assertThat(found.overloaded()).isFalse();
        assertThat(rig.simulator().forgoesJump()).isEqualTo(method != Method.PLAIN);
        rig.faultRate = 1e-9;
        assertThat(Simulator.suitableMethod(rig.system(), Rig.missions(1e9))).isEqualTo(Method.PLAIN);
    }

    @Test
    void aSaturatedProcessorThatRunsAheadLeavesNoSteadyState() {
        speeds(1, 1, 1.001);
        assertThat(rig.run().overloaded()).isTrue();
        rig.horizon = new Horizon.Batches();
        assertThatThrownBy(rig::run).isInstanceOfSatisfying(Obstacle.class, obstacle -> {
            assertThat(obstacle.kind()).isEqualTo(Obstacle.Kind.OVERLOAD);
            assertThat(obstacle.time()).isZero();
        });
    }

    /** The three slow processors must run two replicas of each task, so they end at most 1.5 in a unit of time. */
    @ParameterizedTest
    @ValueSource(doubles = {1.4, 1.6})
    void aFastProcessorCannotMakeUpForTheOthers(double arrivals) {
        speeds(1, 100, 1, 1);
        rig.arrivals = Rig.exponential(1 / arrivals);
        rig.horizon = Rig.missions(10_000);
        assertThat(rig.system().load(4)).isCloseTo(arrivals / 1.5, withinPercentage(1e-9));
        Estimates found = rig.run();
        assertThat(found.overloaded()).isEqualTo(arrivals > 1.5);
        assertThat(found.get(Measure.THROUGHPUT).value()).isCloseTo(Math.min(arrivals, 1.5), withinPercentage(0.5));
    }

    @Test
    void equalSpeedsAreOneSpeed() {
        Multiprocessor system = rig.system();
        assertThat(system.withSpeeds(3, 3, 3))
                .isEqualTo(new Multiprocessor(
                        system.processors(),
                        3,
                        system.workload(),
                        system.scheme(),
                        system.watchdog(),
                        system.diagnosis(),
                        3));
        assertThat(system.withSpeeds(3, 3, 3).hasOneSpeed()).isTrue();
    }

    @Test
    void badSpeedsAreNamed() {
        Multiprocessor system = rig.system();
        assertThatThrownBy(() -> system.withSpeeds(1, 2)).hasMessage("there are 3 processors, but 2 speeds");
        for (double bad : new double[] {0, -1, Double.NaN, Rig.NEVER}) {
            assertThatThrownBy(() -> system.withSpeeds(1, bad, 1)).hasMessageContaining("the speed of 'p1'");
        }
    }

    /** The chance that at least two of three replicas are struck, given the faults that each can expect. */
    private static double twoOfThree(double... faults) {
        double a = -Math.expm1(-faults[0]);
        double b = -Math.expm1(-faults[1]);
        double c = -Math.expm1(-faults[2]);
        return a * b + a * c + b * c - 2 * a * b * c;
    }
}
