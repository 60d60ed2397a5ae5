package dev.redoubt.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.redoubt.core.Redoubt;
import dev.redoubt.core.result.BlockDiagram;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.units.Unit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlReportTest {
    @ParameterizedTest
    @CsvSource({
        "MET, FINISHED, good, All 2 requirements are met.",
        "UNMET, FINISHED, bad, 1 of 2 requirements is not met.",
        "UNDECIDED, FINISHED, open, 1 of 2 requirements is undecided.",
        "MET, UNREACHABLE, bad, 1 analysis cannot reach its objective.",
        "MET, CANCELLED, open, 1 analysis did not finish.",
        "MET, FAILED, bad, 1 analysis did not finish."
    })
    void theBannerIsGoodOnlyIfAllIs(Verdict verdict, Status status, String tone, String text) {
        Document page = page(Samples.run(
                List.of(Samples.requirement(Verdict.MET), Samples.requirement(verdict)),
                Samples.result("plan", status, List.of())));
        assertThat(page.select(".banner." + tone + " p").text()).isEqualTo(text);
        assertThat(page.select(".verdicts").text().contains("The reason.")).isEqualTo(status != Status.FINISHED);
    }

    @Test
    void noRequirementsIsNoSuccess() {
        assertThat(page(Samples.run()).select(".banner.neutral p").text()).isEqualTo("No requirements were judged.");
    }

    @Test
    void valuesAreInTheirDisplayUnits() {
        Document page = page(Samples.run(Samples.plan(Samples.slots())));
        assertThat(page.select(".value, .interval").eachText()).containsExactly("31.5 ms", "1e-20", "in [0, 3e-20]");
        assertThat(page.select("th.number").eachText()).containsExactly("Start (ms)", "Block");
        assertThat(page.select("td.number").eachText()).containsExactly("300", "1234567", "-1e-17");
        assertThat(page.select("#inputs dd").eachText()).containsExactly("1e-9 /h", "7", "Redoubt " + Redoubt.VERSION);
    }

    @Test
    void aComparisonPlacesValuesAndIntervalsOnItsScale() {
        List<Metric> values = List.of(
                new Metric("a", "seen", 1e-3, Unit.NONE, Optional.of(new Metric.Interval(5e-5, 1e-1))),
                new Metric("b", "<never>", 0, Unit.NONE, Optional.of(new Metric.Interval(0, 1e-2))));
        Document logarithmic = page(Samples.run(Samples.drawing(new Comparison("Outcomes", "", true, values))));
        assertThat(logarithmic.select(".comparison .name").eachText()).containsExactly("seen", "<never>");
        assertThat(logarithmic.select(".comparison .dot").eachAttr("style")).containsExactly("left:50.00%");
        assertThat(logarithmic.select(".comparison .whisker").last().attr("style"))
                .isEqualTo("left:0.00%;width:75.00%");
        Document linear = page(Samples.run(Samples.drawing(new Comparison("Outcomes", "", false, values))));
        assertThat(linear.select(".comparison .bar").eachAttr("style"))
                .containsExactly("left:0.00%;width:1.00%", "left:0.00%;width:0.00%");
    }

    @Test
    void refersToNothingOutsideItself() {
        Document page = page(Samples.everywhere("x"));
        assertThat(page.select("[src], [href]:not([href^=#]):not([href^=data:])"))
                .isEmpty();
        assertThat(page.select("a").eachAttr("href"))
                .isNotEmpty()
                .allMatch(link -> page.select(link).size() == 1);
        assertThat(page.select("meta[http-equiv=Content-Security-Policy]").attr("content"))
                .startsWith("default-src 'none'");
    }

    @Test
    void usersTextAddsNoElement() {
        Document page = page(Samples.everywhere(Samples.MARKUP + Samples.UNPRINTABLE));
        assertThat(page.getAllElements())
                .hasSameSizeAs(page(Samples.everywhere("x")).getAllElements());
        assertThat(page.select("h1, h3:not(section > h3), td, .verdicts code, .element:not(summary) b, pre")
                        .eachText())
                .containsOnly(Samples.MARKUP + Samples.UNPRINTABLE_SHOWN);
    }

    @Test
    void equalChartsAreDrawnOnce() {
        Document page =
                page(Samples.run(Samples.drawing(Samples.chain("a", 3)), Samples.drawing(Samples.chain("a", 3))));
        assertThat(page.select("svg")).hasSize(1);
        assertThat(page.select(page.select(".same a").attr("href") + " .node")).hasSize(3);
    }

    @Test
    void aLongTableIsOnePageOfMarkupAndTheRestData() {
        Document page = page(Samples.run(Samples.plan(Samples.texts("name", Collections.nCopies(20_000, "x")))));
        assertThat(page.select("tbody tr")).hasSize(100);
        assertThat(JsonParser.parseString(page.expectFirst(".table script").data())
                        .getAsJsonArray())
                .hasSize(19_900);
    }

    @Test
    void theWeakestBlockStandsOutAndFoldsKeepTinyProbabilities() {
        BlockDiagram diagram =
                new BlockDiagram("", "", List.of(Samples.block("a", 1e-19, 2), Samples.block("b", 1e-18, 30)));
        Document page = page(Samples.run(Samples.drawing(diagram)));
        assertThat(page.select(".weakest .head").eachText()).containsExactly("▲ b 1e-18");
        assertThat(page.select(".fold summary > *").eachText()).containsExactly("30 in series", "3e-19");
    }

    @Test
    void whatIsLeftOutIsSaid() {
        List<BlockDiagram.Block> blocks = IntStream.rangeClosed(1, 401)
                .mapToObj(i -> Samples.block("b" + i, i * 1e-9, 0))
                .toList();
        Plot.Axis log = new Plot.Axis("p", Unit.NONE, true);
        Plot.Series zero = new Plot.Series("", Plot.Style.LINE, List.of(new Plot.Point(1, 0, "", Optional.empty())));
        Document page = page(Samples.run(Samples.drawing(
                Samples.chain("a", 1001),
                Samples.timeline("a", 30_001),
                Samples.plot("a", 201, () -> Samples.timeline("a", 1)),
                new Plot("", "", log, log, List.of(zero)),
                new BlockDiagram("", "", blocks))));
        assertThat(page.select("figure > .note").eachText())
                .satisfiesExactly(
                        note -> assertThat(note).contains("left out", "1001 nodes"),
                        note -> assertThat(note).contains("left out", "30001 bars"),
                        note -> assertThat(note).contains("first 200 of 201 points"),
                        note -> assertThat(note).contains("left out", ": 1."),
                        note -> assertThat(note).contains("400 blocks", "of 401"));
        assertThat(page.select(".block .head strong").eachText())
                .hasSize(400)
                .startsWith("b2")
                .endsWith("▲ b401");
    }

    private static Document page(Run run) {
        return Jsoup.parse(HtmlReport.render(run));
    }
}
