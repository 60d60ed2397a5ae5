package dev.redoubt.cli;

import dev.redoubt.analysis.RunOptions;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.driver.OutputFolder;
import dev.redoubt.driver.ValidModel;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.exchange.Export;
import dev.redoubt.exchange.ExportFormat;
import dev.redoubt.exchange.Exporter;
import dev.redoubt.model.check.Code;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Print a model, or a part of it, in another tool's format.")
final class ExportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = "The .rdt or .xmi file.")
    private Path file = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            required = true,
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String word = "";

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description = "Export just this analysis, application, platform or program.")
    private @Nullable String only;

    @Option(
            names = "--set",
            paramLabel = "PARAM=VALUE",
            description = "Give a parameter another value. May be repeated.")
    private List<String> settings = List.of();

    @Option(names = "--seed", paramLabel = "N", description = "For the analyses that have to run (default: 1).")
    private long seed = RunOptions.defaults().seed();

    @Option(names = "--out", paramLabel = "DIR", description = "Write files here instead of printing.")
    private @Nullable Path folder;

    private final Terminal terminal;
    private final Consumer<Throwable> faults;

    /** The words for formats, for help and for the shell's completion. */
    static final class Formats implements Iterable<String> {
        static final List<String> WORDS =
                Arrays.stream(ExportFormat.values()).map(ExportFormat::word).toList();

        @Override
        public Iterator<String> iterator() {
            return WORDS.iterator();
        }
    }

    ExportCommand(Terminal terminal, Consumer<Throwable> faults) {
        this.terminal = terminal;
        this.faults = faults;
    }

    @Override
    public Integer call() {
        ExportFormat format = ExportFormat.named(word)
                .orElseThrow(() -> OptionErrors.of(
                        "--to " + word, "expected one of " + String.join(", ", Formats.WORDS), Code.UNKNOWN_NAME));
        ValidModel model = ModelArgument.check(ModelFile.read(file), settings, terminal);

        Export export;
        try {
            export = ProgressLine.during(
                    terminal,
                    progress -> model.export(
                            format, Optional.ofNullable(only), seed, Optional.ofNullable(folder), progress, faults));
        } catch (Exporter.UnfinishedException e) {
            terminal.say(String.valueOf(e.getMessage()));
            return ExitStatus.UNFINISHED;
        }
        if (folder == null) {
            terminal.out().print(export.documents().get(0).text());
            terminal.out().flush();
        } else {
            new OutputFolder(folder).write(export).forEach(written -> terminal.say("Wrote " + written));
        }
        export.notes().forEach(terminal::say);
        return ExitStatus.SUCCESS;
    }
}
