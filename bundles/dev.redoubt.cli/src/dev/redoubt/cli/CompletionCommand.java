package dev.redoubt.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print a script with which bash and zsh complete commands and options.")
final class CompletionCommand implements Callable<Integer> {
    private final CommandLine root;

    CompletionCommand(CommandLine root) {
        this.root = root;
    }

    @Override
    public Integer call() {
        root.getOut().print(AutoComplete.bash(root.getCommandName(), root));
        return ExitStatus.SUCCESS;
    }
}
