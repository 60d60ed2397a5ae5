package dev.redoubt.multiprocessor;

import static dev.redoubt.multiprocessor.Rig.assertAgree;
import static dev.redoubt.multiprocessor.Rig.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.distribution.Uniform;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.FaultMix.Intermittent;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Importance sampling where much of the answer lies in an intermittent fault that seldom shows, or is seldom drawn. */
class IntermittentTest {
    private static final double RATE = 1e-7;
    private static final int TASKS = 1000;

    static Stream<FaultMix> mixes() {
        return Stream.of(
                new FaultMix(0.01, List.of(new Intermittent(0.4, 0.005)), 0.59, 0),
                new FaultMix(0, List.of(new Intermittent(0.9, 1e-4)), 0.1, 0),
                new FaultMix(0, List.of(new Intermittent(0.5, 1e-4), new Intermittent(0.0005, 0.9)), 0.4995, 0));
    }

    @ParameterizedTest
    @MethodSource("mixes")
    void agreesWithASumOverPairsOfProcessors(FaultMix mix) {
        Rig rig = new Rig();
        rig.faultRate = RATE;
        rig.faults = mix;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(TASKS, Event.DETECTED, Event.UNDETECTED);
        rig.budget = 60_000_000;
        Estimates found = rig.aimAt(0.08, Measure.FAILURE_PROBABILITY).run(2);
        assertAgrees(found.get(Measure.FAILURE_PROBABILITY), 3 * pairFailure(mix), 0.08);
    }

    static Stream<FaultMix> faintMixes() {
        return Stream.of(
                new FaultMix(0, List.of(new Intermittent(0.9, 1e-3)), 0.1, 0),
                new FaultMix(0, List.of(new Intermittent(0.6, 0.002), new Intermittent(0.01, 0.3)), 0.39, 0.3),
                new FaultMix(0, List.of(new Intermittent(0.6, 0.005), new Intermittent(0.01, 0.3)), 0.39, 0));
    }

    /** Much of the answer needs two or three of these faults to show in one task. */
    @ParameterizedTest
    @MethodSource("faintMixes")
    void fiveReplicasAgreeWithTheirMarkovChain(FaultMix mix) {
        Estimates found =
                fiveReplicas(mix).aimAt(0.08, Measure.FAILURE_PROBABILITY).run();
        assertAgrees(found.get(Measure.FAILURE_PROBABILITY), new LockstepChain(5, RATE, mix).failure(200), 0.08);
        assertThat(found.hasty()).isFalse();
    }

    @Test
    void afterTooFewPilotRunsOnlyTheTrueRatesBoundTheAnswer() {
        Rig rig = fiveReplicas(faintMixes().findFirst().orElseThrow());
        rig.budget = 1_000_000;
        Estimates found = rig.run();
        assertThat(found.hasty()).isTrue();
        assertThat(found.get(Measure.FAILURE_PROBABILITY).high()).isGreaterThan(30.0 / found.observations());
    }

    static Stream<Arguments> voters() {
        return Stream.of(
                Arguments.of(Scheme.majority(3), Rig.NEVER, false),
                Arguments.of(Scheme.majority(2, 1), 6.0, true),
                Arguments.of(Scheme.of(new Vote.Plurality(), List.of(2, 2)), Rig.NEVER, true),
                Arguments.of(Scheme.of(new Vote.Acceptance(0.85), List.of(2, 1)), 6.0, false));
    }

    /** Plain simulation draws each relapse as its replica ends, and lists no chances of them. */
    @ParameterizedTest
    @MethodSource("voters")
    void relapsesThatWaitForTheVoteAgreeWithPlainSimulation(Scheme scheme, double watchdog, boolean diagnosed) {
        Rig rig = new Rig();
        rig.processors = 5;
        rig.scheme = scheme;
        rig.service = new Times.Drawn(new Uniform(0.2, 1.8));
        rig.independent = true;
        rig.values = 3;
        rig.watchdog = watchdog;
        rig.diagnosis = diagnosed ? new Diagnosis(0.5, 1.2, 1.6, Optional.empty(), true) : null;
        rig.faultRate = 0.06;
        rig.faults = new FaultMix(0, List.of(new Intermittent(0.95, 0.3)), 0.05, 0.3);
        rig.horizon = Rig.missions(25, Event.UNDETECTED);
        rig.replications = 25_000;
        rig.budget = 100_000_000;
        Estimates plain = rig.run();
        rig.method = Method.RARE;
        Estimates rare = rig.run(2);
        assertAgree(plain, rare, Measure.FAILURE_PROBABILITY, 0.1);
        assertAgree(plain, rare, Measure.DETECTED_FAILURES, 0.1);
        assertAgree(plain, rare, Measure.CORRECT_TASKS, 0.01);
    }

    private static Rig fiveReplicas(FaultMix mix) {
        Rig rig = new Rig();
        rig.processors = 5;
        rig.scheme = Scheme.majority(5);
        rig.faultRate = RATE;
        rig.faults = mix;
        // A replica that hangs is cut off when it was due, so the processors stay in step.
        rig.watchdog = 1;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(200, Event.DETECTED, Event.UNDETECTED);
        return rig;
    }

    /** A kind of fault, with its chances of spoiling the task in which it strikes and each later one. */
    private record Kind(double share, double now, double later) {}

    /** The chance that two processors are wrong in one task of the mission, to the second order in the fault rate. */
    private static double pairFailure(FaultMix mix) {
        List<Kind> kinds = new ArrayList<>(List.of(new Kind(mix.permanent(), 1, 1), new Kind(mix.transients(), 1, 0)));
        mix.intermittent().forEach(kind -> kinds.add(new Kind(kind.share(), kind.failing(), kind.failing())));
        double sum = 0;
        for (Kind first : kinds) {
            for (Kind second : kinds) {
                // The second fault strikes with so many tasks left, and the first in the same task or an earlier one.
                for (int left = 0; left < TASKS; left++) {
                    double spared = Math.pow(1 - first.later() * second.later(), left);
                    double together = 1 - (1 - first.now() * second.now()) * spared;
                    double apart = 1 - (1 - first.later() * second.now()) * spared;
                    sum += first.share() * second.share() * (together + 2 * (TASKS - 1 - left) * apart);
                }
            }
        }
        return RATE * RATE * sum;
    }
}
