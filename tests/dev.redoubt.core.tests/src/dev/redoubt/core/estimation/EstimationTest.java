package dev.redoubt.core.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimationTest {
    private static final class Mean implements Replications.Sample<Mean> {
        final Ratio ratio = new Ratio();
        long count;

        static Mean observe(long count, UniformRandomProvider random) {
            Mean mean = new Mean();
            for (; mean.count < count; mean.count++) {
                mean.ratio.add(random.nextDouble(), 1);
            }
            return mean;
        }

        @Override
        public long steps() {
            return 10 * count;
        }

        @Override
        public void merge(Mean later) {
            ratio.merge(later.ratio);
            count += later.count;
        }
    }

    @Test
    void proportionsHaveTheExactBinomialInterval() {
        Estimate three = Estimate.proportion(3, 10);
        assertThat(three.low()).isCloseTo(0.06673951, within(1e-7));
        assertThat(three.high()).isCloseTo(0.65245285, within(1e-7));
        Estimate none = Estimate.proportion(0, 100_000_000);
        assertThat(none.low()).isZero();
        assertThat(none.high()).isCloseTo(-Math.expm1(Math.log(0.025) / 1e8), withinPercentage(1e-3));
        assertThat(Estimate.proportion(20_000_000, 40_000_000).high())
                .isCloseTo(0.5 + 1.96 * Math.sqrt(0.25 / 4e7), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 3.688879", "1, 0.025318, 5.571643", "10, 4.795389, 18.390356", "10000, 9804.95, 10197.95"})
    void sparseCountsHaveThePoissonInterval(int hits, double low, double high) {
        long count = 1_000_000_000;
        Estimate estimate = Ratio.ofSums(count, hits, hits).sparseEstimate(1);
        assertThat(estimate.low() * count).isCloseTo(low, withinPercentage(0.01));
        assertThat(estimate.high() * count).isCloseTo(high, withinPercentage(0.01));
    }

    @Test
    void aFewLightHitsDoNotRuleOutAHeavyOne() {
        assertThat(Ratio.ofSums(1000, 3e-9, 3e-18).weightedEstimate(10).high()).isGreaterThan(0.03);
        assertThat(Ratio.ofSums(1000, 300e-9, 300e-18).weightedEstimate(10).high())
                .isLessThan(4e-10);
    }

    @Test
    void aMeanHasStudentsIntervalHoweverItWasMerged() {
        Ratio first = new Ratio();
        Ratio second = new Ratio();
        DoubleStream.of(1, 2).forEach(x -> first.add(x, 1));
        DoubleStream.of(3, 4, 5).forEach(x -> second.add(x, 1));
        first.merge(second);
        assertThat(first.estimate().value()).isEqualTo(3);
        assertThat(first.estimate().high()).isCloseTo(3 + 2.776445 * Math.sqrt(2.5 / 5), within(1e-5));
    }

    @Test
    void observationsThatAllAgreeStillHaveAnInterval() {
        Ratio ratio = new Ratio();
        IntStream.rangeClosed(1, 100).forEach(i -> ratio.add(0.3 * i, 0.1 * i));
        assertThat(ratio.estimate().precision()).isCloseTo(0.0369, within(1e-4));
    }

    @Test
    void theComplementOfATinyProbabilityIsNotCertain() {
        assertThat(new Estimate(1e-20, 0.9e-20, 1.1e-20).complement().low()).isLessThan(1);
    }

    @Test
    void replicationsStopAtThePrecisionWithTheSameResultOnAnyThreads() {
        Replications.Limits limits = new Replications.Limits(100, Long.MAX_VALUE, Long.MAX_VALUE);
        Mean alone = run(1, limits);
        assertThat(alone.ratio.estimate().precision()).isBetween(0.004, 0.005);
        assertThat(run(5, limits).ratio.estimate()).isEqualTo(alone.ratio.estimate());
    }

    @Test
    void replicationsStopAtTheirLimits() {
        assertThat(run(2, new Replications.Limits(100, 777, Long.MAX_VALUE)).count)
                .isEqualTo(777);
        assertThat(run(2, new Replications.Limits(100, Long.MAX_VALUE, 5000)).count)
                .isEqualTo(500);
        assertThat(run(2, new Replications.Limits(100, 7, Long.MAX_VALUE)).count)
                .isEqualTo(7);
        assertThat(run(2, new Replications.Limits(100, 1, Long.MAX_VALUE)).count)
                .isEqualTo(1);
    }

    private static Mean run(int threads, Replications.Limits limits) {
        return new Replications(1, threads, Progress.NONE)
                .run("sampling", Mean::observe, mean -> mean.ratio.estimate().precision() / 0.005, limits);
    }
}
