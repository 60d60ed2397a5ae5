package dev.redoubt.stabilization;

import static dev.redoubt.core.program.Term.Operator.ADD;
import static dev.redoubt.core.program.Term.Operator.AND;
import static dev.redoubt.stabilization.Programs.apply;
import static dev.redoubt.stabilization.Programs.is;
import static dev.redoubt.stabilization.Programs.longRun;
import static dev.redoubt.stabilization.Programs.number;
import static dev.redoubt.stabilization.Programs.read;
import static dev.redoubt.stabilization.Programs.rule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Term;
import dev.redoubt.stabilization.Faults.Scope;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static Curve run(Program program, Scenario scenario, int experiments) {
        return new Simulation(experiments, 200, 100, 1).run(program, Scheduler.CENTRAL, scenario, 1, Progress.NONE);
    }

    private static Scenario from(Term start) {
        return new Scenario(Faults.NONE, List.of(new Scenario.Start(1, start)), OptionalLong.of(3), 0);
    }

    private static void assertNear(Estimate found, double truth) {
        assertThat(found.value()).isCloseTo(truth, within(found.high() - found.low()));
    }

    @Test
    void theLongRunAgreesWithThePublishedValuesAtEveryThreadCount() {
        Scenario scenario = longRun(0.05, Scope.STATE);
        Curve curve = run(Programs.tokenRing(4, 5), scenario, 20_000);
        assertNear(curve.unavailability(0), 1 - 0.8644573454);
        assertNear(curve.unavailability(10), 1 - 0.9977240760);
        assertNear(curve.points().get(1).gain(), 0.9032470981 - 0.8644573454);
        assertThat(new Simulation(20_000, 200, 100, 1)
                        .run(Programs.tokenRing(4, 5), Scheduler.CENTRAL, scenario, 3, Progress.NONE))
                .isEqualTo(curve);
    }

    /** With 2^80 states, the steps before the last fault are left out. */
    @Test
    void aLargeProgramAgreesWithAClosedForm() {
        Program program = Programs.program(80, 2, i -> List.of(rule("reset", Programs.TRUE, i, number(0))), is(7, 0));
        double fault = 0.02;
        double wrong = fault / 2 / (fault + (1 - fault) / 80);
        Curve curve = run(program, longRun(fault, Scope.STATE), 20_000);
        assertNear(curve.unavailability(0), wrong);
        assertNear(curve.unavailability(30), wrong * Math.pow(1 - fault / 2 - (1 - fault) / 80, 30));
    }

    @Test
    void rareInitialStatesAreDrawnAndNoHitIsAnUpperBound() {
        for (Program program : List.of(Programs.bfsRing(200), Programs.tokenRing(6, 9))) {
            Curve curve = run(program, from(program.legal()), 100);
            assertThat(curve.unavailability(0).value()).isZero();
            assertThat(curve.unavailability(0).high()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-9));
        }
    }

    @Test
    void commonInitialStatesAreDrawnUniformly() {
        Program idle = Programs.program(20, 2, i -> List.of(), is(0, 1));
        Term twelve = apply(Term.Operator.EQUAL, Programs.over(ADD, 20, Programs::read), number(12));
        assertNear(run(idle, from(twelve), 10_000).unavailability(0), 0.4);
    }

    @Test
    void obstaclesSayWhatIsWrong() {
        Program ring = Programs.tokenRing(30, 31);
        assertThatThrownBy(() -> run(ring, from(ring.legal()), 1)).hasMessageContaining("Too few states");
        assertThatThrownBy(() -> run(ring, from(apply(AND, is(0, 1), is(0, 2))), 1))
                .hasMessageContaining("No state satisfies");
        Program counters = Programs.program(
                100, 2, i -> List.of(rule("count", is(0, 1), i, apply(ADD, read(i), read(0)))), Programs.TRUE);
        assertThatThrownBy(() -> run(counters, longRun(0, Scope.STATE), 100))
                .hasMessageMatching(".*count at p(\\d+) gives x\\1 the value 2.* a state with x0 = 1, x\\1 = 1\\.");
    }

    @Test
    void aLongSwingInCanBeCancelled() {
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(() -> new Simulation(1, Long.MAX_VALUE / 2, 1, 1)
                        .run(
                                Programs.bfsRing(3),
                                Scheduler.CENTRAL,
                                longRun(0, Scope.STATE),
                                1,
                                () -> asked.incrementAndGet() > 1000))
                .isInstanceOf(CancellationException.class);
    }

    /** Each seed makes four rounds, whose experiments must all count and be independent. */
    @Test
    void theRoundsOfASimulationAddUpToAnHonestInterval() {
        Program ring = Programs.tokenRing(4, 5);
        double truth = 1 - 0.8644573454;
        int seeds = 200;
        double squares = 0;
        int misses = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Estimate found = new Simulation(400, 100, 10, seed)
                    .run(ring, Scheduler.CENTRAL, longRun(0.05, Scope.STATE), 1, Progress.NONE)
                    .unavailability(0);
            squares += Math.pow(found.value() - truth, 2);
            misses += found.low() <= truth && truth <= found.high() ? 0 : 1;
        }
        assertThat(squares / seeds).isCloseTo(truth * (1 - truth) / 400, withinPercentage(25));
        assertThat(misses).isLessThanOrEqualTo(seeds * 8 / 100);
    }

    @Test
    void oneExperimentIsOne() {
        Estimate found = run(Programs.bfsRing(3), from(Programs.bfsRing(3).legal()), 1)
                .points()
                .get(0)
                .availability()
                .of();
        assertThat(found.value()).isEqualTo(1);
        assertThat(found.low()).isCloseTo(0.025, within(1e-9));
    }

    /** A given process of 200 escapes 40 faults with probability e^-0.2, and the whole state with e^-40. */
    @Test
    void faultsThatEraseTheWholeStateMayStillMissAProcess() {
        Program ring = Programs.bfsRing(200);
        Simulation simulation = new Simulation(1000, 4000, 0, 1);
        assertThat(simulation.mayKeepStart(ring, new Faults(0.01, Scope.STATE))).isFalse();
        assertThat(simulation.mayKeepStart(ring, new Faults(0.01, Scope.PROCESS)))
                .isTrue();
        assertThat(simulation.mayKeepStart(ring, Faults.NONE)).isTrue();
        // No fault in 1 + 1 or in 1 + 2 steps: (1/4 + 1/8) / 2 = 3/16
        Faults often = new Faults(0.5, Scope.STATE);
        assertThat(new Simulation(5, 1, 2, 1).mayKeepStart(ring, often)).isFalse();
        assertThat(new Simulation(6, 1, 2, 1).mayKeepStart(ring, often)).isTrue();
    }
}
