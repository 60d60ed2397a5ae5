package dev.redoubt.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.scheduling.baseline.Reading;
import dev.redoubt.scheduling.baseline.StrongBsh;
import dev.redoubt.scheduling.internal.verification.Verifier;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The baseline of the benchmarks must be valid, be BSH, and use the freedom that the paper leaves it. */
class StrongBshTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final Reading AT_TARGET = new Reading(Reading.Routing.TARGET, false, false, true);

    @Test
    void routingAtALoneTargetSavesATrip() {
        // The source needs P0 and P1. Its copies go straight to P2, in 3, and not first to one another.
        SchedulingProblem problem = Problems.withRates(1e-4, 1e-4, 1e-9)
                .mesh(1e-9)
                .task(5, 5, NEVER)
                .task(NEVER, NEVER, 5)
                .flow(0, 1, 3)
                .build();
        Goal goal = Goal.of(1e-6, 3);
        assertThat(Problems.schedule(problem, goal).length()).isEqualTo(5 + 3 + 3 + 5);
        assertThat(StrongBsh.schedule(problem, goal, AT_TARGET).orElseThrow().length())
                .isEqualTo(5 + 3 + 5);
    }

    @Test
    void aTransferFillsAGapOnItsLink() {
        // T0 -> T2 is placed first, and has the link from 10 to 12. T1 -> T3 fits before it, from 1 to 7.
        SchedulingProblem problem = Problems.on(4, 1e-9)
                .link(1e-9, 0, 1, 2, 3)
                .task(10, NEVER, NEVER, NEVER)
                .task(NEVER, 1, NEVER, NEVER)
                .task(NEVER, NEVER, 5, NEVER)
                .task(NEVER, NEVER, NEVER, 5)
                .flow(0, 2, 2)
                .flow(1, 3, 6)
                .build();
        assertThat(Problems.schedule(problem, Goal.unreplicated()).length()).isEqualTo(12 + 6 + 5);
        assertThat(StrongBsh.schedule(problem, Goal.unreplicated(), AT_TARGET)
                        .orElseThrow()
                        .length())
                .isEqualTo(12 + 5);
    }

    @Test
    void everyReadingGivesValidSchedulesWithABlockForEachTask() {
        List<Reading> readings = Reading.all();
        int replicated = 0;
        for (int seed = 0; seed < 1200; seed++) {
            RandomCase given = RandomCase.of(seed);
            Goal goal = new Goal(given.goal().gsfr(), given.goal().maxReplicas(), Pins.NONE);
            Optional<Schedule> found = StrongBsh.schedule(given.problem(), goal, readings.get(seed % readings.size()));
            if (found.isPresent()) {
                assertThat(Verifier.violations(given.problem(), goal, new Outcome.Met(found.get())))
                        .isEmpty();
                assertThat(found.get().blocks()).hasSameSizeAs(given.problem().tasks());
                replicated += found.get().replication() > 1.5 ? 1 : 0;
            }
        }
        assertThat(replicated).isGreaterThan(100);
    }
}
