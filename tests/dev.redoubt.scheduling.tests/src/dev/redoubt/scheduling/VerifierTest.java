package dev.redoubt.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.scheduling.internal.verification.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damages the schedule of Figure 9 in one way at a time. */
class VerifierTest {
    private static final SchedulingProblem PROBLEM = Problems.figure3();
    private static final Goal GOAL = Problems.pinned(Map.of(0, List.of(0, 1), 1, List.of(3, 4)), Map.of(0, 2));
    private static final Schedule GOOD = Problems.schedule(PROBLEM, GOAL);
    private static final Slot.Replica Y = new Slot.Replica(1, 3, 11, 16, 1, 0);
    private static final Slot.Transfer TO_Y = new Slot.Transfer(0, 7, 2, 3, 8, 11, 1, 0);
    private static final Slot.Routing ROUTING = new Slot.Routing(0, 2, 8);

    private static String verdict(SchedulingProblem problem, Goal goal, Schedule schedule) {
        return String.join("\n", Verifier.violations(problem, goal, new Outcome.Met(schedule)));
    }

    private static Schedule replace(Schedule schedule, Slot old, Slot... replacements) {
        List<Slot> slots = new ArrayList<>(schedule.slots());
        assertThat(slots.remove(old)).as("the schedule has %s", old).isTrue();
        slots.addAll(List.of(replacements));
        return new Schedule(
                slots,
                schedule.blocks(),
                schedule.length(),
                schedule.hazard(),
                schedule.utilization(),
                schedule.gsfr());
    }

    private static String with(Slot old, Slot... replacements) {
        return verdict(PROBLEM, GOAL, replace(GOOD, old, replacements));
    }

    private static String withFigures(double length, double hazard, double utilization, double gsfr) {
        return verdict(PROBLEM, GOAL, new Schedule(GOOD.slots(), GOOD.blocks(), length, hazard, utilization, gsfr));
    }

    @Test
    void theUndamagedSchedulePasses() {
        assertThat(with(Y, Y)).isEmpty();
    }

    @Test
    void wrongDurationsAndReplicasAreFound() {
        assertThat(with(Y, new Slot.Replica(1, 3, 11, 15.999, 1, 0))).startsWith("duration");
        assertThat(with(TO_Y, new Slot.Transfer(0, 7, 2, 3, 8, 10, 1, 0))).startsWith("duration");
        assertThat(with(Y)).startsWith("replicas");
        assertThat(with(Y, new Slot.Replica(1, 2, 11, 16, 1, 0))).startsWith("replicas");
        assertThat(verdict(PROBLEM, new Goal(GOAL.withGsfr(1).gsfr(), 1, Pins.NONE), GOOD))
                .startsWith("replicas");
    }

    @Test
    void dataThatIsLateOrNeverArrivesIsFound() {
        assertThat(with(Y, new Slot.Replica(1, 3, 10, 15, 1, 0))).startsWith("precedence");
        assertThat(with(ROUTING, new Slot.Routing(0, 2, 7))).startsWith("precedence");
        assertThat(with(TO_Y)).startsWith("precedence");
        assertThat(with(TO_Y, new Slot.Transfer(0, 0, 2, 3, 8, 11, 1, 0))).startsWith("precedence");
        assertThat(with(TO_Y, new Slot.Transfer(0, 7, 2, 3, 8, 11, 1, 1))).startsWith("precedence");
        assertThat(with(TO_Y, TO_Y, new Slot.Transfer(0, 0, 0, 1, 8, 11, 1, 9))).startsWith("branches");
        assertThat(with(ROUTING)).startsWith("routing");
        assertThat(with(ROUTING, new Slot.Routing(0, 0, 8))).startsWith("routing");
    }

    @Test
    void overlapsAreFoundOnProcessorsAndOnLinks() {
        assertThat(with(TO_Y, TO_Y, new Slot.Transfer(0, 7, 2, 3, 10, 13, 1, 0)))
                .startsWith("overlap");
        SchedulingProblem two = Problems.on(1, 0).task(5).task(5).build();
        Schedule serial = Problems.schedule(two, Goal.unreplicated());
        Schedule crowded = replace(serial, new Slot.Replica(1, 0, 5, 10, 1, 0), new Slot.Replica(1, 0, 4, 9, 1, 0));
        assertThat(verdict(two, Goal.unreplicated(), crowded)).startsWith("overlap");
    }

    @Test
    void wrongFiguresAndAMissedObjectiveAreFound() {
        assertThat(withFigures(15, GOOD.hazard(), 32, GOOD.gsfr())).contains("length");
        assertThat(withFigures(16, GOOD.hazard() / 2, 32, GOOD.gsfr())).contains("hazard");
        assertThat(withFigures(16, GOOD.hazard(), 31, GOOD.gsfr())).contains("utilization");
        assertThat(withFigures(16, GOOD.hazard(), 32, GOOD.gsfr() * (1 - 1e-9))).contains("GSFR");
        assertThat(verdict(PROBLEM, GOAL.withGsfr(7.65e-9), GOOD)).startsWith("objective");
    }

    @Test
    void theVerifierSharesNoCodeWithTheScheduler() throws IOException {
        Path sources = Path.of(System.getProperty("redoubt.root"), "bundles/dev.redoubt.scheduling/src")
                .resolve("dev/redoubt/scheduling/internal/verification");
        try (Stream<Path> files = Files.list(sources)) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file))
                            .doesNotContain(
                                    "import dev.redoubt.scheduling.internal",
                                    "transferTime(",
                                    "problem.hazard(",
                                    ".limit()"));
        }
    }
}
