package dev.redoubt.exchange;

import dev.redoubt.core.text.BadInputException;
import dev.redoubt.core.text.Diagnostic;
import dev.redoubt.core.text.Place;
import dev.redoubt.core.text.TextFile;
import dev.redoubt.exchange.internal.StgReader;
import dev.redoubt.exchange.internal.WfFormatReader;
import java.nio.file.Path;
import java.util.Locale;

/** Reads a task graph in whichever supported format a file has. */
public final class TaskGraphFiles {
    /** Recorded workflows hold much besides the graph, so they may be larger than models. */
    static final int MOST_MEBIBYTES = 128;

    private TaskGraphFiles() {}

    /**
     * Reads a file.
     *
     * @throws BadInputException if it is not a task graph that can be read whole
     */
    public static Workload read(Path file) {
        return read(TextFile.read(file, MOST_MEBIBYTES));
    }

    /** Reads a file's text. Its extension decides the format, or else its first character. */
    public static Workload read(TextFile file) {
        String fileName = file.name().replaceFirst("^.*[/\\\\]", "");
        String extension = fileName.toLowerCase(Locale.ROOT).replaceFirst("^.*\\.", "");
        String name = fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
        String start = file.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        if (start.isEmpty()) {
            throw new BadInputException(Diagnostic.error(Place.of(file.name()), "the file is empty", "empty"));
        }
        if (extension.equals("json") || (!extension.equals("stg") && start.startsWith("{"))) {
            return new WfFormatReader(file).read(name);
        }
        if (extension.equals("stg") || start.matches("\\d+")) {
            return new StgReader(file).read(name);
        }
        throw new BadInputException(Diagnostic.error(
                Place.of(file.name()),
                "this is not a format that can be imported: " + Imports.FORMATS,
                "unknown-format"));
    }
}
