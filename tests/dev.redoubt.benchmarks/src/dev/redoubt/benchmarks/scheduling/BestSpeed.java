package dev.redoubt.benchmarks.scheduling;

import static dev.redoubt.benchmarks.Markdown.format;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.benchmarks.Timed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The time and memory of whole runs of the command line, on generated models with an objective of 1e-9. */
public final class BestSpeed {

    private BestSpeed() {}

    public static void run() throws IOException, InterruptedException {
        Markdown.table(
                "Speed of best",
                List.of("Tasks", "Processors", "`check`", "`run --json`", "Peak memory", "Length", "Bound"));
        row(100, 10);
        row(5000, 32);
        row(1000, 256);
    }

    static void row(int tasks, int processors) throws IOException, InterruptedException {
        Path model = Files.createTempFile("best", ".rdt");

        try {
            Files.writeString(
                    model,
                    Timed.redoubt("generate", "--tasks", "" + tasks, "--processors", "" + processors, "--gsfr", "1e-9")
                            .output());
            Timed check = Timed.redoubt("check", model.toString());
            Timed run = Timed.redoubt("run", model.toString(), "--json");
            JsonObject metrics = JsonParser.parseString(run.output())
                    .getAsJsonObject()
                    .getAsJsonArray("analyses")
                    .get(0)
                    .getAsJsonObject()
                    .getAsJsonObject("metrics");
            Markdown.row(List.of(
                    "" + tasks,
                    "" + processors,
                    format("%.1f s", check.seconds()),
                    format("%.1f s", run.seconds()),
                    run.memory(),
                    format(
                            "%.0f",
                            metrics.getAsJsonObject("length").get("value").getAsDouble()),
                    format(
                            "%.0f",
                            metrics.getAsJsonObject("lowerBound").get("value").getAsDouble())));
        } finally {
            Files.delete(model);
        }
    }
}
