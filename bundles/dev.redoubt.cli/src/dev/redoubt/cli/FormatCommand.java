package dev.redoubt.cli;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.file.AtomicFiles;
import dev.redoubt.core.format.Printable;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.dsl.ModelFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "format",
        description = "Put the white space of models in order. A file with a syntax error is left alone.")
final class FormatCommand implements Callable<Integer> {
    @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
    private boolean checkOnly;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "The .rdt files.")
    private List<Path> files = List.of();

    private final Terminal terminal;

    FormatCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return files.stream().mapToInt(this::format).max().orElseThrow();
    }

    private int format(Path file) {
        try {
            ModelFile model = ModelFile.read(file);
            String formatted = model.formatted();
            if (formatted.equals(model.text().text())) {
                return ExitStatus.SUCCESS;
            }
            if (!checkOnly) {
                write(file, model.text().encode(formatted));
            }
            terminal.out().print(Printable.of(file + (checkOnly ? ": not formatted" : ": formatted")) + "\n");
            return checkOnly ? ExitStatus.NOT_MET : ExitStatus.SUCCESS;
        } catch (BadInputException e) {
            terminal.show(e.diagnostics());
            return ExitStatus.BAD_INPUT;
        }
    }

    private static void write(Path file, byte[] content) {
        try {
            // Replacing a file needs only its folder to be writable, but a read-only file is meant to stay as it is.
            if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            AtomicFiles.write(file, content);
        } catch (IOException e) {
            throw OptionErrors.unwritable(file, e);
        }
    }
}
