package dev.redoubt.cli;

import dev.redoubt.dsl.Language;
import dev.redoubt.exchange.DeployedModel;
import dev.redoubt.exchange.Deployment;
import dev.redoubt.exchange.TaskGraphFiles;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Print a model that schedules a task graph: " + TaskGraphFiles.FORMATS + ".")
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The task graph.")
    private Path file = Path.of("");

    @Mixin
    private DeploymentOptions options = new DeploymentOptions();

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Deployment deployment = options.deployment();
        DeployedModel built = DeployedModel.of(TaskGraphFiles.read(file), deployment, file.toString());
        terminal.out().print(Language.serialize(built.model(), built.remarks()));
        return Exit.SUCCESS;
    }
}
