package dev.redoubt.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Quantity;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedRisksTest {
    private static final int NODES = 40;
    private static final double SPAN = 1000;

    private static SharedRisks find(String text) {
        return find(TextFile.of("log", text));
    }

    private static SharedRisks find(TextFile file) {
        return SharedRisks.find(
                TableFile.of(file),
                ReadOptions.INFERRED,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Progress.NONE);
    }

    private static double metric(SharedRisks risks, String key) {
        return risks.result().metric(key).orElseThrow().value();
    }

    /** Independent failures, with the traits of real logs that look like dependence. */
    private static StringBuilder background(Random random, String trait) {
        StringBuilder log = new StringBuilder("node,time (d)\n");
        for (int node = 0; node < NODES; node++) {
            double rate = trait.equals("lemons") && node < 3 ? 0.2 : 0.01;
            for (double t = gap(random, rate); t < SPAN; t += gap(random, rate)) {
                double time = switch (trait) {
                    case "daily" -> Math.floor(t);
                    case "polled" -> Math.floor(t) + Math.floor(t) * 7919 % 97 / 1e4;
                    case "monthly" ->
                        LocalDate.ofEpochDay((long) t).withDayOfMonth(1).toEpochDay();
                    case "sparse" -> Math.floor(t) * (node < 8 ? 1 : Double.NaN);
                    case "busy" -> random.nextBoolean() ? t : 500 + t / 50;
                    default -> t;
                };
                for (int repeat = 0; !Double.isNaN(time) && repeat < (trait.equals("flapping") ? 4 : 1); repeat++) {
                    log.append("n" + node + "," + (float) (time + repeat * 1e-3) + "\n");
                }
            }
        }
        return log;
    }

    private static double gap(Random random, double rate) {
        return -Math.log(random.nextDouble()) / rate;
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "lemons", "daily", "busy", "flapping", "polled", "monthly", "sparse"})
    void independentNodesRarelyYieldAGroup(String trait) {
        Random random = new Random(1);
        int alarms = 0;
        double coincidences = 0;
        for (int log = 0; log < 100; log++) {
            Result risks = find(background(random, trait).toString()).result();
            alarms += risks.metric("groups").orElseThrow().value() > 0 ? 1 : 0;
            coincidences += risks.metric("jointIncidents").orElseThrow().value();
        }
        assertThat(coincidences).isGreaterThan(50);
        assertThat(alarms).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "lemons", "daily", "busy"})
    void findsPlantedGroupsAndNothingElse(String trait) {
        Random random = new Random(2);
        for (int trial = 0; trial < 10; trial++) {
            StringBuilder log = background(random, trait);
            Set<Double> visible = new HashSet<>();
            for (int event = 0; event < 80; event++) {
                int hits = 0;
                double time = Math.floor(SPAN * random.nextDouble());
                for (int node : event < 20 ? new int[] {20, 21} : new int[] {10, 11, 12, 13, 14}) {
                    if (event < 20 || random.nextDouble() < 0.7) {
                        log.append("n" + node + "," + (time + (trait.equals("daily") ? 0 : random.nextDouble() / 1000))
                                + "\n");
                        hits++;
                    }
                }
                if (hits > 1) {
                    visible.add(time);
                }
            }
            Result result = find(log.toString()).result();
            assertThat(result.tables().get(1).rows())
                    .extracting(row -> row.get("risk") + ":" + row.get("node"))
                    .containsExactly(
                            "group1:n10",
                            "group1:n11",
                            "group1:n12",
                            "group1:n13",
                            "group1:n14",
                            "group2:n20",
                            "group2:n21");
            assertThat((double) result.tables().get(0).rows().get(0).get("probability"))
                    .isCloseTo(0.75, within(0.05));
            assertThat(result.tables().get(1).rows().stream()
                            .limit(5)
                            .mapToDouble(row -> (double) row.get("probability"))
                            .average()
                            .orElseThrow())
                    .isCloseTo(0.7, within(0.1));
            assertThat(result.metric("meanTime").orElseThrow().value())
                    .isCloseTo(SPAN / visible.size(), withinPercentage(5));
        }
    }

    @Test
    void saysWhenItAssumedAnEncoding() {
        TextFile file = TextFile.decode("log", "node,time\nK\u00F6ln,1\nb,2".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(find(file).result().notes().get(0)).contains("read as Windows-1252");
    }

    @ParameterizedTest
    @CsvSource({
        "node1, no\u00E9de1, windows-1252, may be one node",
        "node1, nod\u00E51, windows-1252, may be one node",
        "node1, no\u200Bde1, UTF-8, may be one node",
        "a, \u0443\u0437\u0435\u043B, windows-1251, --encoding"
    })
    void refusesNamesThatAreGarbled(String first, String second, String encoding, String message) {
        byte[] bytes = ("node,time\n" + first + ",1\n" + second + ",2").getBytes(Charset.forName(encoding));
        assertThatThrownBy(() -> find(TextFile.decode("log", bytes)))
                .hasMessageContaining("log:3:1")
                .hasMessageContaining(message);
    }

    @Test
    void aSparseLogWithAFineClockShowsItsGroups() {
        String log = "node,hours\na,101\nb,101\nc,640\na,1733\nb,1733\nd,2950\na,4004\nb,4004";
        assertThat(find(log).result().tables().get(1).rows())
                .extracting(row -> row.get("node"))
                .containsExactly("a", "b");
        Optional<Quantity> coarse = Optional.of(Quantity.of(500));
        assertThat(metric(
                        SharedRisks.find(
                                Results.file(log),
                                ReadOptions.INFERRED,
                                Optional.empty(),
                                Optional.empty(),
                                coarse,
                                Progress.NONE),
                        "groups"))
                .isZero();
    }

    /** The archive's nine columns: without headings, under tabs, and under spaces. */
    @ParameterizedTest
    @ValueSource(strings = {"", "\t", "  "})
    void readsTheFailureTraceArchive(String separator) {
        String headings = "# "
                + "event_id,component_id,node_id,platform_id,node_name,event_type,event_start_time,"
                        .replace(",", separator)
                + "event_stop_time,event_end_reason\n".replace(",", separator);
        String rows = "0,0,1,1,\"x\",1,1000,1500,NULL\n1,0,1,1,\"x\",0,1500,1600,7\n0,0,2,1,\"y\",0,1200,4000,NULL\n";
        SharedRisks risks =
                find(TextFile.of("event_trace.tab", (separator.isEmpty() ? "" : headings) + rows.replace(",", "\t ")));
        assertThat(risks.result().notes()).anyMatch(note -> note.contains("2 failures of 2 nodes in a time of 3000 s"));
    }

    @Test
    void oneLargeOutageIsAGroup() {
        StringBuilder log = background(new Random(3), "plain");
        IntStream.range(0, 6).forEach(node -> log.append("n" + node + ",123.456\n"));
        Result result = find(log.toString()).result();
        assertThat(result.tables().get(0).rows())
                .extracting(row -> row.get("evidence"))
                .containsExactly("size");
        assertThat(result.tables().get(1).rows()).hasSize(6);
    }

    @Test
    void printsAModelInWhichNamesStayText() {
        StringBuilder log = new StringBuilder("host;hours\nc;0\nc;0.01\nc;600\n");
        for (int time : new int[] {100, 250, 420}) {
            log.append("a\"\\ };" + time + "\nnot;" + time + "\n");
        }
        assertThat(find(log.toString()).model("my log").replaceAll(" *//.*\n", ""))
                .isEqualTo("""
                model "my log"

                platform cluster {
                    processor "a\\"\\\\ }"
                    processor "not"

                    risk group1 probability 1 after exponential(mean: 200 h) {
                        "a\\"\\\\ }": 1,
                        "not": 1
                    }
                }
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# event_id\tnode_id\tplatform_id\tevent_type\tevent_start_time\tevent_stop_time\n"
                        + "0\t1\t1\t1\t0\t5\n1\t1\t1\t0\t5\t9\n0\t1\t2\t0\t7\t9\n1\t1\t2\t1\t9\t20\n2\t1\t1\t1\t9\t20",
                "{\"events\": [{\"host\": \"a\", \"time\": 1.234}, {\"host\": \"b\", \"time\": 2}]}",
                "{\"node\": 1, \"timestamp\": \"2024-01-01\"}\n{\"node\": 2, \"timestamp\": \"2024-01-02\"}\n",
                "Server,Date,State\na,3 May 2024,DOWN\na,4 May 2024,up\nb,5 May 2024,down"
            })
    void readsLogs(String text) {
        assertThat(metric(find(text), "failures")).isEqualTo(2);
        assertThat(metric(find(text), "nodes")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            node,time,status~a,1,0~b,2,1 ! --failed
            node,time~a,1~A,2 ! may be one node
            node,x~a,1 ! give --time
            node,time~a,1~,2 ! log:3:1: error: the node is missing
            node,time~a,1~b,1 ! the same time
            [{"node": "a", "time": 1}, {"node": "b"}] ! event 2: error: the time is missing
            [{"node": "a",~"time" 1}] ! log:2:
            """)
    void refusesToGuess(String text, String message) {
        assertThatThrownBy(() -> find(text.replace("~", "\n"))).hasMessageContaining(message);
    }
}
