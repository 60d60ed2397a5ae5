package dev.redoubt.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.file.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {
    private static TaskGraph read(String text) {
        return TaskGraphFiles.read(TextFile.of("g.csv", text.replace('~', '\n')));
    }

    @Test
    void tasksMayBeNumberedOrSpellAnAccentInTwoWays() {
        assertThat(read("task,P1,P2~1,14,16~2,13,19").tasks())
                .map(TaskGraph.Task::name)
                .containsExactly("1", "2");
        assertThat(read("task,P,a,\u00E9~a,1,0,4~e\u0301,2,0,0").flows()).containsExactly(new TaskGraph.Flow(0, 1, 4));
    }

    @Test
    void oneTableMayHoldTimesAndFlows() {
        TaskGraph read = read("task;fast;slow;b;a~a;1,5;-;4;0~b;2;3;;-1");
        assertThat(read.tasks())
                .containsExactly(
                        new TaskGraph.Task("a", List.of(1.5, Double.POSITIVE_INFINITY)),
                        new TaskGraph.Task("b", List.of(2.0, 3.0)));
        assertThat(read.flows()).containsExactly(new TaskGraph.Flow(0, 1, 4));
        assertThat(read.hardware().kinds()).containsExactly("fast", "slow");
    }

    @Test
    void theDiagonalMayHoldTheTimes() {
        TaskGraph read = read(",0,1~0,7,2~1,0,8");
        assertThat(read.tasks())
                .containsExactly(new TaskGraph.Task("0", List.of(7.0)), new TaskGraph.Task("1", List.of(8.0)));
        assertThat(read.flows()).containsExactly(new TaskGraph.Flow(0, 1, 2));
    }

    @Test
    void eitherOfTwoFilesFindsTheOtherAndRowsAreMatchedByName(@TempDir Path folder) throws IOException {
        Path flows = Files.writeString(folder.resolve("g_task_connectivity.csv"), "T,T0,T1\nT0,0,18\nT1,0,0");
        Path times = Files.writeString(folder.resolve("g_task_exe_time.csv"), "TP,P_0,P_1\nT_1,3,4\nT_0,1,2");
        TaskGraph read = TaskGraphFiles.read(flows);
        assertThat(read.tasks())
                .containsExactly(
                        new TaskGraph.Task("T0", List.of(1.0, 2.0)), new TaskGraph.Task("T1", List.of(3.0, 4.0)));
        assertThat(TaskGraphFiles.read(times)).isEqualTo(read);
        Files.writeString(times, "TP,P_0,P_1\nT_0,1,2");
        assertThatThrownBy(() -> TaskGraphFiles.read(flows))
                .hasMessageContaining("connectivity.csv:3:1: error: the matrix of times has no such task");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,1~0,0 | g.csv:1:1: error: a matrix needs a row of headings
            P1,P2,P3~14,16,9~13,19,18 | g.csv:1:1: error: a matrix needs a row of headings
            fast,slow~1.5,3~2,4 | g.csv:1:1: error: a matrix needs a row of headings
            T,a,b~a,0,1~b,0,0 | the tasks have no times
            T,P,a~a,1,0~b,1,0 | g.csv:3:1: error: no column is headed by task 'b'
            T,T0,T1,T2~T0,1,1,1~T1,0,1,1 | g.csv:1:9: error: there is no row for task 'T2'
            T,P,Q~a,1,2~a,1,2 | g.csv:3:1: error: there is already a task
            T,P,Q~a,1,2~b,1 | g.csv:3:1: error: the time is missing
            T,P,Q~a,-,inf | g.csv:2:1: error: no processor can run this task
            T,P,a,b~a,1,0,x~b,1,0,0 | g.csv:2:7: error: expected a size
            T,P,a,b~a,1,0,2~b,1,3,0 | error: the flows form a cycle
            T,P (ms),Q (s)~a,1,2 | g.csv:1:10: error: all times must be in one unit
            """)
    void aBrokenFileIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
    }
}
