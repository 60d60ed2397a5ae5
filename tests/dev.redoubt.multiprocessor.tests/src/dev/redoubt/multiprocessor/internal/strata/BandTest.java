package dev.redoubt.multiprocessor.internal.strata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Empirical;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.ExtremeValue;
import dev.redoubt.core.distribution.Gamma;
import dev.redoubt.core.distribution.Lognormal;
import dev.redoubt.core.distribution.Pareto;
import dev.redoubt.core.distribution.Uniform;
import dev.redoubt.core.distribution.Weibull;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BandTest {
    static Stream<Distribution> times() {
        return Stream.of(
                new Constant(2),
                new Uniform(0, 30),
                new Exponential(1),
                new Pareto(3, 1),
                new Lognormal(1, 2),
                new Weibull(0.3, 1),
                new Gamma(0.1, 10),
                new ExtremeValue(1, 2),
                new Empirical(new double[] {0, 1, 1, 8, 700}));
    }

    @ParameterizedTest
    @MethodSource("times")
    void theBandsTogetherHaveTheMomentsOfTheWhole(Distribution time) {
        List<Band> bands = Band.of(time, 8, 1e9);
        assertThat(bands.stream().mapToDouble(Band::probability).sum()).isCloseTo(1, withinPercentage(1e-10));
        assertThat(bands.stream()
                        .mapToDouble(band -> band.probability() * band.mean())
                        .sum())
                .isCloseTo(time.mean(), withinPercentage(1e-6));
        assertThat(bands.stream()
                        .mapToDouble(band -> band.probability() * band.moment(2, 1e9))
                        .sum())
                .isCloseTo(time.variance() + time.mean() * time.mean(), withinPercentage(0.5));
    }

    @Test
    void drawsFromATailThatNoSampleReaches() {
        Band band = Band.of(new Exponential(1), 40, 100).get(1);
        UniformRandomProvider random = RandomStreams.stream(1, 0);
        assertThat(band.probability()).isCloseTo(Math.exp(-40), withinPercentage(1e-6));
        assertThat(DoubleStream.generate(() -> band.draw(random))
                        .limit(10_000)
                        .average()
                        .orElseThrow())
                .isCloseTo(41, withinPercentage(0.1));
    }
}
