package dev.redoubt.core.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.table.Notation;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.TableFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureHistoryTest {
    private static FailureHistory read(String text, Map<ReadOptions.Role, String> columns) {
        return FailureHistory.read(
                TableFile.of(TextFile.of("t.csv", text.replace("/", "\n"))),
                new ReadOptions(columns, List.of(), Notation.INFERRED),
                Optional.empty());
    }

    private static String entries(FailureHistory history) {
        return history.entries().stream()
                .map(entry -> Numbers.exact(entry.time()) + ":" + Numbers.exact(entry.failures()))
                .collect(Collectors.joining(" ", history.grouped() ? "periods " : "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            FN,IF,FT/1,3,3/2,0,3/3,4,7 ! 3:1 3:1 7:1
            No;Time between failures (h)/1;1,5/2;2 ! 1.5:1 3.5:1
            3/5/9 ! 3:1 5:1 9:1
            3/1/4/1/5 ! 3:1 4:1 8:1 9:1 14:1
            tbf,failed/3,1/4,1/2,0 ! 3:1 7:1 9:0
            T,CFC,FC/10,5,5/30,7,2 ! periods 10:5 30:2
            Week,Cumulative defects/0,0/1,4/2,4/3,6 ! periods 1:4 2:0 3:2
            week,test time,failures/1,40,4/2,70,1 ! periods 40:4 70:1
            duration,faults found/8,3/4,1 ! periods 8:3 12:1
            failures/3/1 ! periods 1:3 2:1
            date,bugs/2024-01-08,3/2024-01-15,1 ! periods 7:3 14:1
            id,date/a,2024-01-04/b,2024-01-01/c,2024-01-01/d,2024-01-05 ! periods 1:2 3:0 4:1 5:1
            timestamp/2024-01-01 06:00/2024-01-01 18:00/2024-01-03 06:00 ! 0.5:1 2:1
            """)
    void readsTheUsualLayouts(String text, String expected) {
        assertThat(entries(read(text, Map.of()))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            time/5/3/9/2 ! t.csv:3:1: error: this time is before the one above it
            1/2/3/40/5/6/7 ! before the one above it
            9/7/5/3/1 ! before the one above it
            IF,FT/3,3/4,9 ! not the sum of the intervals
            FC,CFC/3,3/4,9 ! not the sum of the counts
            week,crashes/1,7/2,3 ! --count 'crashes'
            date,bugs/45292,9/45295,7 ! these dates are plain numbers
            CFC/3/2 ! cannot fall
            T,FC/0,3/1,2 ! no length
            T,FC/1,1.5 ! whole number
            T,FC/1,0 ! no failure
            FT/0/0 ! no test time
            a,b/1,2 ! 'time between failures'
            """)
    void refusesToGuess(String text, String message) {
        assertThatThrownBy(() -> read(text, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNamedColumnOverridesTheHeadings() {
        assertThat(entries(read("time,FT/5,1/3,2", Map.of(ReadOptions.Role.INTERVAL, "time"))))
                .isEqualTo("5:1 8:1");
        assertThat(entries(read("T,failures/1,5/2,8", Map.of(ReadOptions.Role.TOTAL, "failures"))))
                .isEqualTo("periods 1:5 2:3");
        assertThatThrownBy(() -> read("1/2", Map.of(ReadOptions.Role.TIME, "x")))
                .hasMessageContaining("no column is headed 'x'");
    }
}
