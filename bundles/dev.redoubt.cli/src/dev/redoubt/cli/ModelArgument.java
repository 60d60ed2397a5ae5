package dev.redoubt.cli;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.driver.Settings;
import dev.redoubt.driver.ValidModel;
import dev.redoubt.dsl.ModelFile;
import java.util.List;

/** The model of a command that takes {@code --set}. */
final class ModelArgument {
    private ModelArgument() {}

    /** Checks a model as it is and with the options, and shows its warnings. */
    static ValidModel check(ModelFile source, List<String> options, Terminal terminal) {
        ValidModel written = ValidModel.of(source);
        Settings settings = written.settings(options);
        try {
            ValidModel set = written.with(settings);
            terminal.show(set.warnings());
            return set;
        } catch (BadInputException e) {
            terminal.say("With --set " + String.join(" --set ", options) + ":");
            throw e;
        }
    }
}
