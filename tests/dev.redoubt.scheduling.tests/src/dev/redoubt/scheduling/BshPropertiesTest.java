package dev.redoubt.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.internal.verification.Verifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class BshPropertiesTest {
    private static final MathContext DIGITS = new MathContext(120);

    @Property(tries = 3000, seed = "1")
    void theFastSearchPicksWhatFigure13Picks(@ForAll long seed) {
        RandomCase given = RandomCase.of(seed);
        Outcome fast = Scheduler.bsh(given.problem()).schedule(given.goal(), Progress.NONE);
        Outcome literal = new LiteralBsh(given.problem(), given.goal()).run();
        if (literal instanceof Outcome.Blocked expected) {
            assertThat(fast).isInstanceOfSatisfying(Outcome.Blocked.class, actual -> {
                assertThat(actual.task()).isEqualTo(expected.task());
                assertThat(actual.bestRate()).isCloseTo(expected.bestRate(), withinPercentage(1e-6));
                assertThat(actual.bestRate()).isGreaterThan(given.goal().gsfr().orElseThrow());
            });
        } else {
            assertThat(scheduleOf(fast)).isEqualTo(scheduleOf(literal));
        }
        Statistics.collect(
                fast.getClass().getSimpleName(),
                scheduleOf(fast) != null && scheduleOf(fast).replication() > 1.5);
        Statistics.coverage(cases -> {
            cases.check("Met", true).count(count -> count > 300);
            cases.check("Blocked", false).count(count -> count > 300);
            cases.check("Missed", true).count(count -> count > 20);
        });
    }

    @Property(tries = 3000, seed = "2")
    void everyScheduleIsValidAndEveryFreeBlockMeetsTheObjective(@ForAll long seed) {
        RandomCase given = RandomCase.of(seed);
        Goal goal = given.goal();
        Outcome outcome = Scheduler.bsh(given.problem()).schedule(goal, Progress.NONE);
        Assume.that(scheduleOf(outcome) != null);
        assertThat(Verifier.violations(given.problem(), goal, outcome)).isEmpty();
        assertThat(scheduleOf(outcome).blocks())
                .filteredOn(
                        block -> !goal.pins().tasks().containsKey(block.first().task()))
                .allSatisfy(block -> assertThat(block.gsfr()).isLessThanOrEqualTo(goal.limit()));
        assertThat(outcome instanceof Outcome.Met)
                .isEqualTo(scheduleOf(outcome).gsfr() <= goal.gsfr().orElse(1e300));
    }

    @Property(tries = 150, seed = "3")
    void theUnreliabilityIsWhatThePlainFormulaGivesWith120Digits(@ForAll long seed) {
        RandomCase given = RandomCase.of(seed);
        SchedulingProblem problem = given.problem();
        Schedule schedule = scheduleOf(Scheduler.bsh(problem).schedule(given.goal(), Progress.NONE));
        Assume.that(schedule != null);
        Map<Integer, Map<Integer, Double>> exponents = new HashMap<>();
        for (Slot slot : schedule.slots()) {
            if (slot instanceof Slot.Replica r) {
                double exponent = (r.end() - r.start())
                        * problem.processors().get(r.processor()).failureRate();
                exponents.computeIfAbsent(r.block(), b -> new HashMap<>()).merge(r.branch(), exponent, Double::sum);
            } else if (slot instanceof Slot.Transfer t) {
                double exponent =
                        (t.end() - t.start()) * problem.links().get(t.link()).failureRate();
                exponents.computeIfAbsent(t.block(), b -> new HashMap<>()).merge(t.branch(), exponent, Double::sum);
            }
        }
        BigDecimal reliability = BigDecimal.ONE;
        for (Map<Integer, Double> block : exponents.values()) {
            BigDecimal allFail = BigDecimal.ONE;
            for (double exponent : block.values()) {
                allFail = allFail.multiply(BigDecimal.ONE.subtract(exp(-exponent)), DIGITS);
            }
            reliability = reliability.multiply(BigDecimal.ONE.subtract(allFail), DIGITS);
        }
        assertThat(schedule.unreliability())
                .isCloseTo(BigDecimal.ONE.subtract(reliability).doubleValue(), withinPercentage(1e-7));
    }

    private static BigDecimal exp(double x) {
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = BigDecimal.ONE;
        for (int n = 1; term.abs().compareTo(new BigDecimal("1e-110")) > 0; n++) {
            term = term.multiply(BigDecimal.valueOf(x)).divide(BigDecimal.valueOf(n), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        return sum;
    }

    private static Schedule scheduleOf(Outcome outcome) {
        return outcome instanceof Outcome.Scheduled whole ? whole.schedule() : null;
    }
}
