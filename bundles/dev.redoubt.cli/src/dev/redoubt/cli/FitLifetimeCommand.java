package dev.redoubt.cli;

import dev.redoubt.core.result.Result;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.ReadOptions.Role;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.fitting.Lifetimes;
import dev.redoubt.model.check.Code;
import dev.redoubt.report.TerminalSummary;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lifetime",
        description = "Fit distributions to lifetimes, with censoring and counts, or to the uptimes in a log.")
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

    @Option(
            names = "--lower",
            paramLabel = "COLUMN",
            description = "Instead of --time: the heading of the last age at which units worked.")
    private @Nullable String lower;

    @Option(
            names = "--upper",
            paramLabel = "COLUMN",
            description = "The heading of the age at which they were found failed.")
    private @Nullable String upper;

    @Option(
            names = "--node",
            paramLabel = "COLUMN",
            description = "The file is a log of events, and this heads its nodes; or none.")
    private @Nullable String node;

    private final Terminal terminal;

    FitLifetimeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ReadOptions reading = options.column(Role.COUNT, count)
                .column(Role.START, start)
                .column(Role.END, end)
                .column(Role.LOWER, lower)
                .column(Role.UPPER, upper)
                .column(Role.NODE, node)
                .reading();
        boolean log = reading.chooses(Role.NODE);
        if (log && Stream.of(Role.COUNT, Role.START, Role.LOWER, Role.UPPER).anyMatch(reading::chooses)) {
            throw OptionErrors.of(
                    "--node", "the other columns of a log are --time, --end and --status", Code.CONFLICTING_OPTIONS);
        }
        boolean span = !log && (reading.chooses(Role.START) || reading.chooses(Role.END));
        boolean bounds = reading.chooses(Role.LOWER) || reading.chooses(Role.UPPER);
        if (reading.chooses(Role.TIME) ? span || bounds : span && bounds) {
            throw OptionErrors.of(
                    span ? "--start" : "--lower",
                    "give one of --time, --start with --end, or --lower with --upper",
                    Code.CONFLICTING_OPTIONS);
        }
        TableFile file = options.file();
        Result result =
                ProgressLine.during(terminal, progress -> Lifetimes.fit(file, reading, options.unit(), progress));
        return options.deliver(terminal, file, result, TerminalSummary::render);
    }
}
