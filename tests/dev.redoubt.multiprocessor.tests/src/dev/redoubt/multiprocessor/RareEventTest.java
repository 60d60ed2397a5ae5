package dev.redoubt.multiprocessor;

import static dev.redoubt.multiprocessor.Rig.assertAgree;
import static dev.redoubt.multiprocessor.Rig.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RareEventTest {
    private static final FaultMix MIXED = new FaultMix(0.1, List.of(new FaultMix.Intermittent(0.1, 0.3)), 0.8, 0.1);

    private final Rig rig = new Rig();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theJumpAgreesWithPlainSimulation(boolean arriving) {
        rig.processors = 6;
        rig.scheme = Scheme.majority(2, 1);
        rig.service = Rig.exponential(1);
        rig.independent = true;
        rig.arrivals = arriving ? Rig.exponential(1.5) : null;
        rig.deadline = 4;
        rig.faultRate = 3e-4;
        rig.faults = MIXED;
        // Alpha outlasts the gap between faults, so a wrong decay in the jump would change the removals.
        rig.diagnosis = new Diagnosis(0.9995, Rig.NEVER, 1.3, Optional.of(new Exponential(500)), true);
        rig.horizon = Rig.missions(10_000);
        rig.replications = 500;
        rig.budget = 100_000_000;
        Estimates plain = rig.run();
        rig.method = Method.JUMP;
        rig.replications = 1000;
        Estimates jump = rig.run(2);
        assertThat(jump.events() / jump.observations()).isLessThan(plain.events() / plain.observations() / 2);
        for (Measure measure :
                List.of(Measure.THROUGHPUT, Measure.RESPONSE_TIME, Measure.UTILIZATION, Measure.MISS_RATIO)) {
            assertAgree(plain, jump, measure, 0.05);
        }
        assertAgree(plain, jump, Measure.REMOVED_FAULTY, 0.06);
        assertAgree(plain, jump, Measure.REMOVED_HEALTHY, 0.2);
    }

    @Test
    void theJumpAllowsForReplicasThatFallBackIntoStep() {
        rig.processors = 6;
        rig.scheme = Scheme.majority(2, 1);
        rig.service = Rig.exponential(1);
        rig.faultRate = 1e-4;
        rig.horizon = Rig.missions(20_000);
        double plain = rig.run().get(Measure.RESPONSE_TIME).value();
        rig.method = Method.JUMP;
        assertThat(plain)
                .isBetween(
                        rig.run().get(Measure.RESPONSE_TIME).low(),
                        rig.run().get(Measure.RESPONSE_TIME).high());
    }

    @Test
    void aRecordedAlphaFadesDuringAJump() {
        rig.faultRate = 1e-6;
        rig.diagnosis = Rig.removingAbove(5, 0.999);
        rig.method = Method.JUMP;
        rig.horizon = Rig.missions(1e7);
        List<History.Alpha> alphas = rig.simulator().history(1, Progress.NONE).alphas();
        assertThat(alphas.subList(0, 10))
                .allSatisfy(alpha -> assertThat(alpha.value())
                        .isCloseTo(Math.pow(0.999, alpha.time() - alphas.get(0).time()), withinPercentage(0.2)));
    }

    @Test
    void theJumpCreditsEveryTaskAndKeepsTheRateOfFailures() {
        rig.processors = 4;
        rig.scheme = Scheme.majority(2);
        rig.service = Rig.constant(0.001);
        rig.faultRate = 1e-9;
        rig.method = Method.JUMP;
        rig.horizon = Rig.missions(1e9);
        Estimates found = rig.run();
        assertThat(found.get(Measure.THROUGHPUT).value()).isCloseTo(2000, withinPercentage(1e-6));
        assertAgrees(found.get(Measure.DETECTED_FAILURES), 4, 0.02);
    }

    @Test
    void importanceSamplingAgreesWithPlainSimulation() {
        rig.processors = 5;
        rig.service = Rig.exponential(1);
        rig.independent = true;
        rig.values = 3;
        rig.faultRate = 4e-3;
        rig.faults = MIXED;
        rig.diagnosis = new Diagnosis(0.9, 1.5, 2.5, Optional.empty(), true);
        rig.horizon = Rig.missions(100, Event.values());
        rig.budget = 20_000_000;
        Estimates plain = rig.run();
        rig.method = Method.RARE;
        rig.budget = 8_000_000;
        Estimates rare = rig.run(2);
        assertAgree(plain, rare, Measure.FAILURE_PROBABILITY, 0.12);
        assertAgree(plain, rare, Measure.UNDETECTED_PROBABILITY, 0.2);
        assertAgree(plain, rare, Measure.REMOVED, 0.06);
        assertAgree(plain, rare, Measure.THROUGHPUT, 0.01);
    }

    /** TMR fails a task if two of its replicas are struck. */
    static double tmrFailure(double faultRate, double tasks) {
        double p = -Math.expm1(-faultRate);
        return -Math.expm1(tasks * Math.log1p(-(3 * p * p - 2 * p * p * p)));
    }

    @ParameterizedTest
    @CsvSource({"1e-8, 2e6", "1e-12, 1e3", "1e-10, 2e10"})
    void findsTheChanceThatTransientFaultsCoincide(double faultRate, double time) {
        rig.processors = 6;
        rig.faultRate = faultRate;
        rig.values = 0x1p32;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(time, Event.DETECTED, Event.UNDETECTED);
        Estimates found = rig.aimAt(0.05, Measure.FAILURE_PROBABILITY).run();
        double truth = tmrFailure(faultRate, 2 * time);
        assertAgrees(found.get(Measure.FAILURE_PROBABILITY), truth, 0.05);
        assertAgrees(found.get(Measure.UNDETECTED_PROBABILITY), truth / (0x1p32 - 1), 0.06);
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

    @Test
    void findsTheChanceThatAFaultJoinsALatentOne() {
        rig.faultRate = 1e-8;
        rig.faults = new FaultMix(0, List.of(new FaultMix.Intermittent(0.5, 0.1)), 0.5, 0);
        rig.diagnosis = Rig.removingAbove(1.5, 1);
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(1e5, Event.DETECTED, Event.UNDETECTED);
        assertAgrees(
                rig.aimAt(0.04, Measure.FAILURE_PROBABILITY).run().get(Measure.FAILURE_PROBABILITY),
                latentFailure(1e-8, 1e5),
                0.04);
    }

    @Test
    void findsTheChanceThatFiveReplicasAreOutvoted() {
        rig.processors = 5;
        rig.scheme = Scheme.majority(5);
        rig.faultRate = 1e-6;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(1e6, Event.DETECTED, Event.UNDETECTED);
        assertAgrees(rig.aimAt(0.05, Measure.FAILURE_PROBABILITY).run().get(Measure.FAILURE_PROBABILITY), 1e-11, 0.05);
    }

    @Test
    void findsTheChanceOfRunningOutOfProcessors() {
        Rig wear = TreatmentTest.wearingOut(7, 1e-15);
        wear.method = Method.RARE;
        wear.horizon = Rig.missions(1e13, Event.EXHAUSTED);
        double p = -Math.expm1(-0.01);
        double truth = 21 * Math.pow(p, 5) * Math.pow(1 - p, 2) + 7 * Math.pow(p, 6) * (1 - p) + Math.pow(p, 7);
        assertAgrees(wear.aimAt(0.05, Measure.FAILURE_PROBABILITY).run().get(Measure.FAILURE_PROBABILITY), truth, 0.05);
    }

    @Test
    void findsTheChanceThatAlphaRemembersTwoTransientFaults() {
        // After one blame, alpha stays above 0.5 for 68 correct results; a second blame within 69 removes the
        // processor.
        rig.faultRate = 1e-9;
        rig.diagnosis = Rig.removingAbove(1.5, 0.99);
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(1e7, Event.EXHAUSTED);
        assertAgrees(
                rig.aimAt(0.05, Measure.FAILURE_PROBABILITY).run().get(Measure.FAILURE_PROBABILITY),
                3 * 1e7 * 69e-18,
                0.05);
    }
}
