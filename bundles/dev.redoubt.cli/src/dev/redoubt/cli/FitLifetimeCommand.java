package dev.redoubt.cli;

import dev.redoubt.core.text.TableFile;
import dev.redoubt.fitting.Lifetimes;
import dev.redoubt.fitting.Reading;
import dev.redoubt.fitting.Reading.Role;
import dev.redoubt.model.semantics.Code;
import dev.redoubt.report.TerminalSummary;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lifetime", description = "Fit distributions to lifetimes, with censoring and counts.")
final class FitLifetimeCommand implements Callable<Integer> {
    @Mixin
    private DataOptions options = new DataOptions();

    @Option(
            names = "--count",
            paramLabel = "COLUMN",
            description = "The heading of each row's number of units, or none.")
    private @Nullable String count;

    @Option(
            names = "--start",
            paramLabel = "COLUMN",
            description = "Instead of --time: the heading of when lives began.")
    private @Nullable String start;

    @Option(names = "--end", paramLabel = "COLUMN", description = "The heading of when they ended or were last seen.")
    private @Nullable String end;

    private final Terminal terminal;

    FitLifetimeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Reading reading = options.reading(Map.of(
                Role.COUNT,
                Optional.ofNullable(count),
                Role.START,
                Optional.ofNullable(start),
                Role.END,
                Optional.ofNullable(end)));
        if (reading.columns().containsKey(Role.TIME) && (start != null || end != null)) {
            throw Refusals.of("--time", "give either this, or --start and --end", Code.CONFLICTING_OPTIONS);
        }
        TableFile file = options.file();
        return options.deliver(terminal, file, Lifetimes.fit(file, reading), TerminalSummary::render);
    }
}
