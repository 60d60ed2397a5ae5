package dev.redoubt.exchange;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.exchange.internal.DotReader;
import dev.redoubt.exchange.internal.MatrixReader;
import dev.redoubt.exchange.internal.StgReader;
import dev.redoubt.exchange.internal.TgffReader;
import dev.redoubt.exchange.internal.WfFormatReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a task graph in whichever supported format a file has. */
public final class TaskGraphFiles {
    /** Recorded workflows hold much besides the graph, so they may be larger than models. */
    static final int MOST_MEBIBYTES = 128;

    private static final List<String> MATRIX_EXTENSIONS = List.of("csv", "tsv", "xlsx");
    /** The two halves of a graph, as implementations of HEFT name them. */
    private static final String FLOWS_FILE = "task_connectivity";

    private static final String TIMES_FILE = "task_exe_time";
    private static final Pattern DOT = Pattern.compile("(?im)^\\h*(strict\\s+)?digraph\\b");

    private TaskGraphFiles() {}

    /**
     * Reads a file.
     *
     * @throws BadInputException if it is not a task graph that can be read whole
     */
    public static TaskGraph read(Path file) {
        return isMatrix(file) ? readMatrices(file, Optional.empty()) : read(TextFile.read(file, MOST_MEBIBYTES));
    }

    /** Reads a file's text. Its extension decides the format, or else how it starts. */
    public static TaskGraph read(TextFile file) {
        String name = stem(file.name());
        String start = file.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        if (start.isEmpty()) {
            throw new BadInputException(Diagnostic.error(Place.of(file.name()), "the file is empty", "empty"));
        }
        return switch (format(file, start)) {
            case "json" -> new WfFormatReader(file).read(name);
            case "stg" -> new StgReader(file).read(name);
            case "tgff" -> new TgffReader(file).read(name);
            case "dot", "gv" -> new DotReader(file).read(name);
            case "csv", "tsv" -> MatrixReader.read(name, TableFile.of(file), Optional.empty());
            default ->
                throw new BadInputException(Diagnostic.error(
                        Place.of(file.name()),
                        "this is not a format that can be imported: " + Imports.FORMATS,
                        "unknown-format"));
        };
    }

    static boolean isMatrix(Path file) {
        return MATRIX_EXTENSIONS.contains(extension(file.toString()));
    }

    /** Whether a file's name says that it is a DOT graph, whose attributes could pass for GML. */
    static boolean isDot(TextFile file) {
        return List.of("dot", "gv").contains(extension(file.name()))
                || DOT.matcher(file.text()).find();
    }

    /** Reads a matrix, and the times from a second one that is given or that lies beside it under the usual name. */
    static TaskGraph readMatrices(Path file, Optional<Path> times) {
        Optional<Path> flows = times.isPresent() ? Optional.empty() : sibling(file, TIMES_FILE, FLOWS_FILE);
        Path first = flows.orElse(file);
        return MatrixReader.read(
                stem(first.toString()),
                table(first),
                times.or(() -> sibling(first, FLOWS_FILE, TIMES_FILE)).map(TaskGraphFiles::table));
    }

    private static TableFile table(Path file) {
        return TableFile.read(file, Optional.empty(), Optional.empty());
    }

    private static Optional<Path> sibling(Path file, String own, String other) {
        String name = String.valueOf(file.getFileName());
        return Optional.of(file.resolveSibling(name.replace(own, other)))
                .filter(path -> name.contains(own) && Files.isRegularFile(path));
    }

    private static String format(TextFile file, String start) {
        String extension = extension(file.name());
        if (List.of("json", "stg", "tgff", "dot", "gv", "csv", "tsv").contains(extension)) {
            return extension;
        }
        if (start.startsWith("{")) {
            return "json";
        }
        if (start.startsWith("@")) {
            return "tgff";
        }
        return start.matches("\\d+") ? "stg" : isDot(file) ? "dot" : "";
    }

    static String extension(String path) {
        return path.toLowerCase(Locale.ROOT).replaceFirst("(?s)^.*\\.", "");
    }

    static String stem(String path) {
        return path.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
