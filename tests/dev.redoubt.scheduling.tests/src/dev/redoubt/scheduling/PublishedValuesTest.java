package dev.redoubt.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** The worked examples of Girault and Kalla, with values computed apart from the product. */
class PublishedValuesTest {
    private static final Percentage ONE_IN_A_BILLION = withinPercentage(1e-7);

    @Test
    void oneTaskOnTwoProcessors() {
        Schedule schedule =
                Problems.schedule(Problems.on(2, 1e-5).mesh(1e-4).task(5).build(), Goal.of(1e-9, 2));
        assertThat(schedule.gsfr()).isCloseTo(2.499875006770e-10, ONE_IN_A_BILLION);
    }

    @Test
    void figure9() {
        Goal design = Problems.pinned(Map.of(0, List.of(0, 1), 1, List.of(3, 4)), Map.of(0, 2));
        Schedule schedule = Problems.schedule(Problems.figure3(), design);
        assertThat(schedule.gsfr()).isCloseTo(7.653571328138e-9, ONE_IN_A_BILLION);
        assertThat(schedule.length()).isEqualTo(16);
        assertThat(schedule.utilization()).isEqualTo(32);
        assertThat(Scheduler.bsh(Problems.figure3()).lengthWithoutRouting(schedule))
                .isEqualTo(13);
    }

    @Test
    void section44() {
        Goal design = Problems.pinned(Map.of(0, List.of(0, 1), 1, List.of(3)), Map.of(0, 2));
        Schedule schedule = Problems.schedule(Problems.figure3(), design);
        assertThat(schedule.gsfr()).isCloseTo(1.458843571422e-5, ONE_IN_A_BILLION);
        assertThat(schedule.replication()).isEqualTo(1.5);
        assertThat(List.of(schedule.replicationOn(0), schedule.replicationOn(2), schedule.replicationOn(3)))
                .containsExactly(2.0, Double.NaN, 1.0);
    }

    @Test
    void aTinyRateKeepsItsDigits() {
        Schedule schedule =
                Problems.schedule(Problems.on(5, 1e-9).mesh(0).task(1).build(), Goal.of(1e-45, 5));
        assertThat(schedule.gsfr()).isCloseTo(1.999999995e-46, ONE_IN_A_BILLION);
    }

    @Test
    void equation4ForAScheduleWithoutReplication() {
        SchedulingProblem problem = Problems.withRates(1e-4, 3e-5)
                .mesh(1e-3)
                .task(2)
                .task(7)
                .flow(0, 1, 4)
                .build();
        Schedule schedule = Problems.schedule(problem, Problems.pinned(Map.of(0, List.of(0), 1, List.of(1)), Map.of()));
        assertThat(schedule.gsfr()).isCloseTo((1e-4 * 2 + 1e-3 * 4 + 3e-5 * 7) / 13, ONE_IN_A_BILLION);
    }

    @Test
    void failureThatIsAlmostCertainStillHasARate() {
        SchedulingProblem problem = Problems.on(2, 1).mesh(0).task(1000).build();
        Schedule schedule = Problems.schedule(problem, Problems.pinned(Map.of(0, List.of(0, 1)), Map.of()));
        assertThat(schedule.gsfr()).isCloseTo((1000 - Math.log(2)) / 2000, ONE_IN_A_BILLION);
    }
}
