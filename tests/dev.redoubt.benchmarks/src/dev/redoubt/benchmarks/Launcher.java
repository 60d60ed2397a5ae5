package dev.redoubt.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs the command line as a user does: a whole process, through the launcher. */
public final class Launcher {
    private Launcher() {}

    /** Runs one command, which must succeed, and discards what it prints. */
    public static void run(String... arguments) throws IOException, InterruptedException {
        String launcher = Path.of(System.getProperty("redoubt.root"), "redoubt").toString();
        int status = new ProcessBuilder(Markdown.cells(launcher, List.of(arguments)))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException("redoubt " + String.join(" ", arguments) + " exited with " + status);
        }
    }
}
