package dev.redoubt.multiprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.core.Progress;
import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.distribution.Uniform;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RobustnessTest {
    private final Rig rig = new Rig();

    @ParameterizedTest
    @EnumSource(Method.class)
    void resultsDoNotDependOnThreads(Method method) {
        rig.processors = 5;
        rig.service = Rig.exponential(1);
        rig.faultRate = 1e-3;
        rig.faults = new FaultMix(0.1, List.of(), 0.9, 0.1);
        rig.diagnosis = new Diagnosis(0.9, 0.9, 2.5, Optional.of(new Exponential(50)), true);
        rig.method = method;
        rig.budget = 1_000_000;
        assertThat(rig.simulator().run(7, 5, Progress.NONE))
                .isEqualTo(rig.simulator().run(7, 1, Progress.NONE));
    }

    @Test
    void anOverloadedQueueIsReported() {
        rig.arrivals = Rig.exponential(0.5);
        rig.horizon = Rig.missions(1e12);
        assertObstacle(Obstacle.Kind.OVERLOAD);
        rig.horizon = new Horizon.Batches();
        assertObstacle(Obstacle.Kind.OVERLOAD);
        rig.horizon = Rig.missions(100);
        assertThat(rig.run().overloaded()).isTrue();
    }

    @Test
    void aFirstPhaseThatCannotDeliverIsRefused() {
        rig.scheme = Scheme.of(new Vote.AtMostWrong(2), List.of(2, 1));
        assertThatThrownBy(rig::simulator).hasMessageContaining("first phase");
    }

    @Test
    void aMissionThatCannotEndIsReported() {
        // Three Boolean results always have a majority.
        rig.values = 2;
        rig.faultRate = 0.01;
        rig.horizon = Rig.missions(Rig.NEVER, Event.DETECTED);
        assertObstacle(Obstacle.Kind.TOO_LONG);
        rig.diagnosis = Rig.removingAbove(0.5, 0.9);
        assertObstacle(Obstacle.Kind.ENDLESS);
    }

    @Test
    void stopsInTheMiddleOfAMissionWhenCancelled() {
        rig.horizon = Rig.missions(1e15);
        rig.budget = Long.MAX_VALUE;
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> rig.simulator().run(1, 2, () -> polls.incrementAndGet() > 100))
                .isInstanceOf(CancellationException.class);
    }

    /** Under a storm of faults, no task may be lost or stuck, nor run twice on one processor. */
    @Test
    void randomSystemsServeEveryTaskThatArrives() {
        UniformRandomProvider random = RandomStreams.stream(1, 0);
        List<Scheme> schemes = Stream.concat(
                        VotingTest.schemes(), Stream.of(Scheme.of(new Vote.Acceptance(0.8), List.of(1, 1, 1))))
                .toList();
        for (int i = 0; i < 150; i++) {
            rig.scheme = schemes.get(random.nextInt(schemes.size()));
            rig.processors = rig.scheme.mostReplicas() + random.nextInt(4);
            rig.least = random.nextInt(rig.scheme.firstPhase(), rig.processors + 1);
            rig.service = random.nextBoolean() ? Rig.constant(1) : Rig.exponential(1);
            rig.independent = random.nextBoolean();
            // Bursts of ten tasks, each with ample time to drain.
            rig.arrivals = new Times.Replayed(new double[] {1000, 0, 0, 0, 0, 0, 0, 0, 0, 0});
            rig.values = random.nextInt(2, 5);
            rig.faultRate = 0.1;
            rig.faults = new FaultMix(0.002, List.of(new FaultMix.Intermittent(0.002, 0.5)), 0.996, 0.2);
            rig.watchdog = random.nextBoolean() ? Rig.NEVER : 3;
            rig.diagnosis = new Diagnosis(
                    0.7,
                    random.nextBoolean() ? 0.8 : Rig.NEVER,
                    random.nextDouble(0.9, 3),
                    Optional.of(new Uniform(0, 4)),
                    random.nextBoolean());
            rig.horizon = Rig.missions(20_999);
            rig.replications = 10;
            assertThat(rig.run(i).get(Measure.THROUGHPUT).value() * 20_999)
                    .as("case %d", i)
                    .isCloseTo(200, within(1e-6));
            assertThat(rig.simulator().history(i, Progress.NONE).replicas().stream()
                            .filter(replica -> !replica.diagnostic())
                            .map(replica -> List.of(replica.task(), replica.processor())))
                    .doesNotHaveDuplicates();
        }
    }

    private void assertObstacle(Obstacle.Kind kind) {
        assertThatThrownBy(rig::run)
                .isInstanceOfSatisfying(
                        Obstacle.class, obstacle -> assertThat(obstacle.kind()).isEqualTo(kind));
    }
}
