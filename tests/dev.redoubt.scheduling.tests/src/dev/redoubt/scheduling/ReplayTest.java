package dev.redoubt.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.scheduling.Replay.Cause;
import dev.redoubt.scheduling.Replay.SinglePoint;
import dev.redoubt.scheduling.internal.verification.Verifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final SchedulingProblem FIGURE_3 = Problems.figure3();
    private static final Schedule FIGURE_9 =
            Problems.schedule(FIGURE_3, Problems.pinned(Map.of(0, List.of(0, 1), 1, List.of(3, 4)), Map.of(0, 2)));

    private static Estimate replay(SchedulingProblem problem, Schedule schedule, int threads) {
        return new Replay(problem, schedule).unreliability(8000, 1, threads, Progress.NONE);
    }

    @Test
    void figure9FailsAsThePaperSaysOnAnyNumberOfThreads() {
        Estimate seen = replay(FIGURE_3, FIGURE_9, 1);
        assertThat(7.653571328138e-9 * 32).isBetween(seen.low(), seen.high());
        assertThat(seen.precision()).isLessThan(0.03);
        assertThat(replay(FIGURE_3, FIGURE_9, 3)).isEqualTo(seen);
    }

    @Test
    void aRateOf1e45IsSeenAndNoFaultsGiveNoFailures() {
        Goal five = Problems.pinned(Map.of(0, List.of(0, 1, 2, 3, 4)), Map.of());
        SchedulingProblem rare = Problems.on(5, 1e-9).mesh(0).task(1).build();
        Estimate seen = replay(rare, Problems.schedule(rare, five), 1);
        assertThat(1e-45).isBetween(seen.low(), seen.high());
        SchedulingProblem perfect = Problems.on(5, 0).mesh(0).task(1).build();
        assertThat(replay(perfect, Problems.schedule(perfect, five), 1)).isEqualTo(Estimate.exact(0));
        SchedulingProblem safe =
                Problems.withRates(0, 1e-3, 1e-3, 1e-3, 1e-3).mesh(0).task(1).build();
        assertThat(replay(safe, Problems.schedule(safe, five), 1)).satisfies(none -> {
            assertThat(none.value()).isZero();
            assertThat(none.high()).isPositive();
        });
    }

    @Test
    void theIntervalsCoverWhatEnumerationGives() {
        int cases = 0;
        int covered = 0;
        for (int seed = 0; cases < 60; seed++) {
            RandomCase given = RandomCase.demanding(seed);
            if (given.problem().tasks().size() > 4) {
                continue;
            }
            Scheduler scheduler = Scheduler.best(given.problem(), new Effort(OptionalLong.of(2000), 1));
            Enumeration truth = new Enumeration(
                    given.problem(), Problems.scheduleOf(scheduler.schedule(given.goal(), Progress.NONE)));
            if (truth.fallible().size() <= 9) {
                Estimate seen =
                        new Replay(given.problem(), truth.schedule()).unreliability(2000, seed, 1, Progress.NONE);
                double exact = truth.unreliability(Set.of());
                cases++;
                covered += seen.low() <= exact * (1 + 1e-9) && exact <= seen.high() * (1 + 1e-9) ? 1 : 0;
                assertThat(seen.value()).as("seed %d", seed).isCloseTo(exact, withinPercentage(15));
            }
        }
        assertThat(covered).isGreaterThanOrEqualTo(55);
    }

    @Test
    void theIntervalHoldsWhereHardlyAnyInjectedFaultsMeet() {
        // Two lanes of a source and 500 leaves fail only if both replicas of one leaf do.
        int leaves = 500;
        Problems builder = Problems.on(2, 1e-6).mesh(0).task(0);
        Map<Integer, List<Integer>> pins = new HashMap<>(Map.of(0, List.of(0, 1)));
        for (int leaf = 1; leaf <= leaves; leaf++) {
            builder.task(1).flow(0, leaf, 1);
            pins.put(leaf, List.of(0, 1));
        }
        SchedulingProblem star = builder.build();
        Schedule lanes = Problems.best(star, Problems.pinned(pins, Map.of()));
        assertThat(lanes.blocks()).hasSize(1);
        double truth = leaves * Math.pow(Math.expm1(-1e-6), 2);
        Replay replay = new Replay(star, lanes);
        assertThat(IntStream.range(0, 200)
                        .mapToObj(seed -> replay.unreliability(1000, seed, 1, Progress.NONE))
                        .filter(seen -> seen.low() <= truth && truth <= seen.high())
                        .count())
                .isGreaterThanOrEqualTo(190);
        assertThat(replay.unreliability(100_000, 1, 2, Progress.NONE)).satisfies(seen -> {
            assertThat(truth).isBetween(seen.low(), seen.high());
            assertThat(seen.precision()).isLessThan(0.25);
        });
    }

    @Test
    void aRateOf1e280KeepsItsInterval() {
        SchedulingProblem rare = Problems.on(4, 1e-70).mesh(0).task(1).build();
        Estimate seen =
                replay(rare, Problems.schedule(rare, Problems.pinned(Map.of(0, List.of(0, 1, 2, 3)), Map.of())), 1);
        assertThat(1e-280).isBetween(seen.low(), seen.high());
        assertThat(seen.precision()).isBetween(0.01, 0.03);
    }

    @Test
    void aBlockDiagramThatFlattersIsFoundOut() {
        // Both replicas of Y are fed from the first of X, although the diagram shows two lanes.
        List<Slot> slots = List.of(
                new Slot.Replica(0, 0, 0, 5, 0, 0),
                new Slot.Replica(0, 1, 0, 5, 0, 1),
                new Slot.Transfer(0, 0, 0, 1, 5, 8, 0, 1),
                new Slot.Replica(1, 0, 5, 10, 0, 0),
                new Slot.Replica(1, 1, 8, 13, 0, 1));
        List<Block.Member> members =
                List.of(new Block.Member(0, List.of(0, 1), false), new Block.Member(1, List.of(0, 1), false));
        Schedule wrong = new Schedule(slots, List.of(new Block(members, 1, 4e-8, 23)), 13, 4e-8, 23, 4e-8 / 23);
        assertThat(replay(FIGURE_3, wrong, 1).value()).isCloseTo(5e-5, withinPercentage(15));
        assertThat(Verifier.violations(FIGURE_3, Goal.of(1, 2), new Outcome.Met(wrong)))
                .singleElement()
                .asString()
                .contains("own branch");
    }

    @Test
    void theRouterOfFigure9AndASharedBusAreSinglePoints() {
        assertThat(new Replay(FIGURE_3, FIGURE_9).singlePoints(Progress.NONE))
                .containsExactly(new SinglePoint(2, Cause.ROUTES, 0));
        SchedulingProblem bus =
                Problems.on(3, 0).link(0, 0, 1, 2).task(1).task(1).flow(0, 1, 1).build();
        Schedule schedule = Problems.schedule(bus, Problems.pinned(Map.of(0, List.of(0), 1, List.of(1, 2)), Map.of()));
        assertThat(new Replay(bus, schedule).singlePoints(Progress.NONE))
                .containsExactly(new SinglePoint(0, Cause.RUNS, 0), new SinglePoint(0, Cause.CARRIES, 1));
    }
}
