package dev.redoubt.stabilization;

import static dev.redoubt.core.program.Term.Operator.ADD;
import static dev.redoubt.core.program.Term.Operator.AND;
import static dev.redoubt.core.program.Term.Operator.MODULO;
import static dev.redoubt.stabilization.Programs.apply;
import static dev.redoubt.stabilization.Programs.is;
import static dev.redoubt.stabilization.Programs.longRun;
import static dev.redoubt.stabilization.Programs.number;
import static dev.redoubt.stabilization.Programs.read;
import static dev.redoubt.stabilization.Programs.rule;
import static dev.redoubt.stabilization.Programs.solve;
import static dev.redoubt.stabilization.Scheduler.CENTRAL;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Published values, and closed forms for chains that are too large for brute force. */
class ExactTest {
    private static void assertBounds(Estimate found, double truth, double precision) {
        assertThat(truth).isBetween(found.low(), found.high());
        assertThat(found.precision()).isLessThan(precision);
    }

    private static Curve curve(Program program, Scenario scenario) {
        return solve(program, CENTRAL, scenario).curves().get(0);
    }

    private static Scenario at(long step, Faults faults, Term start) {
        return new Scenario(faults, List.of(new Scenario.Start(1, start)), OptionalLong.of(step), 0);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 0.01, 0.9442531050, 0.9536956360, 0.9955634111, 0.9999916462",
        "3, 0.05, 0.7580576360, 0.7959605178, 0.9720628245, 0.9997687459",
        "3, 0.1, 0.5873958467, 0.6461354314, 0.9338401097, 0.9986365678",
        "5, 0.01, 0.8503863698, 0.8588902335, 0.9302801641, 0.9927317470",
        "5, 0.05, 0.4650728405, 0.4883264826, 0.6856228254, 0.9119959222",
        "5, 0.1, 0.2371879693, 0.2609067662, 0.4643689122, 0.7526776969"
    })
    void distancesOnARing(int n, double fault, double none, double one, double ten, double thirty) {
        Curve curve = curve(Programs.bfsRing(n), longRun(fault, Scope.STATE));
        assertThat(List.of(0, 1, 10, 30).stream()
                        .mapToDouble(
                                w -> curve.points().get(w).availability().of().value())
                        .toArray())
                .containsExactly(new double[] {none, one, ten, thirty}, within(1e-10));
    }

    /** Section 4.4 of Müllner, Dhama and Theel (2009), if a fault hits one process. */
    @ParameterizedTest
    @CsvSource({"0.01, 10", "0.1, 15"})
    void twoThirdsOfTheFailuresAreMaskedAfterThePapersWait(double fault, int steps) {
        Curve curve = curve(Programs.bfsRing(5), longRun(fault, Scope.PROCESS));
        double third = curve.unavailability(0).value() / 3;
        assertThat(curve.unavailability(steps - 1).low()).isGreaterThan(third);
        assertThat(curve.unavailability(steps).high()).isLessThan(third);
    }

    @ParameterizedTest
    @CsvSource({"3, 4, 3", "5, 16, 5", "7, 48, 7", "9, 12, 1", "11, 192, 11", "13, 320, 13"})
    void hermansRing(int n, double numerator, double denominator) {
        Recovery recovery = solve(Programs.herman(n), Scheduler.SYNCHRONOUS).recovery();
        assertBounds(recovery.steps().orElseThrow().worst(), numerator / denominator, 1e-9);
        assertThat(recovery.escape()).isEmpty();
        assertThat(recovery.trap()).isEmpty();
        assertThat(recovery.fairCycle()).isPresent();
    }

    /** Under a central scheduler, Dijkstra's ring of n processes stabilizes if and only if k is at least n - 1. */
    @ParameterizedTest
    @CsvSource({"4, 2", "4, 3", "5, 3", "5, 4", "6, 4", "6, 5"})
    void dijkstrasRingNeedsEnoughValuesForEveryFairScheduler(int n, int k) {
        Recovery recovery = solve(Programs.tokenRing(n, k), CENTRAL).recovery();
        assertThat(recovery.trap()).isEmpty();
        assertThat(recovery.fairCycle().isEmpty()).isEqualTo(k >= n - 1);
        recovery.fairCycle()
                .ifPresent(cycle -> assertThat(cycle.visits().subList(0, cycle.length()).stream()
                                .map(Recovery.Visit::commands)
                                .distinct())
                        .hasSize(n));
    }

    @Test
    void aCycleThatStarvesAProcessIsNotFair() {
        Program program = Programs.program(
                2, 2, i -> List.of(rule("act", Programs.TRUE, i, i == 0 ? is(0, 0) : number(1))), is(1, 1));
        Recovery recovery = solve(program, CENTRAL).recovery();
        assertThat(recovery.fairCycle()).isEmpty();
        assertThat(recovery.mostMoves()).isEmpty();
    }

    /** A rare fault costs the mean recovery from another state; the terms of higher order are 1e-11 of that. */
    @Test
    void rareFaultsOfTheStateKeepTheirDigits() {
        Exact exact = solve(Programs.tokenRing(5, 6), CENTRAL, longRun(1e-12, Scope.STATE));
        double recovery = exact.recovery().steps().orElseThrow().mean().value() * 7776 / 7775;
        Estimate found = exact.curves().get(0).unavailability(0);
        assertThat(found.value()).isCloseTo(1e-12 * recovery, withinPercentage(1e-8));
        assertThat(found.precision()).isLessThan(1e-10);
    }

    /** Each process resets its own variable, and is a chain of two states by itself. */
    @ParameterizedTest
    @CsvSource({"1e-12, 1", "1e-12, 6", "0.01, 1", "0.01, 6"})
    void localFaultsKeepTheirDigits(double fault, int watched) {
        Program program = Programs.program(
                6,
                5,
                i -> List.of(rule("reset", Programs.TRUE, i, number(0))),
                Programs.over(AND, watched, i -> is(i, 0)));
        // The processes are independent in continuous time, which has the same stationary distribution.
        double wrong = fault / (fault + 1 - fault + fault / 4);
        assertBounds(
                curve(program, longRun(fault, Scope.PROCESS)).unavailability(0),
                -Math.expm1(watched * Math.log1p(-wrong)),
                1e-9);
    }

    /** A variable that no command writes makes closed components between which only faults lead. */
    @ParameterizedTest
    @EnumSource(names = {"STATE", "VARIABLE"})
    void componentsThatOnlyRareFaultsConnectGetTheirShares(Scope scope) {
        Program walks = Programs.walks(4, 9, 0.5, is(0, 0));
        Program program = Programs.program(
                4, 9, i -> i == 0 ? List.of() : walks.processes().get(i).commands(), apply(AND, is(0, 0), is(1, 0)));
        // Moves and faults are both symmetric, so all states are equally likely.
        assertBounds(
                curve(program, longRun(1e-12, scope))
                        .points()
                        .get(0)
                        .availability()
                        .of(),
                1.0 / 81,
                1e-7);
    }

    /** A request waits on only through a fault to the other illegal state, which has probability 1/200. */
    @Test
    void anUnavailabilityThatUnderflowsIsNotZero() {
        Program reset = Programs.program(1, 3, i -> List.of(rule("reset", Programs.TRUE, i, number(0))), is(0, 0));
        Faults faults = new Faults(0.01, Scope.STATE);
        Curve curve = curve(reset, new Scenario(faults, List.of(Scenario.Start.ANYWHERE), OptionalLong.empty(), 200));
        assertBounds(curve.unavailability(100), 0.01 / 1.005 * Math.pow(0.005, 100), 1e-9);
        assertThat(curve.unavailability(200).high()).isPositive().isLessThan(1e-279);
        assertThat(new Masker(curve, 1).sufficientWindow(1)).isEmpty();
    }

    @Test
    void aWalkThatTakesBillionsOfSteps() {
        int last = 50_000;
        Exact exact = solve(Programs.walks(1, last + 1, 0.5, is(0, 0)), CENTRAL, longRun(0, Scope.STATE));
        assertBounds(exact.recovery().steps().orElseThrow().worst(), last * (last + 1.0), 1e-8);
        assertBounds(exact.curves().get(0).points().get(0).availability().of(), 1.0 / (last + 1), 1e-8);
    }

    /** Its stationary probabilities span 1,400 orders of magnitude. */
    @ParameterizedTest
    @CsvSource({"0.25, 0", "0.75, 2999"})
    void aWalkWithADriftStaysInRange(double up, int end) {
        assertBounds(
                curve(Programs.walks(1, 3000, up, is(0, end)), longRun(0, Scope.STATE))
                        .unavailability(0),
                1.0 / 3,
                1e-9);
    }

    @Test
    void walksInFourDimensionsAreIterated() {
        Program program = Programs.walks(4, 12, 0.25, Programs.over(AND, 4, i -> is(i, 0)));
        double top = 2 / (3 - Math.pow(3, -11));
        Scenario scenario = longRun(0, Scope.STATE);
        assertBounds(curve(program, scenario).points().get(0).availability().of(), Math.pow(top, 4), 1e-9);
    }

    @Test
    void aRecoveryAgainstTheDriftKeepsItsDigits() {
        double up = 1.0 / 32;
        double climb = 0;
        double total = 0;
        for (int level = 0; level < 9; level++) {
            climb = (1 + (1 - up) * climb) / up;
            total += climb;
        }
        Recovery recovery = solve(Programs.walks(4, 10, up, is(0, 9)), CENTRAL).recovery();
        assertBounds(recovery.steps().orElseThrow().worst(), 4 * total, 1e-8);
    }

    @Test
    void aLongCycleIsPeriodic() {
        Term next = apply(MODULO, apply(ADD, read(0), number(1)), number(10_000));
        Program counter = Programs.program(1, 10_000, i -> List.of(rule("tick", Programs.TRUE, 0, next)), is(0, 0));
        Scenario fromZero =
                new Scenario(Faults.NONE, List.of(new Scenario.Start(1, is(0, 0))), OptionalLong.empty(), 9);
        assertBounds(curve(counter, fromZero).unavailability(9), 0.999, 1e-9);
        assertThat(curve(counter, at(20, Faults.NONE, is(0, 9980)))
                        .unavailability(0)
                        .high())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1000, STATE", "1000000000, STATE", "1000, VARIABLE", "1000000000, VARIABLE"})
    void aFarStep(long step, Scope scope) {
        Program idle = Programs.program(2, 2, i -> List.of(), is(0, 0));
        double flip = 1e-9 * (scope == Scope.STATE ? 2.0 / 3 : 0.5);
        Curve curve = curve(idle, at(step, new Faults(1e-9, scope), is(0, 0)));
        assertBounds(curve.unavailability(0), -Math.expm1(step * Math.log1p(-2 * flip)) / 2, 1e-12 + step * 1e-13);
        assertBounds(
                curve.reliability().orElseThrow().against(),
                -Math.expm1(step * Math.log1p(-flip)),
                1e-12 + step * 1e-13);
    }

    /** Too many states to square the matrix, and too many steps to take them. */
    @Test
    void aFarStepOfALargerChain() {
        Program program = Programs.program(5, 5, i -> List.of(rule("reset", Programs.TRUE, i, number(0))), is(0, 0));
        Curve curve = curve(program, at(1_000_000_000, new Faults(1e-9, Scope.PROCESS), is(0, 0)));
        assertBounds(curve.unavailability(0), 1e-9 / (1 + 1e-9 / 4), 1e-4);
        Estimate reliability = curve.reliability().orElseThrow().of();
        assertBounds(reliability, Math.exp(1e9 * Math.log1p(-1e-9 / 5)), 1e-4);
        assertThat(reliability.value()).isCloseTo(Math.exp(-0.2), within(1e-9));
    }

    @Test
    void aStepBeyondAllMemoryOfTheStartIsTheLongRun() {
        Program ring = Programs.tokenRing(5, 6);
        assertThat(curve(ring, at(1_000_000_000, new Faults(0.05, Scope.STATE), ring.legal()))
                        .unavailability(0)
                        .value())
                .isCloseTo(1 - 0.7315698211, within(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Scheduler.class)
    void noDigitDependsOnTheThreads(Scheduler scheduler) {
        Program ring = Programs.tokenRing(5, 10);
        List<Scenario> scenarios = List.of(longRun(0.1, Scope.STATE), longRun(0.9, Scope.PROCESS));
        assertThat(Exact.of(ring, scheduler, scenarios, 3, Progress.NONE))
                .isEqualTo(Exact.of(ring, scheduler, scenarios, 1, Progress.NONE));
    }

    @Test
    void itCanBeCancelledOnAnyThread() {
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(() ->
                        Exact.of(Programs.tokenRing(7, 8), CENTRAL, List.of(), 2, () -> asked.incrementAndGet() > 50))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void obstaclesSayWhatIsWrong() {
        assertThatThrownBy(() -> solve(Programs.tokenRing(12, 13), CENTRAL))
                .isInstanceOf(Obstacle.class)
                .hasMessageContaining("23,298,085,122,481 states");
        assertThatThrownBy(() -> solve(Programs.tokenRing(1000, 10), CENTRAL)).hasMessageContaining("about 1e1000");
        Program counter = Programs.program(
                2, 3, i -> List.of(rule("count", is(1 - i, 1), i, apply(ADD, read(i), number(i)))), Programs.TRUE);
        assertThatThrownBy(() -> solve(counter, CENTRAL))
                .hasMessage("A value is out of range: count at p1 gives x1 the value 3, which is not from 0 to 2, "
                        + "in the state x0 = 1, x1 = 2.");
        assertThatThrownBy(() -> curve(Programs.bfsRing(3), at(1, Faults.NONE, is(0, 7))))
                .hasMessageContaining("No state satisfies");
    }
}
