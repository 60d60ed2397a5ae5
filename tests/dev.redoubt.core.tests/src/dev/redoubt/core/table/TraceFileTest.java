package dev.redoubt.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.units.Units;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceFileTest {
    private static double[] read(String text, String column) {
        TextFile file = TextFile.of("t.csv", text.replace("/", "\r\n").replace("~", "\t"));
        return TraceFile.read(
                TableFile.of(file),
                Optional.ofNullable(column),
                Units.parse("ms").orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            1.5/2e1/ !
            # Times of 3 May//time/ 1.5 /# a pause/20// !
            time/1,5/20 !
            a,Time (ms),b/x,1.5,y/x,20,y/,, ! time
            Export, May/a;TIME/x;1,5/y;20 ! time
            a~time/~1.5/y~20~ ! time
            time_s,time/1,1.5/2,20 ! time
            "a,b","time"/"x/y","1,5"/z,20 ! time
            """)
    void readsWhatPeopleSave(String text, String column) {
        assertThat(read(text, column)).containsExactly(0.0015, 0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            1/x/3 ! ! t.csv:2:1 ! found 'x'
            time/none/2 ! ! t.csv:2:1 ! found 'none'
            NaN/2 ! ! t.csv:1:1 ! found 'NaN'
            time/#NUM?/2 ! time ! t.csv:2:1 ! found '#NUM?'
            -1/2 ! ! t.csv:1:1 ! found '-1'
            1 ms/2 ! ! t.csv:1:1 ! found '1 ms'
            1,5/2,5 ! ! t.csv:1:1 ! several columns, or a decimal comma
            a,b/1,5 ! ! t.csv:2:1 ! several columns
            time/1,234/20 ! ! t.csv:2:1 ! decimals or thousands
            a;time/x;1.5/y;2,5 ! time ! t.csv:3:3 ! decimals or thousands
            a,time/x,1,5 ! time ! t.csv:2:1 ! more cells
            a,time/x,1/y, ! time ! t.csv:3:1 ! missing
            a,time [s]/x,1 ! time ! t.csv:1:3 ! the heading says s
            time,Time/1,2 ! time ! t.csv:1:6 ! two columns
            a,b/1,2 ! time ! t.csv ! no column is headed 'time'
            a,time/"x,1 ! time ! t.csv:2:1 ! not closed
            time/ ! time ! t.csv ! no times
            1e999 ! ! t.csv:1:1 ! found '1e999'
            """)
    void refusesWhatIsWrongOrAmbiguous(String text, String column, String place, String message) {
        assertThatThrownBy(() -> read(text, column))
                .hasMessageStartingWith(place + ": error")
                .hasMessageContaining(message);
    }
}
