package dev.redoubt.cli;

import dev.redoubt.driver.OptionErrors;
import dev.redoubt.model.check.Code;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The launcher starts the workbench itself. This gives it a place in the help, and an answer where there is none. */
@Command(name = "ide", description = "Start the workbench. '-data FOLDER' chooses another workspace than ~/Redoubt.")
final class IdeCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw OptionErrors.of(
                "ide",
                "this program has no workbench in it; use './redoubt ide' in the sources, or a product's redoubt-ide",
                Code.UNKNOWN_NAME);
    }
}
