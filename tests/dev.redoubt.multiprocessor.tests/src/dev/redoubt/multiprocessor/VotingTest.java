package dev.redoubt.multiprocessor;

import static dev.redoubt.multiprocessor.Rig.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** With transient faults and constant times, replicas fail independently, so outcomes can be enumerated. */
class VotingTest {
    private final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource({"2, 2.950471768e-4, 0", "256, 1.164743917e-6, 2.938824328e-4"})
    void tmrMatchesTheReferenceValues(double values, double undetected, double detected) {
        rig.processors = 6;
        rig.faultRate = 0.01;
        rig.values = values;
        Estimates found = rig.aimAt(0.05, Measure.UNDETECTED_PER_TASK).run();
        assertAgrees(found.get(Measure.UNDETECTED_PER_TASK), undetected, 0.05);
        assertThat(found.get(Measure.THROUGHPUT).value()).isEqualTo(2);
        if (detected > 0) {
            assertAgrees(found.get(Measure.DETECTED_PER_TASK), detected, 0.06);
        } else {
            assertThat(found.get(Measure.DETECTED_PER_TASK).value()).isZero();
            assertThat(found.get(Measure.DETECTED_PER_TASK).high()).isBetween(1e-8, 1e-5);
        }
    }

    static Stream<Scheme> schemes() {
        return Stream.of(
                Scheme.majority(2),
                Scheme.majority(3),
                Scheme.majority(5),
                Scheme.majority(2, 1),
                Scheme.majority(2, 2),
                Scheme.of(new Vote.Plurality(), List.of(4)),
                Scheme.of(new Vote.Plurality(), List.of(2, 2)),
                Scheme.of(new Vote.AtMostWrong(2), List.of(3, 2)),
                new Scheme(List.of(3), 3, 6, new Vote.AtMostWrong(2)),
                new Scheme(List.of(2), 4, 5, new Vote.Majority()));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void everySchemeMatchesAnEnumerationOfItsResults(Scheme scheme) {
        rig.processors = 7;
        rig.scheme = scheme;
        rig.values = 4;
        rig.faultRate = 0.4;
        rig.faults = new FaultMix(0, List.of(), 1, 0.2);
        rig.budget = 1_000_000;
        rig.horizon = Rig.missions(5000);
        rig.rewards = List.of(new Reward("wrong", Map.of(Reward.Item.UNDETECTED, 1.0), Condition.NEVER));
        double[] sums = new double[3];
        enumerate(scheme, List.of(), scheme.firstPhase(), 1, 1, sums);
        Estimates found = rig.run();
        assertAgrees(found.get(Measure.DETECTED_PER_TASK), sums[0], 0.03);
        assertAgrees(found.get(Measure.UNDETECTED_PER_TASK), sums[1], 0.1);
        assertThat(found.get(Measure.THROUGHPUT).value()).isCloseTo(7 / sums[2], withinPercentage(0.3));
        // The reward counts the failures that were drawn; the measures add up their chances.
        assertAgrees(found.rewards().get("wrong"), sums[1] * 5000 * 7 / sums[2], 0.2);
    }

    @Test
    void aRecoveryBlockFailsAsItsTestAllows() {
        rig.scheme = Scheme.of(new Vote.Acceptance(0.9), List.of(1, 1));
        rig.faultRate = 0.2;
        double wrong = -Math.expm1(-0.2);
        Estimates found = rig.run();
        assertAgrees(found.get(Measure.DETECTED_PER_TASK), Math.pow(wrong * 0.9, 2), 0.02);
        assertAgrees(found.get(Measure.UNDETECTED_PER_TASK), wrong * 0.1 * (1 + wrong * 0.9), 0.02);
    }

    @Test
    void wrongIntegersAreSeenToAgreeWithoutWaitingForIt() {
        rig.scheme = Scheme.majority(2);
        rig.values = 0x1p32;
        rig.faultRate = 0.1;
        assertAgrees(rig.run().get(Measure.UNDETECTED_PER_TASK), Math.pow(Math.expm1(-0.1), 2) / (0x1p32 - 1), 0.03);
    }

    @Test
    void aFewUnlikelyAgreementsDoNotHideALikelyOneThatWasMissed() {
        rig.scheme = Scheme.majority(2);
        rig.faultRate = 0.01;
        rig.workload = List.of(
                new TaskType("number", 0.99, rig.service, Optional.empty(), 0x1p32, false, Rig.NEVER),
                new TaskType("flag", 0.01, rig.service, Optional.empty(), 2, false, Rig.NEVER));
        rig.replications = 40;
        Estimate found = rig.run().get(Measure.UNDETECTED_PER_TASK);
        assertThat(found.value()).isStrictlyBetween(0.0, 1e-12);
        assertThat(found.high()).isGreaterThan(0.01 * Math.pow(Math.expm1(-0.01), 2));
    }

    @Test
    void aHungReplicaHoldsItsProcessorUntilTheWatchdog() {
        rig.scheme = Scheme.majority(1);
        rig.faultRate = 0.1;
        rig.faults = new FaultMix(0, List.of(), 1, 0.5);
        rig.watchdog = 5;
        rig.horizon = new Horizon.Batches();
        double each = -Math.expm1(-0.1) / 2;
        Estimates found = rig.run();
        assertAgrees(found.get(Measure.DETECTED_PER_TASK), each, 0.02);
        assertAgrees(found.get(Measure.UNDETECTED_PER_TASK), each, 0.02);
        assertAgrees(found.get(Measure.THROUGHPUT), 3 / (1 + 4 * each), 0.01);
    }

    @Test
    void theWatchdogCutsOffSlowReplicasToo() {
        rig.scheme = Scheme.majority(1);
        rig.service = Rig.exponential(1);
        rig.watchdog = 3;
        assertAgrees(rig.run().get(Measure.DETECTED_PER_TASK), Math.exp(-3), 0.01);
    }

    @Test
    void eachKindOfIntermittentFaultFailsItsShareOfServices() {
        // The first fault to come decides which kind a processor has, until the worse kind strikes.
        rig.processors = 1;
        rig.scheme = Scheme.majority(1);
        rig.faultRate = 0.001;
        rig.faults = new FaultMix(
                0, List.of(new FaultMix.Intermittent(0.75, 0.1), new FaultMix.Intermittent(0.25, 0.6)), 0, 0);
        double expected = IntStream.rangeClosed(1, 1000)
                .mapToDouble(
                        t -> 0.6 * -Math.expm1(-0.00025 * t) + 0.1 * Math.exp(-0.00025 * t) * -Math.expm1(-0.00075 * t))
                .sum();
        assertAgrees(rig.run().get(Measure.UNDETECTED_FAILURES), expected, 0.05);
    }

    /** Adds up the chances of a detected and an undetected failure, and the mean replicas. Result -1 is missing. */
    private void enumerate(Scheme scheme, List<Integer> results, int planned, int phase, double chance, double[] sums) {
        if (results.size() < planned) {
            double fails = -Math.expm1(-rig.faultRate);
            for (int value = -1; value < rig.values; value++) {
                double own = value == 0 ? 1 - fails : fails * (value < 0 ? 0.2 : 0.8 / (rig.values - 1));
                enumerate(scheme, with(results, value, 1), planned, phase, chance * own, sums);
            }
            return;
        }
        int winner = winner(scheme.vote(), results);
        if (winner < 0 && phase < scheme.mostPhases() && planned < scheme.mostReplicas()) {
            int more = phase < scheme.phases().size() ? scheme.phases().get(phase) : fewest(scheme.vote(), results);
            enumerate(scheme, results, Math.min(scheme.mostReplicas(), planned + more), phase + 1, chance, sums);
            return;
        }
        sums[0] += winner < 0 ? chance : 0;
        sums[1] += winner > 0 ? chance : 0;
        sums[2] += chance * planned;
    }

    private static int fewest(Vote vote, List<Integer> results) {
        return IntStream.iterate(1, more -> more + 1)
                .filter(more -> IntStream.range(0, 4).anyMatch(value -> winner(vote, with(results, value, more)) >= 0))
                .findFirst()
                .orElseThrow();
    }

    private static int winner(Vote vote, List<Integer> results) {
        for (int value : results) {
            int count = Collections.frequency(results, value);
            boolean leads = results.stream()
                    .allMatch(other -> other == value || other < 0 || Collections.frequency(results, other) < count);
            boolean enough = vote instanceof Vote.AtMostWrong bound
                    ? count > bound.wrong()
                    : vote instanceof Vote.Plurality ? count > 1 : 2 * count > results.size();
            if (value >= 0 && leads && enough) {
                return value;
            }
        }
        return -1;
    }

    private static List<Integer> with(List<Integer> results, int value, int times) {
        return Stream.concat(results.stream(), Collections.nCopies(times, value).stream())
                .toList();
    }
}
