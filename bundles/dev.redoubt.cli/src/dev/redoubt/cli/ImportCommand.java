package dev.redoubt.cli;

import dev.redoubt.driver.Importer;
import dev.redoubt.exchange.Imports;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Print a model of " + Imports.FORMATS + ", or of XMI.")
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The task graph or topology, or a model as .xmi.")
    private Path file = Path.of("");

    @Option(
            names = "--times",
            paramLabel = "FILE",
            description = "For a matrix of flows: the matrix of the tasks' times.")
    private @Nullable Path times;

    @Mixin
    private DeploymentOptions options = new DeploymentOptions();

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.out().print(Importer.text(file, Optional.ofNullable(times), options.deployment(), Optional.empty()));
        return ExitStatus.SUCCESS;
    }
}
