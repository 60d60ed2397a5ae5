package dev.redoubt.report;

import dev.redoubt.core.file.AtomicFiles;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.result.Table;
import dev.redoubt.report.internal.data.CsvNames;
import dev.redoubt.report.internal.data.TableCsv;
import dev.redoubt.report.internal.data.VerdictsXml;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder with a run in every format. */
public final class ReportFolder {
    private ReportFolder() {}

    /**
     * Creates the folder if need be, and writes {@code results.json}, {@code requirements.xml}, a CSV file for each
     * table and {@code report.html}. The page comes last, so that a failure to draw it loses no data. Other files in
     * the folder stay as they are.
     *
     * @return the files, in the order written
     */
    public static List<Path> write(Run run, Path folder) throws IOException {
        return write(run, folder, Runtime.getRuntime().availableProcessors());
    }

    /** The same on a given number of threads. */
    public static List<Path> write(Run run, Path folder, int threads) throws IOException {
        // Java 17 refuses to "create" a folder that exists as a symbolic link.
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Should this be interrupted, an earlier page must not stand beside newer data.
        if (Files.isRegularFile(folder.resolve("report.html"), LinkOption.NOFOLLOW_LINKS)) {
            Files.delete(folder.resolve("report.html"));
        }
        List<Path> written = new ArrayList<>();
        written.add(save(folder.resolve("results.json"), out -> JsonResults.write(run, out, threads)));
        written.add(save(folder.resolve("requirements.xml"), out -> out.write(VerdictsXml.of(run))));
        CsvNames names = new CsvNames();
        for (Result result : run.analyses()) {
            for (Table table : result.tables()) {
                written.add(save(
                        folder.resolve(names.next(result.name(), table.key())), out -> TableCsv.write(table, out)));
            }
        }
        written.add(save(folder.resolve("report.html"), out -> out.write(HtmlReport.render(run))));
        return List.copyOf(written);
    }

    private static Path save(Path file, AtomicFiles.Content<Writer> text) throws IOException {
        AtomicFiles.writeText(file, text);
        return file;
    }
}
