package dev.redoubt.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.file.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    @TempDir
    Path folder;

    private static DataColumn time(TableFile file) {
        Predicate<Heading> time = heading -> heading.isNamed("time");
        return file.under(headings -> headings.stream().anyMatch(time))
                .flatMap(table -> table.find(time, "choose"))
                .orElseThrow();
    }

    private static DataColumn time(String text) {
        return time(TableFile.of(TextFile.of("t.csv", text.replace("~", "\n"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,time~a,1234.5~b,2",
                "Time~~id;TIME (h)~a;1.234,5~;~b;2",
                "time~\"1,234.5\"~2",
                "time~1 234,5~2",
                "# id\ttime_hours~a\t1234.5~b\t2",
                "Time of failure~id   time~ a  1234.5~ b     2",
                "Time,May~id,time~a,1234.5~b,2",
                "sep=;~time;id~1'234.5;a~2;b"
            })
    void findsTheNumbers(String text) {
        assertThat(time(text).amounts("time")).containsExactly(1234.5, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            id;time~a;1.234 ! 2:3 ! point in '1.234' may mark decimals or thousands
            time~2.5~1,234 ! 3:1 ! decimals or thousands
            id,time~a,1~Total,1 ! 3:1 ! summary
            id,time~a,1~#2,1 ! 3:1 ! data or a comment
            id,time~a,1~#b,1 ! 3:1 ! data or a comment
            id x time~a b 1~c 2 ! 3:1 ! lacks a cell
            id,time~1x,1x ! 2:4 ! found '1x'
            """)
    void refusesToGuess(String text, String place, String message) {
        assertThatThrownBy(() -> time(text).amounts("time"))
                .hasMessageStartingWith("t.csv:" + place)
                .hasMessageContaining(message);
    }

    @Test
    void theUserSettlesDoubts() {
        Notation notation = new Notation(Optional.of(Notation.Decimal.COMMA), Optional.of(Notation.DateOrder.MDY));
        assertThat(time("id;time~a;1.234").amounts("time", notation)).containsExactly(1234);
        assertThat(time("time~01/02/1970").instants(notation)).containsExactly(86400);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-05-31T14:30:00Z", "2024-05-31 16:30+02:00", "2024/5/31 14:30", "31.05.2024 14:30:00.0",
                "5/31/24 2:30 PM", "31-May-24 14:30", "May 31, 2024 14:30", "Fri, 31 May 2024 14:30:00 GMT"
            })
    void readsDates(String date) {
        assertThat(time("id;time~a;" + date).instants(Notation.INFERRED))
                .containsExactly((double) Instant.parse("2024-05-31T14:30:00Z").getEpochSecond());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            time~01/02/2024 ! --dates
            time~13/02/2024~02/13/2024 ! some dates have the day first
            time~2023-02-29 ! found '2023-02-29'
            time~2024-01-01 10:00Z~2024-01-01 10:00 ! time zone
            """)
    void refusesDoubtfulDates(String text, String message) {
        assertThatThrownBy(() -> time(text).instants(Notation.INFERRED)).hasMessageContaining(message);
    }

    private Path workbook(String first, String second) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml", """
                <workbook xmlns:r="r"><sheets><sheet name="A" r:id="a"/><sheet name="B" r:id="b"/></sheets></workbook>
                """,
                "xl/_rels/workbook.xml.rels", """
                <Relationships><Relationship Id="a" Target="a.xml"/><Relationship Id="b" Target="/xl/b.xml"/>
                <Relationship Type="x/sharedStrings" Target="t.xml"/><Relationship Type="x/styles" Target="s.xml"/>
                </Relationships>""",
                "xl/t.xml", "<sst><si><r><t>Ti</t></r><r><t>me</t></r><rPh><t>x</t></rPh></si></sst>",
                "xl/s.xml", """
                <styleSheet><numFmt numFmtId="164" formatCode="0.0 &quot;days&quot;"/>
                <cellXfs><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>""",
                "xl/a.xml", first,
                "xl/b.xml", second);
        Path file = folder.resolve("t.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String sheet(String cell) {
        return "<worksheet><row r='2'><c r='B2' t='s'><v>0</v></c></row><row r='4'><c r='B4'" + cell
                + "</c></row></worksheet>";
    }

    @Test
    void readsWorkbooks() throws IOException {
        Path file = workbook(sheet("><f>1+0.234</f><v>1.234</v>"), sheet(" s='1'><v>25570.5</v>"));
        assertThat(time(TableFile.read(file, Optional.of("a"), Optional.empty()))
                        .amounts("time"))
                .containsExactly(1.234);
        Notation comma = new Notation(Optional.of(Notation.Decimal.COMMA), Optional.empty());
        assertThatThrownBy(() -> time(TableFile.read(file, Optional.of("a"), Optional.empty()))
                        .amounts("time", comma))
                .hasMessageContaining("A!B4");
        DataColumn dates = time(TableFile.read(file, Optional.of("B"), Optional.empty()));
        assertThat(dates.instants(Notation.INFERRED)).containsExactly(1.5 * 86400);
        assertThatThrownBy(() -> dates.amounts("time")).hasMessageContaining("t.xlsx:B!B4: error");
        assertThatThrownBy(() -> time(TableFile.read(file, Optional.empty(), Optional.empty())))
                .hasMessageContaining("--sheet");
    }

    @Test
    void aWorkbookCannotReadOtherFiles() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "7");
        Path file =
                workbook("<!DOCTYPE x [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + sheet("><v>&e;</v>"), "<x/>");
        assertThatThrownBy(() -> TableFile.read(file, Optional.empty(), Optional.empty()))
                .hasMessageContaining("damaged");
    }
}
