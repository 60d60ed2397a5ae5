package dev.redoubt.core.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.RandomStreams;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
    static Stream<Distribution> distributions() {
        return Stream.of(new Constant(2), new Exponential(2), new Uniform(1, 4));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void samplesHaveTheStatedMomentsAndTail(Distribution distribution) {
        double[] values = DoubleStream.generate(distribution.sampler(RandomStreams.stream(1, 0)))
                .limit(200_000)
                .toArray();
        Times measured = new Times.Replayed(values);
        assertThat(measured.mean()).isCloseTo(distribution.mean(), within(0.02));
        assertThat(measured.variance()).isCloseTo(distribution.variance(), within(0.1));
        for (double x : new double[] {0, 1.5, 2, 3.5, 5}) {
            assertThat(measured.tail(x)).isCloseTo(distribution.tail(x), within(0.005));
        }
    }

    @Test
    void aTinyTailKeepsItsDigits() {
        assertThat(new Exponential(1).tail(100)).isCloseTo(3.720075976020836e-44, withinPercentage(1e-10));
    }

    @Test
    void aUniformTimeCanBeGivenByMeanAndDeviation() {
        Form form = Form.of("uniform").get(1);
        Distribution distribution = form.maker().apply(new double[] {5, 2});
        assertThat(distribution.mean()).isCloseTo(5, within(1e-12));
        assertThat(distribution.variance()).isCloseTo(4, within(1e-12));
        assertThatThrownBy(() -> form.maker().apply(new double[] {1, 2})).hasMessageContaining("below 0");
    }

    @Test
    void aTraceStartsAgainAfterItsLastEntry() {
        DoubleSupplier times = new Times.Replayed(new double[] {3, 1}).start(RandomStreams.stream(1, 0));
        assertThat(DoubleStream.generate(times).limit(5)).containsExactly(3.0, 1.0, 3.0, 1.0, 3.0);
    }
}
