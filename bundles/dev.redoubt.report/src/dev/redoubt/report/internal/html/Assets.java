package dev.redoubt.report.internal.html;

import dev.redoubt.core.file.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** The style sheets and scripts that a page carries inside it. */
final class Assets {
    private Assets() {}

    static String style() {
        return read("page.css", "tables.css", "figures.css", "blocks.css", "print.css");
    }

    /** The scripts in order. ECharts weighs a megabyte, so only a page that uses it gets it. */
    static List<String> scripts(boolean withEcharts) {
        List<String> scripts = new ArrayList<>();
        scripts.add(read("page.js", "table.js", "network.js", "blocks.js"));
        if (withEcharts) {
            scripts.add("/*\n" + read("echarts/NOTICE") + "*/\n" + read("echarts/echarts.min.js"));
            scripts.add(read("chart.js", "timeline.js", "plot.js"));
        }
        return scripts;
    }

    /** A content security policy that lets these scripts run and no other, and lets nothing be fetched. */
    static String policy(List<String> scripts) {
        return "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src 'unsafe-inline'; "
                + scripts.stream().map(Assets::digest).collect(Collectors.joining(" ", "script-src ", ""));
    }

    private static String digest(String script) {
        byte[] hash = Sha256.start().digest(script.getBytes(StandardCharsets.UTF_8));
        return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    }

    private static String read(String... names) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            try (InputStream in = Assets.class.getResourceAsStream(name)) {
                if (in == null) {
                    throw new IllegalStateException("the report bundle was built without " + name);
                }
                text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
                text.append('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        // A browser takes a script's digest after it has normalised the line ends.
        return text.toString().replace("\r\n", "\n");
    }
}
