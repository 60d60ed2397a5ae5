package dev.redoubt.multiprocessor.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.RandomStreams;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 16, 33})
    void theFirstEventIsThatOfALinearSearch(int slots) {
        UniformRandomProvider random = RandomStreams.stream(1, slots);
        Calendar calendar = new Calendar(slots);
        double[] times = new double[slots];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        for (int step = 0; step < 2000; step++) {
            int slot = random.nextInt(slots);
            times[slot] = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(12) * 0.1;
            calendar.set(slot, times[slot]);
            int first = IntStream.range(0, slots)
                    .reduce((a, b) -> times[b] < times[a] ? b : a)
                    .orElseThrow();
            assertThat(calendar.firstSlot()).isEqualTo(first);
            assertThat(calendar.firstTime()).isEqualTo(times[first]);
        }
    }
}
