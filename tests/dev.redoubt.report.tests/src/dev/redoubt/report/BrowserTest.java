package dev.redoubt.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.redoubt.core.result.BlockDiagram;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.result.Timeline;
import dev.redoubt.core.units.Unit;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium, with a probe that notes what the charts drew. */
class BrowserTest {
    private static final String PROBE = """
            addEventListener("load", () => {
              for (const canvas of document.querySelectorAll(".canvas")) {
                const chart = echarts.getInstanceByDom(canvas);
                chart.dispatchAction({ type: "showTip", seriesIndex: 0, dataIndex: 0 });
                for (const shape of chart.getZr().storage.getDisplayList(true)) {
                  if (shape.style.text) page.add(canvas.parentNode, "samp", "", shape.style.text);
                }
              }
            });
            """;

    @TempDir
    Path folder;

    @Test
    void chartsAreDrawnAndUsersTextStaysText() throws Exception {
        Plot.Axis axis = new Plot.Axis("x", Unit.NONE, true);
        Run hostile = Samples.everywhere(Samples.MARKUP);
        Document page = open(Samples.run(
                hostile.analyses().get(0),
                Samples.drawing(
                        new Timeline("", "", Unit.NONE, List.of(), List.of()),
                        new Plot("", "", axis, axis, List.of()),
                        Samples.chain("", 0),
                        new BlockDiagram("", "", List.of()))));

        assertThat(page.select("[data-view]").eachAttr("data-state"))
                .isNotEmpty()
                .containsOnly("ready");
        assertThat(page.select("#analysis-1 canvas")).hasSize(3);
        assertThat(page.select("#analysis-1 .plot samp").eachText())
                .contains(Samples.MARKUP, "1e-12", "1e-9", "1e-20", "2e-20");
        assertThat(page.select(".opened .timeline samp").eachText()).contains(Samples.MARKUP, "Time (ms)");
        assertThat(page.select(".tip div:first-child").eachText())
                .containsExactly(Samples.MARKUP, Samples.MARKUP, Samples.MARKUP);
        assertThat(page.select(".opened option")).hasSize(2);
        assertThat(page.select("img")).isEmpty();
        assertThat(page.title()).isEqualTo("brakes: dependability report");
    }

    private Document open(Run run) throws Exception {
        Optional<Path> chromium = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(directory -> new File(directory, "chromium"))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
        assumeTrue(chromium.isPresent(), "there is no chromium on the PATH");
        // The page's policy stays in force, and admits the probe alone besides the page's own scripts.
        String html = HtmlReport.render(run)
                .replaceFirst("script-src ", "script-src 'nonce-probe' ")
                .replaceFirst("</head>", "<script nonce=\"probe\">" + PROBE + "</script></head>");
        Path file = Files.writeString(folder.resolve("report.html"), html);
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1200,900",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(file.toUri().toString());
        Path dom = folder.resolve("dom.html");
        Path log = folder.resolve("chromium.log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
            assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            browser.destroyForcibly();
        }
        return Jsoup.parse(Files.readString(dom));
    }
}
