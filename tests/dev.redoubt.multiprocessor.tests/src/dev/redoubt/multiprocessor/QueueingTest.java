package dev.redoubt.multiprocessor;

import static dev.redoubt.multiprocessor.Rig.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.distribution.Uniform;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.Scheme;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueueingTest {
    private final Rig rig = new Rig();

    /** M/M/3 at an offered load of 2, for which Erlang's C formula gives a chance of waiting of 4/9. */
    static Rig threeServers() {
        Rig rig = new Rig();
        rig.scheme = Scheme.majority(1);
        rig.service = Rig.exponential(1);
        rig.arrivals = Rig.exponential(0.5);
        return rig;
    }

    static Stream<Horizon> steadyStates() {
        return Stream.of(new Horizon.Batches(), new Horizon.Cycles());
    }

    @ParameterizedTest
    @MethodSource("steadyStates")
    void matchesErlangsFormula(Horizon horizon) {
        Rig queue = threeServers();
        queue.horizon = horizon;
        Estimates found = queue.aimAt(0.005, Measure.RESPONSE_TIME).run();
        assertAgrees(found.get(Measure.RESPONSE_TIME), 1 + 4.0 / 9, 0.005);
        assertAgrees(found.get(Measure.UTILIZATION), 2.0 / 3, 0.005);
        assertAgrees(found.get(Measure.THROUGHPUT), 2, 0.005);
    }

    @Test
    void tmrWithEqualTimesOnThreeProcessorsIsOneServer() {
        rig.service = Rig.exponential(1);
        rig.arrivals = Rig.exponential(2);
        rig.deadline = 5;
        rig.horizon = new Horizon.Cycles();
        Estimates found = rig.run();
        assertAgrees(found.get(Measure.RESPONSE_TIME), 2, 0.02);
        assertAgrees(found.get(Measure.MISS_RATIO), Math.exp(-2.5), 0.04);
    }

    @Test
    void duplexWithIndependentTimesIsTheForkJoinQueueOfFlattoAndHahn() {
        rig.processors = 2;
        rig.scheme = Scheme.majority(2);
        rig.service = Rig.exponential(1);
        rig.independent = true;
        rig.arrivals = Rig.exponential(2);
        rig.horizon = new Horizon.Batches();
        assertAgrees(rig.run().get(Measure.RESPONSE_TIME), (12 - 0.5) / 8 * 2, 0.01);
    }

    @Test
    void aMixOfTypesMatchesPollaczekAndKhinchine() {
        rig.processors = 1;
        rig.scheme = Scheme.majority(1);
        rig.workload = List.of(
                new TaskType("short", 1, Rig.constant(1), Optional.of(Rig.exponential(4)), 2, false, Rig.NEVER),
                new TaskType(
                        "long",
                        1,
                        new Times.Drawn(new Uniform(0, 6)),
                        Optional.of(Rig.exponential(12)),
                        2,
                        false,
                        Rig.NEVER));
        rig.horizon = new Horizon.Cycles();
        double waiting = (1.0 / 4 + 12.0 / 12) / (2 * 0.5);
        assertAgrees(rig.run().get(Measure.RESPONSE_TIME), 1.5 + waiting, 0.01);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 11})
    void noProcessorWaitsUnderSaturation(int processors) {
        rig.processors = processors;
        rig.workload = List.of(
                new TaskType("short", 0.75, Rig.exponential(1), Optional.empty(), 2, true, Rig.NEVER),
                new TaskType("long", 0.25, Rig.constant(5), Optional.empty(), 2, false, Rig.NEVER));
        rig.horizon = new Horizon.Batches();
        Estimates found = rig.run();
        assertAgrees(found.get(Measure.THROUGHPUT), processors / (3 * 2.0), 0.01);
        assertThat(found.get(Measure.UTILIZATION).value()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aTraceWithoutFaultsIsReplayedExactly() {
        rig.processors = 1;
        rig.scheme = Scheme.majority(1);
        rig.arrivals = new Times.Replayed(new double[] {1, 1, 8});
        rig.service = new Times.Replayed(new double[] {3, 2, 0.5});
        rig.deadline = 3;
        rig.horizon = Rig.missions(10.75);
        rig.replications = 4;
        // Arrivals at 1, 2 and 10 end at 4, 6 and 10.5.
        Estimates found = rig.run();
        assertThat(found.get(Measure.RESPONSE_TIME)).isEqualTo(Estimate.exact((3 + 4 + 0.5) / 3));
        assertThat(found.get(Measure.MISS_RATIO)).isEqualTo(Estimate.exact(1.0 / 3));
    }

    @Test
    void aTaskThatEndsWithTheMissionCounts() {
        rig.service = Rig.constant(0.001);
        rig.deadline = 0.001;
        rig.horizon = Rig.missions(100);
        rig.replications = 2;
        Estimates found = rig.run();
        assertThat(found.get(Measure.CORRECT_TASKS).value()).isEqualTo(100_000);
        assertThat(found.get(Measure.MISS_RATIO).value()).isZero();
    }
}
