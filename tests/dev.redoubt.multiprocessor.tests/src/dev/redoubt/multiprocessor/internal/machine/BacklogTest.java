package dev.redoubt.multiprocessor.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The order of service of section 4.4. */
class BacklogTest {
    private final Backlog backlog = new Backlog();

    @Test
    void reexecutionComesFirstAndDiscardedReplicasGoToTheHeads() {
        Task waiting = backlog.admit(0, 0, 1);
        Task firstPhase = started(1);
        Task early = started(2);
        Task late = started(2);
        Task discarded = started(2);
        backlog.request(early);
        backlog.request(late);
        backlog.requestAgain(firstPhase);
        backlog.requestAgain(discarded);
        Server server = new Server(0, 1);
        assertThat(Stream.generate(() -> backlog.next(server)).limit(6))
                .containsExactly(discarded, early, late, firstPhase, waiting, null);
    }

    @Test
    void aProcessorPassesOverTheTasksThatItHasRun() {
        Server fast = new Server(0, 1);
        List<Task> tasks =
                Stream.generate(() -> backlog.admit(0, 0, 2)).limit(100).toList();
        tasks.forEach(task -> {
            assertThat(backlog.next(fast)).isSameAs(task);
            task.add(fast);
        });
        backlog.request(tasks.get(50));
        assertThat(backlog.next(fast)).isNull();
        Server slow = new Server(1, 1);
        assertThat(backlog.next(slow)).isSameAs(tasks.get(50));
        assertThat(backlog.next(slow)).isSameAs(tasks.get(0));
    }

    private Task started(int phase) {
        Task task = backlog.admit(0, 0, 1);
        backlog.takeWaiting(task);
        task.phase = phase;
        return task;
    }
}
