package dev.redoubt.driver;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.FileErrors;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.model.check.Code;
import java.io.IOException;
import java.nio.file.Path;

/** Bad input that is not in a file. The option or path at fault stands where the file's name would. */
public final class OptionErrors {
    private OptionErrors() {}

    public static BadInputException of(String option, String message, Code code) {
        return new BadInputException(Diagnostic.error(Place.of(option), message, code.id()));
    }

    public static BadInputException unwritable(Path path, IOException cause) {
        return new BadInputException(Diagnostic.error(
                Place.of(path.toString()), "cannot write here: " + FileErrors.describe(cause), "unwritable"));
    }

    public static void requireRange(String option, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            String range = Numbers.exact(least) + " to " + Numbers.exact(most);
            throw of(
                    option,
                    "expected a value from " + range + ", but this is " + Numbers.exact(value),
                    Code.OUT_OF_RANGE);
        }
    }
}
