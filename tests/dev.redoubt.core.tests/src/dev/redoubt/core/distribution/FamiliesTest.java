package dev.redoubt.core.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.RandomStreams;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each family against another library, its own samples, and the integral of its tail. */
class FamiliesTest {
    static List<Distribution> all() {
        return List.of(
                new Constant(2),
                new Exponential(2),
                new Uniform(1, 3),
                new Weibull(0.7, 2),
                new Weibull(3000, 2),
                new Pareto(5, 2),
                new Gamma(0.5, 3),
                new Gamma(7, 0.3),
                new Lognormal(2, 0.5),
                new ExtremeValue(2, 0.3),
                new ExtremeValue(0.5, 1),
                new Gamma(2, 4).times(0.25),
                new Empirical(new double[] {4, 1, 1, 2.5}),
                new Mixture(
                        List.of(new Mixture.Part(0.7, new Exponential(1)), new Mixture.Part(0.3, new Constant(3)))));
    }

    @ParameterizedTest
    @MethodSource("all")
    void samplesAgreeWithTheFormulas(Distribution time) {
        int count = 100_000;
        double[] values = DoubleStream.generate(time.sampler(RandomStreams.stream(1, 0)))
                .limit(count)
                .toArray();
        double error = 5 * Math.sqrt(time.variance() / count) + 1e-12;
        assertThat(DoubleStream.of(values)
                                .map(x -> Math.pow(x - time.mean(), 2))
                                .sum()
                        / count)
                .isCloseTo(time.variance(), withinPercentage(10));
        assertThat(time.excess(0)).isCloseTo(time.mean(), within(1e-12));
        for (double x : new double[] {0, 0.5, 1, 2, 3, 6}) {
            assertThat(DoubleStream.of(values).map(v -> Math.max(0, v - x)).sum() / count)
                    .isCloseTo(time.excess(x), within(error));
            assertThat((double) DoubleStream.of(values).filter(v -> v < x).count() / count)
                    .isCloseTo(time.below(x), within(0.008));
            assertThat((double) DoubleStream.of(values).filter(v -> v > x).count() / count)
                    .isCloseTo(time.tail(x), within(0.008));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void theExcessFallsAtTheRateOfTheTail(Distribution time) {
        for (double x : new double[] {0.1, 0.7, 1.9, 2.7, 8}) {
            assertThat((time.excess(x - 1e-5) - time.excess(x + 1e-5)) / 2e-5).isCloseTo(time.tail(x), within(1e-7));
        }
        assertThat(time.tail(1e200)).isZero();
    }

    @Test
    void theParametersMeanWhatTheyDoInCommonsMath() {
        Map<Distribution, RealDistribution> pairs = Map.of(
                new Weibull(1.5, 2), new WeibullDistribution(1.5, 2),
                new Pareto(3, 2), new ParetoDistribution(2, 3),
                new Gamma(3, 2), new GammaDistribution(3, 2),
                new Lognormal(2, 0.5), new LogNormalDistribution(Math.log(2), 0.5),
                new ExtremeValue(3, 0.9), new GumbelDistribution(3, 0.9));
        pairs.forEach((ours, theirs) -> {
            assertThat(ours.below(3.3)).isCloseTo(theirs.cumulativeProbability(3.3), within(1e-12));
            assertThat(ours.variance()).isCloseTo(theirs.getNumericalVariance(), within(1e-8));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "pareto", "gamma", "lognormal", "extremeValue"})
    void aMeanAndADeviationAreKept(String family) {
        Form form = Form.of(family).stream()
                .filter(each -> each.names().equals(List.of("mean", "deviation")))
                .findFirst()
                .orElseThrow();
        Distribution time = form.maker().apply(new double[] {8, 2});
        assertThat(time.mean()).isCloseTo(8, within(1e-9));
        assertThat(time.variance()).isCloseTo(4, within(1e-9));
        assertThatThrownBy(() -> form.maker().apply(new double[] {8, 0})).hasMessageContaining("deviation");
    }

    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        assertThat(new Weibull(2, 1e10).below(1)).isCloseTo(1e-20, withinPercentage(1e-9));
        assertThat(new Gamma(2, 1e10).below(1)).isCloseTo(5e-21, withinPercentage(1e-7));
        assertThat(new Lognormal(1, 1).below(Math.exp(-10))).isCloseTo(7.6198530241605e-24, withinPercentage(1e-7));
    }
}
