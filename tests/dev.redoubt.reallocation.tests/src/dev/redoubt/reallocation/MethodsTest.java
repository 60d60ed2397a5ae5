package dev.redoubt.reallocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.core.Progress;
import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Uniform;
import dev.redoubt.core.estimation.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The three methods check one another. */
class MethodsTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** Twice a 95% interval is four standard errors, which leaves room for some hundreds of comparisons. */
    private static void agree(Estimate exact, Estimate sampled) {
        double side =
                exact.value() > sampled.value() ? sampled.high() - sampled.value() : sampled.value() - sampled.low();
        assertThat(sampled.value()).isCloseTo(exact.value(), within(2 * side + exact.high() - exact.low() + 1e-12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theyAgreeOnRandomSystems(int seed) {
        Random random = new Random(RandomStreams.stream(seed, 0).nextLong());
        Cluster cluster = Clusters.random(random);
        Integral integral = Integral.of(cluster, 0.01, Progress.NONE);
        Sampling sampling = new Sampling(0.02, 1_000_000, seed, 1);
        Coupling coupling = seed % 4 == 0 ? Coupling.INDEPENDENT : Coupling.CORRELATED;
        for (Plan plan : List.of(Plan.NONE, Clusters.randomPlan(cluster, random))) {
            Outcome exact = integral.assess(plan, coupling);
            for (Outcome sampled : List.of(
                    EventSimulation.assess(cluster, plan, coupling, sampling, Progress.NONE),
                    Hybrid.assess(cluster, plan, coupling, sampling, Progress.NONE))) {
                agree(exact.unreliability(), sampled.unreliability());
                agree(exact.completionTime(), sampled.completionTime());
                agree(
                        exact.byEvent().get(0).orElseThrow(),
                        sampled.byEvent().get(0).orElseThrow());
                assertThat(sampled.unreliability().high()
                                - sampled.unreliability().low())
                        .isLessThan(0.05);
            }
        }
    }

    @Test
    void theShareServedIsAGeometricSum() {
        Cluster cluster = Clusters.threatened(new Exponential(9), 1, Clusters.server(10, new Exponential(1)));
        Outcome outcome = EventSimulation.assess(
                cluster, Plan.NONE, Coupling.CORRELATED, new Sampling(0.005, 10_000_000, 1, 1), Progress.NONE);
        agree(
                Estimate.exact(9 * (1 - Math.pow(0.9, 10)) / 10),
                outcome.servedShare().orElseThrow());
    }

    @Test
    void aNoticeInTimeKeepsABatchAtItsSender() {
        Cluster cluster = new Cluster(
                List.of(
                        Clusters.server(5, new Constant(1)),
                        new Server("b", new Constant(1), Optional.of(new Uniform(0, 20)), 0)),
                List.of(),
                Transfer.INSTANT,
                Optional.of(new Constant(4)));
        Plan plan = new Plan(10, List.of(new Plan.Move(0, 1, 5)));
        // The batch is lost if the receiver crashes between 10 - 4 and 10 + 5.
        Sampling sampling = new Sampling(0.01, 10_000_000, 1, 1);
        agree(
                Estimate.exact(9.0 / 20),
                EventSimulation.assess(cluster, plan, Coupling.CORRELATED, sampling, Progress.NONE)
                        .unreliability());
        assertThatThrownBy(() -> Clusters.loss(cluster, plan)).hasMessageContaining("notices");
    }

    @Test
    void whatWasNeverSampledIsBoundedAndNotZero() {
        Cluster cluster = Clusters.threatened(new Exponential(1), 1e-9, Clusters.server(1, new Exponential(1)));
        Sampling sampling = new Sampling(0.01, 100_000, 1, 1);
        assertThat(List.of(
                        EventSimulation.assess(cluster, Plan.NONE, Coupling.CORRELATED, sampling, Progress.NONE),
                        Hybrid.assess(cluster, Plan.NONE, Coupling.CORRELATED, sampling, Progress.NONE)))
                .allSatisfy(outcome -> {
                    assertThat(outcome.precise()).isFalse();
                    assertThat(0.5e-9)
                            .isBetween(
                                    outcome.unreliability().low(),
                                    outcome.unreliability().high());
                });
    }

    @Test
    void everyMethodCanBeCancelled() {
        Cluster cluster = Clusters.random(new Random(1));
        Sampling sampling = new Sampling(0.01, 100_000, 1, 1);
        Progress stop = () -> true;
        assertThat(List.<Runnable>of(
                        () -> Integral.of(cluster, 0.01, stop).assess(Plan.NONE, Coupling.CORRELATED),
                        () -> Hybrid.assess(cluster, Plan.NONE, Coupling.CORRELATED, sampling, stop),
                        () -> EventSimulation.assess(cluster, Plan.NONE, Coupling.CORRELATED, sampling, stop),
                        () -> Optimizer.best(cluster, 0, 1, stop)))
                .allSatisfy(work -> assertThatThrownBy(work::run).isInstanceOf(CancellationException.class));
    }
}
