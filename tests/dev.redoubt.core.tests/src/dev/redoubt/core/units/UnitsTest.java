package dev.redoubt.core.units;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "1.1, ms, 0.0011, s", "90, min, 1.5, h", "1, y, 8760, h", "200, FIT, 2e-7, /h", "24, /d, 1, /h",
        "8, Mbit/s, 1, MB/s", "1, Gbps, 1, Gbit/s", "2, KiB, 2048, B", "1, kHz, 1, /ms", "250, us, 250, µs"
    })
    void equalQuantitiesAreTheSameDouble(double amount, String symbol, double otherAmount, String otherSymbol) {
        Unit unit = Units.parse(symbol).orElseThrow();
        Unit other = Units.parse(otherSymbol).orElseThrow();
        assertThat(unit.dimension()).isEqualTo(other.dimension());
        assertThat(unit.toBase(amount)).isEqualTo(other.toBase(otherAmount));
    }

    @Test
    void onlyATimeMayFollowTheSlash() {
        assertThat(Units.parse("s/B")).isEmpty();
        assertThat(Units.parse("/hour")).isEmpty();
    }

    @Test
    void quantitiesAreShownInAUnitThatSuitsThem() {
        assertThat(Quantity.of(0.00425, Dimension.TIME).format()).isEqualTo("4.25 ms");
        assertThat(Quantity.of(1e-9 / 3600, Dimension.RATE).format()).isEqualTo("1e-9 /h");
        assertThat(Quantity.of(125_000, Dimension.BANDWIDTH).format()).isEqualTo("1 Mbit/s");
        assertThat(Dimension.RATE.symbol()).isEqualTo("1/s");
        assertThat(Dimension.BANDWIDTH.symbol()).isEqualTo("B/s");
    }
}
