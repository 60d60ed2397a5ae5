package dev.redoubt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs each command once, so that the launcher's class data archive holds the classes of all of them. */
public final class Warmup {
    private Warmup() {}

    /** Takes the path of a model to run. */
    public static void main(String[] arguments) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(nowhere, nowhere, false, () -> false);
        Path folder = Files.createTempDirectory("redoubt-warmup");
        Cli.execute(terminal, "run", arguments[0], "--out", folder.toString());
        Cli.execute(
                terminal,
                "run",
                arguments[0],
                "--only",
                "plan",
                "--set",
                "busRate=0.1/h..0.7/h:4",
                "--out",
                folder.toString());
        Cli.execute(terminal, "format", "--check", arguments[0]);
        Path failures = Path.of(arguments[0]).resolveSibling("test-failures.csv");
        Cli.execute(terminal, "fit", "growth", failures.toString());
        Cli.execute(terminal, "generate", "--gsfr", "1e-9");
        Cli.execute(
                terminal, "check", arguments[0], folder.resolve("results.json").toString());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
