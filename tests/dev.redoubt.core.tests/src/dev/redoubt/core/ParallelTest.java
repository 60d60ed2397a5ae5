package dev.redoubt.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void randomResultsDoNotDependOnTheThreadCount() {
        List<Long> indices = LongStream.range(0, 200).boxed().toList();
        List<Long> expected =
                indices.stream().map(i -> RandomStreams.stream(7, i).nextLong()).toList();
        assertThat(expected)
                .doesNotHaveDuplicates()
                .doesNotContain(RandomStreams.stream(8, 0).nextLong());
        assertThat(Parallel.<Long, Long>map(
                        indices, 5, i -> RandomStreams.stream(7, i).nextLong()))
                .isEqualTo(expected);
    }

    @Test
    void cancellationReachesTheCaller() {
        Progress cancelled = () -> true;
        assertThatThrownBy(() -> Parallel.map(List.of(1, 2), 2, i -> {
                    cancelled.checkCancelled();
                    return i;
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aTeamRunsEveryJobOnceAndOutlivesAFailure() {
        try (Parallel.Team team = new Parallel.Team(3)) {
            Semaphore laterFailed = new Semaphore(0);
            assertThatThrownBy(() -> team.each(100, number -> {
                        if (number == 7) {
                            laterFailed.acquireUninterruptibly();
                            throw new IllegalStateException("least");
                        } else if (number == 50) {
                            laterFailed.release();
                            throw new IllegalStateException("earliest");
                        }
                    }))
                    .hasMessage("least");
            int[] runs = new int[1000];
            for (int loop = 0; loop < 20; loop++) {
                team.each(runs.length, number -> runs[number]++);
            }
            assertThat(runs).containsOnly(20);
        }
    }
}
