package dev.redoubt.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.file.TextFile;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TgffTest {
    private static final String FILE = """
            @HYPERPERIOD 0.02
            @COMMUN_QUANT 0 {
            0 4E3
            1 16
            }
            @TASK_GRAPH 0 {
            PERIOD 0.02
            TASK src TYPE 0
            TASK sink TYPE 1 host 0
            ARC a0 FROM src to sink TYPE 0
            arc a0 from src TO sink type 1 # the same name again
            HARD_DEADLINE d0 ON sink AT 0.01
            SOFT_DEADLINE d1 ON sink AT 0.001
            }
            @task_graph 1
            {
            task src type 1
            }
            # A fast one
            @PROC 0 {
            # price idle_power
              33    0.16
            #-----------------
            # type version valid task_time preempt_time
            # Type conversion
            0 0 1 9e-06 150E-6

            # Filter
            1 0 0 0 150E-6
            }
            @PROC 1 {
            # type version valid task_time preempt_time
            0 0 1 .5 0
            1 0 1 2 0
            }
            @LINK 0 {
            # use_price packet_size bit_time
              0 1 2E-9
            }
            @MEMORY 8192 1
            """;

    private static TaskGraph read(String text) {
        return TaskGraphFiles.read(TextFile.of("g", text));
    }

    @Test
    void graphsTablesAndDeadlinesAreRead() {
        TaskGraph read = read(FILE);
        double never = Double.POSITIVE_INFINITY;
        assertThat(read.tasks())
                .containsExactly(
                        new TaskGraph.Task("TASK_GRAPH_0_src", List.of(9e-6, 0.5)),
                        new TaskGraph.Task("TASK_GRAPH_0_sink", List.of(never, 2.0), OptionalDouble.of(0.01)),
                        new TaskGraph.Task("task_graph_1_src", List.of(never, 2.0)));
        assertThat(read.flows()).containsExactly(new TaskGraph.Flow(0, 1, 4016));
        assertThat(read.hardware())
                .isEqualTo(new TaskGraph.Hardware(List.of("PROC 0 (A fast one)", "PROC 1"), 1, OptionalDouble.of(5e8)));
        assertThat(read.remarks()).contains("Soft deadlines are left out.");
        assertThat(read(FILE.replace("\n", "\r\n"))).isEqualTo(read);
    }

    @Test
    void aTableOfTransferTimesIsNotTakenForAProcessor() {
        TaskGraph read = read(FILE.replace("@COMMUN_QUANT 0 {", "@COMMUN 0 {\n# price\n7\n#---\n# type exec_time"));
        assertThat(read.hardware().kinds()).hasSize(2);
        assertThat(read.flows()).containsExactly(new TaskGraph.Flow(0, 1, 4016));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            src to sink | src to snik | g:10:20: error: this graph has no task 'snik'
            from src TO sink | from sink TO src | g:11:1: error: the flows form a cycle
            sink type 1 | sink type 7 | g:11:30: error: the table of transfers has no type 7
            TASK sink | TASK src | g:9:6: error: this graph already has a task
            task src type 1 | task src type 5 | g:17:15: error: no processor table has a valid time for type 5
            task src type 1 | task src | g:17:6: error: write it like 'TASK name TYPE 0'
            PERIOD 0.02 | PERIDO 0.02 | error: expected PERIOD
            AT 0.01 | AT soon | g:12:29: error: expected a number
            1 0 1 2 0 | 1 0 1 2 | g:34:1: error: this row has 4 values
            0 0 1 .5 0 | 0 0 1 -.5 0 | g:33:7: error: expected a number
            task_time | power | g:8:15: error: no processor table gives the times
            @MEMORY 8192 1 | @PROC 2 { | g:40:1: error: this block is not closed
            @MEMORY 8192 1 | 0 1 2 | g:40:1: error: expected '@'
            """)
    void aBrokenFileIsRefusedWithItsLine(String old, String replacement, String message) {
        assertThatThrownBy(() -> read(FILE.replace(old, replacement))).hasMessageContaining(message);
    }
}
