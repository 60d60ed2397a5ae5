package dev.redoubt.cli;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.format.Printable;
import dev.redoubt.dsl.ModelFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validate models without running them.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "The .rdt files.")
    private List<Path> files = List.of();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return files.stream().mapToInt(this::check).max().orElseThrow();
    }

    private int check(Path file) {
        try {
            ModelFile.Checked checked = ModelFile.read(file).check(Map.of());
            terminal.show(checked.diagnostics());
            if (checked.elaboration().isEmpty()) {
                return ExitStatus.BAD_INPUT;
            }
            terminal.out().print(Printable.of(file + ": valid") + "\n");
            terminal.out().flush();
            return ExitStatus.SUCCESS;
        } catch (BadInputException e) {
            terminal.show(e.diagnostics());
            return ExitStatus.BAD_INPUT;
        }
    }
}
