package dev.redoubt.benchmarks.stabilization;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.benchmarks.Timed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Exact analysis as whole processes, and beside PRISM if the variable {@code PRISM} names that program. */
public final class ExactSpeed {
    private static final int HERMAN = 17;
    private static final double HERMAN_STEPS = 720.0 / 17;

    private ExactSpeed() {}

    public static void run() throws IOException, InterruptedException {
        Markdown.table("Dijkstra's ring with faults", List.of("n, k", "States", "Seconds", "Peak memory", "A(0)"));
        for (int n = 5; n <= 8; n++) {
            Timed run = redoubt("token-ring", "n=" + n, "k=" + (n + 1));
            Markdown.row(List.of(
                    n + ", " + (n + 1),
                    Markdown.format("%,.0f", metric(run, "states")),
                    Markdown.format("%.1f", run.seconds()),
                    run.memory(),
                    Markdown.format("%.10f", metric(run, "availability"))));
        }
    }

    public static void besidePrism() throws IOException, InterruptedException {
        Markdown.table("Herman's ring of 17", List.of("Tool", "Seconds", "Peak memory", "Worst steps", "Error"));
        Timed own = redoubt("herman", "n=" + HERMAN);
        row("Redoubt", own, metric(own, "worstStepsToLegal"));
        String prism = System.getenv("PRISM");
        if (prism == null) {
            System.out.println("\nSet the variable PRISM to the program `prism` to time it too.");
            return;
        }
        Path model = Files.writeString(Files.createTempFile("herman", ".pm"), herman());
        try {
            for (String engine : List.of("sparse", "hybrid")) {
                Timed run = Timed.of(
                        List.of(prism, model.toString(), "-pf", "filter(max, R=? [ F \"legal\" ])", "-" + engine));
                Matcher result = Pattern.compile("Result: ([0-9.]+)").matcher(run.output());
                if (!result.find()) {
                    throw new IllegalStateException("PRISM gave no result:\n" + run.output());
                }
                row("PRISM, " + engine + " engine", run, Double.parseDouble(result.group(1)));
            }
        } finally {
            Files.delete(model);
        }
    }

    private static void row(String tool, Timed run, double steps) {
        Markdown.row(List.of(
                tool,
                Markdown.format("%.1f", run.seconds()),
                run.memory(),
                Markdown.format("%.10f", steps),
                Markdown.format("%.0e", Math.abs(steps - HERMAN_STEPS))));
    }

    /** The example in PRISM's language. */
    private static String herman() {
        StringBuilder text = new StringBuilder("dtmc\n");
        for (int i = 0; i < HERMAN; i++) {
            text.append("""
                    module node%1$d
                      x%1$d : [0..1];
                      [round] x%1$d = x%2$d -> 0.5 : (x%1$d' = 0) + 0.5 : (x%1$d' = 1);
                      [round] x%1$d != x%2$d -> (x%1$d' = x%2$d);
                    endmodule
                    """.formatted(i, left(i)));
        }
        String tokens = IntStream.range(0, HERMAN)
                .mapToObj(i -> "(x" + i + " = x" + left(i) + " ? 1 : 0)")
                .collect(Collectors.joining(" + "));
        return text + "init true endinit\nrewards true : 1; endrewards\nlabel \"legal\" = " + tokens + " = 1;\n";
    }

    private static int left(int process) {
        return (process + HERMAN - 1) % HERMAN;
    }

    private static Timed redoubt(String example, String... settings) throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("redoubt.root"));
        List<String> command = new ArrayList<>(
                List.of("run", root.resolve("examples/" + example + ".rdt").toString(), "--only", "exact", "--json"));

        for (String setting : settings) {
            command.addAll(List.of("--set", setting));
        }
        return Timed.redoubt(command.toArray(String[]::new));
    }

    private static double metric(Timed run, String key) {
        JsonObject results = JsonParser.parseString(run.output()).getAsJsonObject();
        JsonObject analysis = results.getAsJsonArray("analyses").get(0).getAsJsonObject();
        return analysis.getAsJsonObject("metrics")
                .getAsJsonObject(key)
                .get("value")
                .getAsDouble();
    }
}
