package dev.redoubt.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process that has run.
 *
 * @param kilobytes the peak of resident memory of it or its largest child, as Linux reports it; 0 elsewhere
 */
public record Timed(double seconds, long kilobytes, String output) {
    /** Runs the command line as a user does, through the launcher. It must succeed. */
    public static Timed redoubt(String... arguments) throws IOException, InterruptedException {
        return of(Markdown.cells(
                Path.of(System.getProperty("redoubt.root"), "redoubt").toString(), List.of(arguments)));
    }

    public static Timed of(List<String> command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("benchmark", ".txt");
        Path messages = Files.createTempFile("benchmark", ".log");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectOutput(output.toFile())
                    .redirectError(messages.toFile())
                    .start();
            long peak = 0;
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                peak = Stream.concat(Stream.of(process.toHandle()), process.children())
                        .mapToLong(Timed::peak)
                        .reduce(peak, Math::max);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IllegalStateException(command + " exited with " + process.exitValue() + ":\n"
                        + Files.readString(output) + Files.readString(messages));
            }
            return new Timed(seconds, peak, Files.readString(output));
        } finally {
            Files.delete(output);
            Files.delete(messages);
        }
    }

    public String memory() {
        return kilobytes == 0 ? "" : Markdown.format("%.2f GB", kilobytes * 1024 / 1e9);
    }

    private static long peak(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            // It has ended, or this is not Linux.
            return 0;
        }
    }
}
