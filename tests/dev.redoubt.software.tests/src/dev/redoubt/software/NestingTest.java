package dev.redoubt.software;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.software.internal.ExecutionTimeBound;
import dev.redoubt.software.internal.exact.CaseEnumerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The exact method against brute force and against the simulation, on random nestings. */
class NestingTest {
    private static final int CASES = Integer.getInteger("redoubt.cases", 400);

    /** Twice a 95% interval is about four standard errors. */
    static void assertNear(Estimate sampled, Estimate exact, Object what) {
        assertThat(exact.high())
                .as("%s", what)
                .isGreaterThanOrEqualTo(sampled.value() - 2.3 * (sampled.value() - sampled.low()));
        assertThat(exact.low())
                .as("%s", what)
                .isLessThanOrEqualTo(sampled.value() + 2.3 * (sampled.high() - sampled.value()));
    }

    static void assertNear(Outcomes sampled, Outcomes exact, Object what) {
        assertNear(sampled.correct(), exact.correct(), what);
        assertNear(sampled.detected(), exact.detected(), what);
        assertNear(sampled.undetected(), exact.undetected(), what);
        assertNear(sampled.hung(), exact.hung(), what);
        assertNear(sampled.time().orElseThrow(), exact.time().orElseThrow(), what);
    }

    @Test
    void theExactMethodIsTheEnumeration() {
        for (int seed = 0; seed < CASES; seed++) {
            Design design = Designs.random(new Random(seed), 8);
            Outcomes exact = Exact.of(design, Progress.NONE);
            double[] found = {
                exact.correct().value(),
                exact.detected().value(),
                exact.undetected().value(),
                exact.hung().value(),
                exact.time().orElseThrow().value(),
                exact.longestTime().orElseThrow()
            };
            assertThat(found).as("%s", design).containsExactly(Enumeration.of(design), within(1e-10));
        }
    }

    @Test
    void theCasesThatAreLeftOutStayWithinTheBounds() {
        int cut = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Design design = Designs.random(new Random(seed), 12);
            Outcomes whole = Exact.of(design, Progress.NONE);
            Outcomes rough =
                    new CaseEnumerator(design, 3, Progress.NONE).outcomes().orElseThrow();
            assertHolds(rough.correct(), whole.correct(), design);
            assertHolds(rough.detected(), whole.detected(), design);
            assertHolds(rough.undetected(), whole.undetected(), design);
            assertHolds(rough.hung(), whole.hung(), design);
            rough.time().ifPresent(time -> assertHolds(time, whole.time().orElseThrow(), design));
            cut += rough.unreliability().precision() > 0 ? 1 : 0;
        }
        assertThat(cut).isGreaterThan(CASES / 4);
    }

    private static void assertHolds(Estimate bounds, Estimate exact, Design design) {
        assertThat(exact.value()).as("%s", design).isBetween(bounds.low() - 1e-12, bounds.high() + 1e-12);
    }

    @Test
    void aRetryOfManyPartsIsBoundedClosely() {
        Designs built = new Designs();
        Integer[] stages = new Integer[18];
        for (int stage = 0; stage < stages.length; stage++) {
            stages[stage] = built.add(new Block.Basic("stage", 1e-6, 0.5, 0, 0, 1));
        }
        int chain = built.series(stages);
        built.recoveryBlock(List.of(chain, chain), 1, 0);
        double permanent = -Math.expm1(18 * Math.log1p(-0.5e-6));
        double passing = -Math.expm1(18 * Math.log1p(-0.5e-6 / (1 - 0.5e-6)));
        Estimate found = built.exact().detected();
        assertThat(found.value()).isCloseTo(permanent + (1 - permanent) * passing * passing, within(1e-17));
        assertThat(found.precision()).isLessThan(1e-9);
    }

    @Test
    void theSimulationAgrees() {
        for (int seed = 0; seed < CASES / 8; seed++) {
            Design design = Designs.random(new Random(seed), 24);
            assertNear(
                    new Simulation(1e-9, 200_000, seed, 1).of(design, Progress.NONE),
                    Exact.of(design, Progress.NONE),
                    design);
        }
    }

    @Test
    void aSimulationDependsOnItsSeedAndNotOnThreads() {
        Design design = Designs.random(new Random(5), 12);
        Outcomes alone = new Simulation(1e-9, 400_000, 1, 1).of(design, Progress.NONE);
        assertThat(new Simulation(1e-9, 400_000, 1, 5).of(design, Progress.NONE))
                .isEqualTo(alone);
        assertThat(new Simulation(1e-9, 400_000, 2, 1).of(design, Progress.NONE))
                .isNotEqualTo(alone);
    }

    @Test
    void noDemandOutlastsTheCeiling() {
        for (int seed = 0; seed < CASES; seed++) {
            Design design = Designs.random(new Random(seed), 12);
            assertThat(ExecutionTimeBound.of(design, job -> Double.NaN))
                    .as("%s", design)
                    .isGreaterThanOrEqualTo(
                            Exact.of(design, Progress.NONE).longestTime().orElseThrow());
        }
    }

    @Test
    void theMeanTimeAllowsForSlowDemandsThatNeverCameUp() {
        Designs built = new Designs();
        built.recoveryBlock(List.of(built.version("quick", 1e-6, 1), built.version("slow", 0, 5e6)), 1, 0);
        Estimate time = new Simulation(0.02, 40_000, 1, 1)
                .of(built.design(), Progress.NONE)
                .time()
                .orElseThrow();
        assertThat(time.value()).isOne();
        assertThat(time.high()).isGreaterThan(1 + 1e-6 * 5e6);
    }

    @Test
    void noHitsGiveAnUpperBound() {
        Designs built = new Designs();
        built.majority(built.copies(3, 1e-9), 2);
        Simulation simulation = new Simulation(0.02, 40_000, 1, 1);
        Outcomes outcomes = simulation.of(built.design(), Progress.NONE);
        assertThat(outcomes.unreliability().value()).isZero();
        assertThat(outcomes.unreliability().high()).isBetween(3e-4, 4e-4);
        assertThat(simulation.isPrecise(built.design(), outcomes)).isFalse();
    }

    @Test
    void withTooManyTimesTheirMeanIsBoundedAndTheProbabilitiesStayExact() {
        Designs built = new Designs();
        List<Integer> chains = new ArrayList<>();
        for (int chain = 0; chain < 2; chain++) {
            Integer[] stages = new Integer[10];
            for (int stage = 0; stage < stages.length; stage++) {
                List<Integer> pair =
                        List.of(built.version("a", 0.1, 1), built.version("b", 0.1, Math.sqrt(stage + 1.5)));
                stages[stage] = built.recoveryBlock(pair, 1, 0);
            }
            chains.add(built.series(stages));
        }
        built.parallel(chains, 1);
        Outcomes exact = built.exact();
        assertThat(exact.detected().value()).isCloseTo(Math.pow(1 - Math.pow(0.99, 10), 2), within(1e-15));
        assertThat(exact.time().orElseThrow().precision()).isBetween(1e-6, 0.5);
        assertNear(new Simulation(1e-9, 600_000, 1, 1).of(built.design(), Progress.NONE), exact, "two chains");
    }

    @Test
    void bothMethodsCanBeCancelled() {
        Designs built = new Designs();
        built.majority(built.copies(201, 0.4), 256);
        AtomicInteger asked = new AtomicInteger();
        Progress soon = () -> asked.incrementAndGet() % 20 == 0;
        assertThatThrownBy(() -> Exact.of(built.design(), soon)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> new Simulation(1e-9, Long.MAX_VALUE, 1, 1).of(built.design(), soon))
                .isInstanceOf(CancellationException.class);
    }
}
