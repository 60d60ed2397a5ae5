package dev.redoubt.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.units.Unit;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
    @ParameterizedTest
    @CsvSource({
        "0.123456789, 0.12346",
        "1.23456789e-20, 1.2346e-20",
        "1234567, 1234567",
        "0, 0",
        "1, 1",
        "0.99999987, 0.99999987",
        "0.9999999999999999, 0.9999999999999999",
        "-123456.7, -123457"
    })
    void roundingNeverChangesTheMeaning(double value, String shown) {
        assertThat(Readings.of(value, Unit.NONE)).isEqualTo(shown);
    }

    @Test
    void anAvailabilityBelowOneIsNotAHundredPercent() {
        assertThat(Readings.of(0.9999999, Unit.PERCENT)).isEqualTo("99.99999 %");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.15; 0.123459; 0.200001; 0.15 [0.12345, 0.20001]",
                "0.50000012; 0.50000005; 0.50000019; 0.50000012 [0.50000005, 0.50000019]",
                "0; 0; 2.99571e-6; 0 [0, 2.9958e-6]",
                "5; 1; Infinity; 5 [1, Infinity]"
            })
    void intervalsRoundOutwardsAndStayApart(double value, double low, double high, String shown) {
        Metric metric = new Metric("p", "P", value, Unit.NONE, Optional.of(new Metric.Interval(low, high)));
        assertThat(Readings.value(metric) + " " + Readings.interval(metric).orElseThrow())
                .isEqualTo(shown);
    }
}
