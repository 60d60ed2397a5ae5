package dev.redoubt.cli;

import dev.redoubt.core.text.TableFile;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.dsl.Language;
import dev.redoubt.fitting.Reading;
import dev.redoubt.fitting.SharedRisks;
import dev.redoubt.model.semantics.Code;
import java.util.Map;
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

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of the log's times, such as s, h or d.")
    private @Nullable String unit;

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
        Optional<Unit> timeUnit = Optional.ofNullable(unit).map(FitRisksCommand::unit);
        Optional<Quantity> within = Optional.ofNullable(window).map(FitRisksCommand::window);
        TableFile file = options.file();
        Reading reading = options.reading(Map.of(Reading.Role.NODE, Optional.ofNullable(node)));
        SharedRisks risks = SharedRisks.find(file, reading, timeUnit, within);
        return options.deliver(terminal, file, risks.result(), unused -> risks.model(options.name()));
    }

    private static Unit unit(String symbol) {
        return Units.parse(symbol)
                .filter(found -> found.dimension().equals(Dimension.TIME))
                .orElseThrow(
                        () -> Refusals.of("--unit", "expected ns, us, ms, s, min, h, d or y", Code.WRONG_DIMENSION));
    }

    private static Quantity window(String text) {
        Quantity window = Language.quantity(text, "--window");
        if (!window.dimension().isNone() && !window.dimension().equals(Dimension.TIME)) {
            throw Refusals.of(
                    "--window",
                    "expected a time, but this is " + window.dimension().description(),
                    Code.WRONG_DIMENSION);
        }
        Refusals.requireRange("--window", window.value(), 0, 1e20);
        return window;
    }
}
