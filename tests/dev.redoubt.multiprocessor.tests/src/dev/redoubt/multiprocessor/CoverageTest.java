package dev.redoubt.multiprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Over 200 seeds, 95% intervals cover the truth 190 times on average, with a deviation of 3. */
class CoverageTest {
    private static final int SEEDS = 200;

    @ParameterizedTest
    @MethodSource("dev.redoubt.multiprocessor.QueueingTest#steadyStates")
    void ofAQueueInItsSteadyState(Horizon horizon) {
        Rig rig = QueueingTest.threeServers();
        rig.arrivals = Rig.exponential(1);
        rig.horizon = horizon;
        rig.replications = horizon instanceof Horizon.Batches ? 2 : 40;
        assertThat(covered(rig, Measure.RESPONSE_TIME, 1 + 1.0 / 22)).isBetween(181L, 198L);
    }

    @Test
    void ofFailuresPerTaskWhenSamplingStopsAtAPrecision() {
        Rig rig = new Rig();
        rig.faultRate = 0.05;
        rig.horizon = Rig.missions(20);
        rig.values = 2;
        rig.aimAt(0.15, Measure.UNDETECTED_PER_TASK);
        assertThat(covered(rig, Measure.UNDETECTED_PER_TASK, RareEventTest.tmrFailure(0.05, 1)))
                .isBetween(181L, 198L);
    }

    @Test
    void ofTheTimeToExhaustionWithJumps() {
        Rig rig = TreatmentTest.wearingOut(4, 1e-7);
        rig.horizon = Rig.missions(Rig.NEVER, Event.EXHAUSTED);
        rig.aimAt(0.1, Measure.MISSION_LENGTH);
        assertThat(covered(rig, Measure.MISSION_LENGTH, 1e7 * (1.0 / 4 + 1.0 / 3)))
                .isBetween(181L, 198L);
    }

    @Test
    void ofAProbabilityNearOneInABillion() {
        Rig rig = new Rig();
        rig.faultRate = 4e-6;
        rig.method = Method.RARE;
        rig.horizon = Rig.missions(20, Event.DETECTED, Event.UNDETECTED);
        rig.replications = 1000;
        rig.budget = 400_000;
        assertThat(covered(rig, Measure.FAILURE_PROBABILITY, RareEventTest.tmrFailure(4e-6, 20)))
                .isBetween(181L, 198L);
    }

    private static long covered(Rig rig, Measure measure, double truth) {
        return LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> rig.run(seed).get(measure))
                .filter(estimate -> estimate.low() <= truth && truth <= estimate.high())
                .count();
    }
}
