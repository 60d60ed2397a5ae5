package dev.redoubt.multiprocessor;

import static dev.redoubt.multiprocessor.Rig.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreatmentTest {
    private final Rig rig = new Rig();

    /** Permanent faults that are far apart and found at once, so that the number of processors is a Markov chain. */
    static Rig wearingOut(int processors, double faultRate) {
        Rig rig = new Rig();
        rig.processors = processors;
        rig.faultRate = faultRate;
        rig.faults = Rig.PERMANENT;
        rig.diagnosis = Rig.removingAbove(0.5, 0.9);
        rig.method = Method.JUMP;
        return rig;
    }

    @Test
    void theTimeToExhaustionIsASumOfExponentials() {
        Rig wear = wearingOut(6, 1e-7);
        wear.horizon = Rig.missions(Rig.NEVER, Event.EXHAUSTED);
        Estimates found = wear.aimAt(0.01, Measure.MISSION_LENGTH).run();
        assertAgrees(found.get(Measure.MISSION_LENGTH), 1e7 * (1.0 / 6 + 1.0 / 5 + 1.0 / 4 + 1.0 / 3), 0.01);
        assertAgrees(found.get(Measure.CORRECT_TASKS), 4e7 / 3, 0.02);
        assertThat(found.get(Measure.REMOVED_FAULTY).value()).isEqualTo(4);
        assertThat(found.get(Measure.REMOVED_HEALTHY).value()).isZero();
    }

    @Test
    void repairFollowsItsMarkovChain() {
        // From 4 to 3 to 2 processors at 4 and 3 times the fault rate; each that is out returns at the repair rate.
        Rig wear = wearingOut(4, 1e-6);
        wear.diagnosis = new Diagnosis(0.9, Rig.NEVER, 0.5, Optional.of(new Exponential(2e5)), true);
        wear.horizon = Rig.missions(Rig.NEVER, Event.EXHAUSTED);
        assertAgrees(
                wear.aimAt(0.02, Measure.MISSION_LENGTH).run().get(Measure.MISSION_LENGTH),
                (7e-6 + 5e-6) / 12e-12,
                0.02);

        // An exhausted system runs nothing, so its two last processors may fail unnoticed: keep those rare.
        wear.diagnosis = new Diagnosis(0.9, Rig.NEVER, 0.5, Optional.of(new Exponential(2e4)), true);
        wear.horizon = new Horizon.Batches();
        double out = 0.02 / 1.02;
        double up = Math.pow(1 - out, 4) + 4 * out * Math.pow(1 - out, 3);
        assertAgrees(wear.aimAt(0.06, Measure.UNAVAILABILITY).run().get(Measure.UNAVAILABILITY), 1 - up, 0.06);
    }

    @Test
    void tmrWithoutDiagnosisHasTheTextbookReliability() {
        rig.faultRate = 1e-8;
        rig.faults = Rig.PERMANENT;
        rig.method = Method.JUMP;
        rig.horizon = Rig.missions(5e7, Event.DETECTED, Event.UNDETECTED);
        Estimates found = rig.aimAt(0.02, Measure.FAILURE_PROBABILITY).run();
        assertAgrees(found.get(Measure.RELIABILITY), 3 * Math.exp(-1) - 2 * Math.exp(-1.5), 0.02);
        Estimates.Point halfway = found.unreliability().get(24);
        assertThat(halfway.time()).isEqualTo(2.5e7);
        assertAgrees(halfway.probability(), 1 - 3 * Math.exp(-0.5) + 2 * Math.exp(-0.75), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "2, 3", "2.5, 3"})
    void aProcessorIsRemovedOnceItsAlphaExceedsTheThreshold(double threshold, int blames) {
        Rig wear = wearingOut(6, 1e-5);
        wear.diagnosis = Rig.removingAbove(threshold, 0.9);
        wear.horizon = Rig.missions(Rig.NEVER, Event.EXHAUSTED);
        History history = wear.simulator().history(1, Progress.NONE);
        History.Incident fault = history.incidents().get(0);
        History.Incident removal = history.incidents().get(1);
        assertThat(removal.kind()).isEqualTo(History.Kind.REMOVED);
        assertThat(removal.processor()).isEqualTo(fault.processor());
        assertThat(removal.time() - fault.time()).isBetween(blames - 1.0, (double) blames);
    }

    @Test
    void transientFaultsRemoveHealthyProcessorsAsTheChainOfAlphaSays() {
        // With decay 0 and a threshold of 1.5, it takes two wrong results in a row, a mean of (1 + p) / p^2 services.
        rig.processors = 1;
        rig.scheme = Scheme.of(new Vote.Acceptance(1), List.of(1));
        rig.faultRate = 0.1;
        rig.diagnosis = Rig.removingAbove(1.5, 0);
        rig.horizon = Rig.missions(Rig.NEVER, Event.EXHAUSTED);
        double p = -Math.expm1(-0.1);
        Estimates found = rig.run();
        assertAgrees(found.get(Measure.MISSION_LENGTH), (1 + p) / (p * p), 0.02);
        assertThat(found.get(Measure.REMOVED_HEALTHY).value()).isEqualTo(1);
        assertAgrees(found.firsts().get(0).time(), 1 / p, 0.02);
        assertAgrees(found.firsts().get(0).correctTasks(), 1 / p - 1, 0.02);
    }

    @Test
    void aSuspendedProcessorRunsOnlyDiagnosticReplicasAndReturnsWhenItsAlphaHasDecayed() {
        rig.processors = 4;
        rig.faultRate = 1e-4;
        rig.diagnosis = new Diagnosis(0.5, 0.2, 5, Optional.empty(), false);
        rig.horizon = Rig.missions(20_000);
        History history = rig.simulator().history(1, Progress.NONE);
        assertThat(history.incidents().subList(0, 3))
                .extracting(History.Incident::kind)
                .containsExactly(History.Kind.TRANSIENT_FAULT, History.Kind.SUSPENDED, History.Kind.REINSTATED);
        double from = history.incidents().get(1).time();
        double to = history.incidents().get(2).time();
        // 1, 0.5, 0.25, 0.125
        assertThat(history.replicas().stream()
                        .filter(replica -> replica.processor()
                                == history.incidents().get(0).processor())
                        .filter(replica -> replica.start() >= from
                                && replica.end() <= to
                                && replica.fate() != History.Fate.ABORTED))
                .hasSize(3)
                .allMatch(History.Replica::diagnostic);
    }

    @Test
    void suspensionAndReexecutionEachPreventFailures() {
        rig.processors = 8;
        rig.service = Rig.exponential(1);
        rig.independent = true;
        rig.faultRate = 0.01;
        rig.faults = new FaultMix(0.2, List.of(), 0.8, 0);
        rig.horizon = new Horizon.Batches();
        rig.budget = 6_000_000;
        List<Estimate> rates = Stream.of(
                        new Diagnosis(0.5, Rig.NEVER, 6, Optional.of(new Constant(10)), false),
                        new Diagnosis(0.5, 0.9, 6, Optional.of(new Constant(10)), false),
                        new Diagnosis(0.5, 0.9, 6, Optional.of(new Constant(10)), true))
                .map(diagnosis -> {
                    rig.diagnosis = diagnosis;
                    return rig.run().get(Measure.DETECTED_PER_TASK);
                })
                .toList();
        assertThat(rates.get(1).high()).isLessThan(rates.get(0).low());
        assertThat(rates.get(2).value()).isLessThan(rates.get(1).low());
    }

    @Test
    void aMissionCanEndOnACombinationOfEvents() {
        rig.processors = 1;
        rig.scheme = Scheme.majority(1);
        rig.faultRate = 0.05;
        rig.faults = new FaultMix(0, List.of(), 1, 0.25);
        rig.horizon = new Horizon.Missions(Rig.NEVER, Condition.allOf(List.of(Event.DETECTED, Event.UNDETECTED)));
        double p = -Math.expm1(-0.05);
        assertAgrees(rig.run().get(Measure.MISSION_LENGTH), (4 + 4.0 / 3 - 1) / p, 0.02);
    }

    @Test
    void aRewardAddsUpItsItemsAndCanBeForfeited() {
        rig.processors = 1;
        rig.scheme = Scheme.majority(1);
        rig.faultRate = 0.01;
        rig.horizon = Rig.missions(50);
        Map<Reward.Item, Double> amounts =
                Map.of(Reward.Item.SUCCESS, 1.0, Reward.Item.UNDETECTED, -10.0, Reward.Item.UPTIME, 2.0);
        rig.rewards = List.of(
                new Reward("linear", amounts, Condition.NEVER),
                new Reward("strict", amounts, Condition.anyOf(Event.UNDETECTED)));
        double p = -Math.expm1(-0.01);
        Estimates found = rig.run();
        assertAgrees(found.rewards().get("linear"), 50 * (3 - 11 * p), 0.001);
        assertAgrees(found.rewards().get("strict"), 150 * Math.exp(-0.5), 0.01);
    }
}
