package dev.redoubt.cli;

import dev.redoubt.analysis.RunOptions;
import dev.redoubt.analysis.Runner;
import dev.redoubt.analysis.cluster.Workers;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.driver.OutputFolder;
import dev.redoubt.driver.ValidModel;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.dsl.Snapshot;
import dev.redoubt.model.check.Code;
import dev.redoubt.report.JsonResults;
import dev.redoubt.report.TerminalSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a model's analyses and judge its requirements.")
final class RunCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;

    @Parameters(paramLabel = "MODEL", description = "The .rdt file.")
    private Path file = Path.of("");

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description = "Run this analysis alone, or one point of it: 'curve[3]'. May be repeated.")
    private List<String> only = List.of();

    @Option(
            names = "--set",
            paramLabel = "PARAM=VALUE",
            description = {
                "Give a parameter another value, or sweep it over 1,2,5 or 3..7 or 0..1:11 or 1e-6..1e-3:4:log.",
                "May be repeated."
            })
    private List<String> settings = List.of();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of random numbers (default: 1).")
    private long seed = RunOptions.defaults().seed();

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use (default: one per core).")
    private int threads = RunOptions.defaults().threads();

    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "Load and run your own subjects for campaigns from a jar or a folder. May be repeated.")
    private List<Path> plugins = List.of();

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run points and replications on an Apache Spark cluster, such as spark://HOST:7077.")
    private @Nullable String master;

    @Option(names = "--json", description = "Print the results as JSON instead of a summary.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write report.html, results.json, requirements.xml and CSV tables here.")
    private @Nullable Path folder;

    private final Terminal terminal;
    private final Consumer<Throwable> faults;

    RunCommand(Terminal terminal, Consumer<Throwable> faults) {
        this.terminal = terminal;
        this.faults = faults;
    }

    @Override
    public Integer call() throws IOException {
        OptionErrors.requireRange("--threads", threads, 1, MOST_THREADS);
        if (master != null && !plugins.isEmpty()) {
            throw OptionErrors.of(
                    "--plugin", "plug-ins do not run on a cluster; leave out --spark", Code.CONFLICTING_OPTIONS);
        }
        ModelFile source = ModelFile.read(file);
        Snapshot files = master == null ? null : new Snapshot(source);
        ValidModel model = ModelArgument.check(source, settings, terminal);
        Runner runner = model.runner(only, seed, threads, Optional.ofNullable(folder), plugins);
        if (folder != null) {
            new OutputFolder(folder).probe();
        }
        ProgressLine progress = new ProgressLine(terminal);
        if (master == null || files == null) {
            return present(runner.run(progress, faults), runner, model, progress);
        }
        // The results come before leaving the cluster, for which Ctrl-C may leave no time.
        try (Workers workers = new WorkerSetup(files, settings, only, seed).sendTo(master)) {
            return present(runner.run(workers, progress, faults), runner, model, progress);
        }
    }

    private int present(Run run, Runner runner, ValidModel model, ProgressLine progress) throws IOException {
        progress.erase();

        if (json) {
            JsonResults.write(run, terminal.out(), threads);
        } else {
            terminal.out().print(TerminalSummary.render(run));
        }
        terminal.out().flush();
        if (json) {
            run.analyses().stream()
                    .filter(result -> result.status() != Result.Status.FINISHED)
                    .forEach(result ->
                            terminal.say(result.name() + ": " + result.notes().get(0)));
        }
        model.remarks(runner, run).forEach(terminal::say);
        if (folder != null) {
            // Laying charts out takes longer than Ctrl-C may.
            write(terminal, progress.isCancelled() ? run.withoutCharts() : run, folder, threads);
        }
        if (!progress.isCancelled()) {
            runner.dropJournals();
        }
        return status(run);
    }

    static void write(Terminal terminal, Run run, Path out, int threads) {
        terminal.say("Report: " + new OutputFolder(out).write(run, threads));
    }

    private static int status(Run run) {
        List<Result.Status> outcomes =
                run.analyses().stream().map(Result::status).toList();
        if (outcomes.contains(Result.Status.INVALID)) {
            return ExitStatus.BAD_INPUT;
        }
        if (outcomes.contains(Result.Status.CANCELLED) || outcomes.contains(Result.Status.FAILED)) {
            return ExitStatus.UNFINISHED;
        }
        boolean met = run.requirements().stream().allMatch(judgement -> judgement.verdict() == Judgement.Verdict.MET);
        return met && !outcomes.contains(Result.Status.UNREACHABLE) ? ExitStatus.SUCCESS : ExitStatus.NOT_MET;
    }
}
