package dev.redoubt.core.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.diagnostic.Spelling;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsAndNumbersTest {
    @ParameterizedTest
    @CsvSource({"0,0", "-0.0,0", "31.5,31.5", "1200,1200", "0.001,0.001", "0.0001,1e-4", "-4.1e-8,-4.1e-8", "1e12,1e12"
    })
    void numbersAreWrittenAsPeopleWriteThem(double value, String text) {
        assertThat(Numbers.exact(value)).isEqualTo(text);
    }

    @Test
    void exactTextReadsBackAsTheSameDouble() {
        new Random(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value));
    }

    @Test
    void slipsAreRecognisedAndOtherWordsAreNot() {
        List<String> names = List.of("sense", "filter", "act", "x");
        assertThat(Spelling.nearest("fitler", names)).contains("filter");
        assertThat(Spelling.nearest("SENSE", names)).contains("sense");
        assertThat(Spelling.nearest("brake", names)).isEmpty();
        assertThat(Spelling.nearest("y", names)).isEmpty();
    }

    @Test
    void exactTextIsThatOfDecimalArithmetic() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = switch (i % 3) {
                case 0 -> Double.longBitsToDouble(random.nextLong());
                case 1 -> random.nextGaussian() * Math.pow(10, random.nextInt(-6, 14));
                default -> Double.parseDouble(random.nextInt(-120, 120) + "e" + random.nextInt(-6, 14));
            };
            assertThat(Numbers.exact(value)).isEqualTo(Numbers.rounded(value, 20));
        }
        assertThat(Numbers.exact(-0.0)).isEqualTo("0");
    }
}
