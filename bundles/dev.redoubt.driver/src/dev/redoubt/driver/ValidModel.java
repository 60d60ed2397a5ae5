package dev.redoubt.driver;

import dev.redoubt.analysis.RunOptions;
import dev.redoubt.analysis.Runner;
import dev.redoubt.analysis.spi.SystemCharts;
import dev.redoubt.core.Progress;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.exchange.Export;
import dev.redoubt.exchange.ExportFormat;
import dev.redoubt.exchange.Exporter;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.study.Factor;
import dev.redoubt.report.SvgImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A model without errors, ready to run or to export.
 *
 * @param model with the single values of its settings in place
 * @param sweep what its settings leave to be swept
 */
public record ValidModel(ModelFile source, Elaboration model, List<Factor> sweep, List<Diagnostic> warnings) {
    /**
     * A model as it is written.
     *
     * @throws BadInputException if it has an error
     */
    public static ValidModel of(ModelFile source) {
        return checked(source, new Settings(Map.of(), List.of()));
    }

    /**
     * Reads options of the form {@code PARAM=VALUES}.
     *
     * @throws BadInputException if one is malformed, or does not suit its parameter
     */
    public Settings settings(List<String> options) {
        return Settings.parse(options, model.parameters());
    }

    /**
     * The written model with other values.
     *
     * @throws BadInputException if it has an error with those
     */
    public ValidModel with(Settings settings) {
        return settings.values().isEmpty()
                ? new ValidModel(source, model, settings.sweep(), warnings)
                : checked(source, settings);
    }

    /** Both steps in one. */
    public ValidModel with(List<String> options) {
        return with(settings(options));
    }

    /**
     * Prepares a run, with arguments as in {@link RunOptions}.
     *
     * @throws BadInputException if there is nothing to run, or the runner refuses
     */
    public Runner runner(List<String> only, long seed, int threads, Optional<Path> journals, List<Path> plugins) {
        if (model.analyses().isEmpty() && model.requirements().isEmpty()) {
            throw OptionErrors.of(
                    file(), "there is nothing to run: the model has no analysis, such as a 'schedule'", Code.EMPTY);
        }
        return new Runner(model, source, new RunOptions(only, seed, threads, sweep, journals, plugins));
    }

    /** What the user should know of a run beside its results, as sentences. */
    public List<String> remarks(Runner runner, Run run) {
        List<String> remarks = new ArrayList<>();
        if (runner.resumedPoints() > 0) {
            remarks.add("Points taken from an earlier run that did not end: " + runner.resumedPoints() + ".");
        }
        int skipped = run.notRun().size();
        if (skipped > 0) {
            remarks.add(skipped + " of the requirements " + (skipped == 1 ? "was" : "were")
                    + " not judged: their analyses did not run.");
        }
        return remarks;
    }

    /** Throws {@link BadInputException} if there is something to sweep, as there must not be for an export. */
    public static void requireNoSweep(List<Factor> sweep) {
        if (!sweep.isEmpty()) {
            throw OptionErrors.of("--set", "an export takes one value for each parameter", Code.CONFLICTING_OPTIONS);
        }
    }

    /**
     * Makes an export, and runs the analyses that it needs.
     *
     * @param folder where the documents will be written; without one, they are made for printing
     * @param faults receives the cause of each failure of an analysis, for a log
     * @throws BadInputException if the format can take nothing of what is asked for
     * @throws Exporter.UnfinishedException if an analysis was stopped or failed
     */
    public Export export(
            ExportFormat format,
            Optional<String> only,
            long seed,
            Optional<Path> folder,
            Progress progress,
            Consumer<Throwable> faults) {
        requireNoSweep(sweep);
        Function<String, Exporter.Outcome> run = name -> {
            Runner runner = runner(List.of(name), seed, RunOptions.defaults().threads(), Optional.empty(), List.of());
            List<Result> results = runner.run(progress, faults).analyses();
            if (!progress.isCancelled()) {
                runner.dropJournals();
            }
            return new Exporter.Outcome(results, runner.outputs());
        };
        Path home = folder.orElseGet(() -> Path.of(file()).toAbsolutePath().resolveSibling("."));
        Exporter.Services services =
                new Exporter.Services(run, SystemCharts::of, SvgImage::render, () -> source.toXmi(model, home));
        return new Exporter(model, file(), services).export(format, only, folder.isPresent());
    }

    private String file() {
        return source.text().name();
    }

    private static ValidModel checked(ModelFile source, Settings settings) {
        ModelFile.Checked checked = source.check(settings.values());
        Elaboration model = checked.elaboration().orElseThrow(() -> new BadInputException(checked.diagnostics()));
        return new ValidModel(source, model, settings.sweep(), checked.diagnostics());
    }
}
