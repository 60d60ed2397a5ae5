package dev.redoubt.cli;

import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.fitting.SharedRisks;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "risks",
        description = "Print a model of the nodes that fail together in a log, which may also be JSON.")
final class FitRisksCommand implements Callable<Integer> {
    @Mixin
    private DataOptions options = new DataOptions();

    @Option(names = "--node", paramLabel = "COLUMN", description = "The heading of the nodes' names.")
    private @Nullable String node;

    @Option(names = "--end", paramLabel = "COLUMN", description = "The heading of when outages ended, or none.")
    private @Nullable String end;

    @Option(
            names = "--tick",
            paramLabel = "TIME",
            description = "How coarse the log's clock is (default: what its times show).")
    private @Nullable String tick;

    @Option(
            names = "--window",
            paramLabel = "TIME",
            description = "Failures this close are one incident (default: 1/100 of the mean time between failures).")
    private @Nullable String window;

    private final Terminal terminal;

    FitRisksCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<Quantity> within = DataOptions.duration(window, "--window");
        Optional<Quantity> step = DataOptions.duration(tick, "--tick");
        TableFile file = options.file();
        ReadOptions reading = options.column(ReadOptions.Role.NODE, node)
                .column(ReadOptions.Role.END, end)
                .reading();
        SharedRisks risks = ProgressLine.during(
                terminal, progress -> SharedRisks.find(file, reading, options.unit(), within, step, progress));
        return options.deliver(terminal, file, risks.result(), unused -> risks.model(options.name()));
    }
}
