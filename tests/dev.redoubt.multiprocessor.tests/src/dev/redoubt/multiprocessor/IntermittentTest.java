package dev.redoubt.multiprocessor;

import static dev.redoubt.multiprocessor.Rig.assertAgrees;

import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.FaultMix.Intermittent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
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
