package dev.redoubt.driver;

import dev.redoubt.analysis.RunOptions;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.result.Run;
import dev.redoubt.exchange.Export;
import dev.redoubt.report.ReportFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder that the user has named. Each method throws {@link BadInputException} if it cannot be written. */
public record OutputFolder(Path path) {
    /** Makes it if need be, to fail before a long run instead of after it. */
    public void probe() {
        try {
            Path existing = Files.isDirectory(path) ? path : Files.createDirectories(path);
            Files.delete(Files.createTempFile(existing, ".redoubt-", ".tmp"));
        } catch (IOException e) {
            throw OptionErrors.unwritable(path, e);
        }
    }

    /** Writes a run in every format, and returns the page of its report. */
    public Path write(Run run) {
        return write(run, RunOptions.defaults().threads());
    }

    /** The same on a given number of threads. */
    public Path write(Run run, int threads) {
        try {
            ReportFolder.write(run, path, threads);
            return path.resolve("report.html");
        } catch (IOException e) {
            throw OptionErrors.unwritable(path, e);
        }
    }

    /** Writes the documents of an export, and returns their files. */
    public List<Path> write(Export export) {
        try {
            return export.writeTo(path);
        } catch (IOException e) {
            throw OptionErrors.unwritable(path, e);
        }
    }
}
