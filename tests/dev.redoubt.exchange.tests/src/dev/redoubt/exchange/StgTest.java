package dev.redoubt.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.file.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts, a semicolon is a line break. */
class StgTest {
    private static TaskGraph read(String text) {
        return TaskGraphFiles.read(TextFile.of("dir/g.stg", text.replace(";", "\n")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2;0 0 0;1 4 1 0;2 6 1 0;3 0 2 1 2",
                "4;0 0 0;1 4 1 0;2 6 1 0;3 0 2 1 2",
                "# made by hand\r  2\r\n\r\n0\t0\t0\r1 4.0 1 0 # first\r\n2\u00A06 1 0\r\n3 0 2 1 2\r\n# 9 9 9"
            })
    void theSameGraphHoweverItIsWritten(String text) {
        TaskGraph graph = read(text);
        assertThat(graph.name()).isEqualTo("g");
        assertThat(graph.tasks())
                .map(task -> task.name() + task.times())
                .containsExactly("T0[0.0]", "T1[4.0]", "T2[6.0]", "T3[0.0]");
        assertThat(graph.flows())
                .map(flow -> flow.source() + ">" + flow.target())
                .containsExactly("0>1", "0>2", "1>3", "2>3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1;0 0 0;1 4 1 0 7;2 0 2 0 8 1 9", "1;0 0 0;1 4 1;0 7;2 0 2;0 8;1 9"})
    void transferCostsBecomeSizes(String text) {
        assertThat(read(text).flows()).map(TaskGraph.Flow::size).containsExactly(7.0, 8.0, 9.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2;0 0 0;1 4 1 0;2 6 1 0 | g.stg:1:1: error: the file announces 2 tasks besides two dummies, but has 3
            2;0 0 0;1 4 1 0 | but has 2 in all
            1;0 0 0;1 4 1 0;2 0 2 1 | g.stg:4:5: error: the task announces 2 predecessors
            1;0 0 0;1 4 1 7;2 0 1 1 | g.stg:3:7: error: there is no task 7
            1;0 0 0;1 -4 1 0;2 0 1 1 | g.stg:3:3: error: expected a number
            1;0 0 0;1 4,5 1 0;2 0 1 1 | decimal point
            1;0 0 0;1 4 1 0;1 0 1 1 | already a task 1
            1;0 0 0;1 4 1 0;2 0 2 1 1 | listed twice
            1;0 0 0;1 4 | needs its number
            99999999999 | whole number
            0 0 0 | number of tasks alone
            """)
    void aBrokenFileIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
    }

    @Test
    void aCycleIsRefusedWithItsPath() {
        assertThatThrownBy(() -> read("1;0 0 0;1 4 1 2;2 0 1 1"))
                .hasMessageContaining("g.stg:4:7: error: the flows form a cycle: T2 -> T1 -> T2");
    }
}
