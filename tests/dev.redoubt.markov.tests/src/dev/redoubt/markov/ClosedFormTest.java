package dev.redoubt.markov;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.markov.numeric.Approximation;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Repairable systems in continuous time, through the interface that an engine uses. */
class ClosedFormTest {
    /** Units that fail and are repaired independently. The state is how many are down. */
    private static RateChain units(int count, double failure, double repair, double pace) {
        double[][] rates = new double[count + 1][count + 1];
        for (int down = 0; down < count; down++) {
            rates[down][down + 1] = (count - down) * failure;
            rates[down + 1][down] = (down + 1) * repair;
        }
        return new RateChain(rates, pace);
    }

    private static void assertHolds(double value, double error, double truth) {
        assertThat(error).isLessThan(1e-8);
        Estimate bounds = Approximation.estimate(value, error + 1e-14);
        assertThat(truth).isBetween(bounds.low(), bounds.high());
    }

    @ParameterizedTest
    @CsvSource({"0.1, 20", "1e-9, 20", "1e-9, 1e12"})
    void theNumberOfUnitsDownIsBinomialInTheLongRun(double failure, double pace) {
        int count = 10;
        LongRunSolver solver = units(count, failure, 1, pace).longRun(Discount.NONE);
        for (Optional<Approximation> result : List.of(solver.solve(), solver.iterate())) {
            Approximation found = result.orElseThrow();
            double ways = 1;
            for (int down = 0; down <= count; down++) {
                double truth = ways * Math.pow(failure, down) / Math.pow(1 + failure, count);
                assertHolds(found.values()[down], found.error(), truth);
                ways = ways * (count - down) / (down + 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1e-12})
    void aRepairedPairLastsItsMeanTimeToFailure(double failure) {
        RateChain pair = units(2, failure, 1, 4);
        Approximation steps =
                new FirstPassageSolver(pair, pair.components(2)).solve().orElseThrow();
        assertHolds(steps.values()[0] / pair.pace, steps.error(), (3 * failure + 1) / (2 * failure * failure));
        assertThat(steps.values()[2]).isZero();
    }

    @Test
    void competingFailuresShareTheLongRunByTheirRates() {
        RateChain chain = new RateChain(new double[][] {{0, 1, 1e-20}, {0, 0, 0}, {0, 0, 0}}, 2);
        Approximation found = chain.longRun(Discount.NONE).solve().orElseThrow();
        assertThat(found.values()[0]).isZero();
        assertHolds(found.values()[2], found.error(), 1e-20);
    }

    /** The longer runs are squared. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 1000, 100_000})
    void oneUnitApproachesItsLimitGeometrically(long steps) {
        double failure = 1e-6;
        double repair = 1e-5;
        RateChain unit = units(1, failure, repair, 1);
        TransientSolver solver = new TransientSolver(unit, Perturbation.NONE, steps);
        double[] x = unit.first();
        solver.advance(x);
        double down = -Math.expm1(steps * Math.log1p(-failure - repair)) * failure / (failure + repair);
        assertHolds(x[1], solver.error(), down);

        BitSet up = new BitSet();
        up.set(0);
        assertHolds(solver.advanceWithin(unit.first(), up), solver.error(), -Math.expm1(steps * Math.log1p(-failure)));
    }
}
