package dev.redoubt.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Missions and Pareto curves: several runs of the scheduler for one question. */
class TradeOffTest {
    /** Four independent tasks of time 1 on four processors failing at 1e-6. */
    private static final Scheduler BUSY = Scheduler.bsh(
            Problems.on(4, 1e-6).mesh(0).task(1).task(1).task(1).task(1).build());

    @Test
    void aReliabilityBecomesThePapersObjectiveWithAllItsDigits() {
        assertThat(new Mission(0.999999999999, 10, 0).gsfr()).isCloseTo(1e-13, withinPercentage(1e-9));
        assertThat(new Mission(Math.exp(-2), 10, 0).gsfr()).isCloseTo(0.2, withinPercentage(1e-9));
    }

    @Test
    void theObjectiveIsTightenedWhenParallelWorkWouldMissTheMission() {
        // Unreplicated, the GSFR of 1e-6 meets the paper's 2e-6, yet four busy processors fail at 4e-6 by the clock.
        Mission mission = new Mission(0.998, 1000, 0);
        assertThat(mission.unreliability(
                        ((Outcome.Met) BUSY.schedule(Goal.of(mission.gsfr(), 4), Progress.NONE)).schedule()))
                .isCloseTo(-Math.expm1(-4e-3), withinPercentage(1e-7));
        Schedule schedule =
                ((Outcome.Met) mission.plan(BUSY, Goal.of(1, 4), Progress.NONE).outcome()).schedule();
        assertThat(schedule.replication()).isEqualTo(2);
        assertThat(mission.unreliability(schedule)).isLessThan(0.002);
        assertThat(mission.plan(BUSY, Goal.of(1, 1), Progress.NONE).outcome()).isInstanceOf(Outcome.Blocked.class);
    }

    @Test
    void aLongPeriodNeedsNoTightening() {
        Mission mission = new Mission(0.998, 1000, 10);
        Mission.Plan plan = mission.plan(BUSY, Goal.of(1, 4), Progress.NONE);
        assertThat(plan.goal().gsfr()).hasValue(mission.gsfr());
        assertThat(mission.unreliability(((Outcome.Met) plan.outcome()).schedule()))
                .isCloseTo(-Math.expm1(-4e-4), withinPercentage(1e-7));
    }

    @Test
    void aScheduleThatMostlyIdlesMeetsItsMissionAboveThePapersObjective() {
        // A hundred iterations fail with 4e-4, though no single replica reaches the paper's 5e-7.
        Goal single = Goal.of(1, 1);
        Mission.Plan plan = new Mission(0.9995, 1000, 10).plan(BUSY, single, Progress.NONE);
        assertThat(plan.outcome()).isInstanceOf(Outcome.Met.class);
        assertThat(plan.goal().gsfr().orElseThrow()).isCloseTo(-Math.log(0.9995) / 400, withinPercentage(1e-7));
        Mission tooMuch = new Mission(0.9997, 1000, 10);
        assertThat(tooMuch.plan(BUSY, single, Progress.NONE)).satisfies(failed -> {
            assertThat(failed.outcome()).isInstanceOf(Outcome.Blocked.class);
            assertThat(failed.goal().gsfr()).hasValue(tooMuch.gsfr());
        });
    }

    @Test
    void aMissionShorterThanThePeriodStillHasOneWholeIteration() {
        Mission mission = new Mission(0.999998, 1, 10);
        Schedule single = Problems.scheduleOf(BUSY.schedule(Goal.unreplicated(), Progress.NONE));
        assertThat(mission.unreliability(single)).isCloseTo(-Math.expm1(-4e-6), withinPercentage(1e-7));
        assertThat(Problems.scheduleOf(
                                mission.plan(BUSY, Goal.of(1, 4), Progress.NONE).outcome())
                        .unreliability())
                .isLessThan(2e-6);
    }

    @Test
    void objectivesAreSpacedByEqualFactors() {
        assertThat(ParetoCurve.objectives(1e-7, 1e-3, 5)).containsExactly(1e-7, 1e-6, 1e-5, 1e-4, 1e-3);
    }

    @Test
    void theCurveIsTheSameOnAnyNumberOfThreads() {
        List<Double> objectives = List.of(1e-30, 1e-15, 1e-9, 1e-5);
        ParetoCurve curve = ParetoCurve.of(BUSY, Goal.of(1, 3), objectives, 1, Progress.NONE);
        assertThat(ParetoCurve.of(BUSY, Goal.of(1, 3), objectives, 4, Progress.NONE))
                .isEqualTo(curve);
        assertThat(curve.gaps()).extracting(ParetoCurve.Gap::index).containsExactly(0);
        assertThat(curve.points()).extracting(ParetoCurve.Point::replication).containsExactly(3.0, 2.0, 1.0);
    }

    @Test
    void aPointIsDominatedOnlyByOneThatIsNoWorseInBothAndBetterInOne() {
        List<ParetoCurve.Point> points = List.of(
                new ParetoCurve.Point(0, 1, 1e-9, 30, 1),
                new ParetoCurve.Point(1, 1, 1e-8, 30, 1),
                new ParetoCurve.Point(2, 1, 1e-5, 10, 1),
                new ParetoCurve.Point(3, 1, 1e-5, 10, 1));
        assertThat(points)
                .map(new ParetoCurve(points, List.of())::isDominated)
                .containsExactly(false, true, false, false);
    }
}
