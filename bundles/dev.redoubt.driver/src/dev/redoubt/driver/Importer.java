package dev.redoubt.driver;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.Language;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.exchange.DeployedModel;
import dev.redoubt.exchange.Deployment;
import dev.redoubt.exchange.Imports;
import dev.redoubt.model.SchedulingMethod;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Limits;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes model text of a task graph, a topology or XMI. What it cannot use gets a {@link BadInputException}. */
public final class Importer {
    private Importer() {}

    /** Reads the options of an import. Those that are left out are null. */
    public static Deployment deployment(
            @Nullable Integer processors,
            Deployment.Network network,
            @Nullable String failureRate,
            @Nullable String gsfr,
            @Nullable String speed,
            @Nullable String bandwidth,
            @Nullable SchedulingMethod method) {
        int count = processors == null ? Deployment.defaults().processors() : processors;
        OptionErrors.requireRange("--processors", count, 1, Limits.PROCESSORS);
        return new Deployment(
                count,
                processors != null,
                network,
                quantity("--failure-rate", failureRate, true),
                quantity("--gsfr", gsfr, false),
                quantity("--speed", speed, false),
                quantity("--bandwidth", bandwidth, false),
                Optional.ofNullable(method));
    }

    /**
     * The model of a file.
     *
     * @param times the second file of a matrix
     * @param folder where the text will stand, if that is known: the paths of data files then start there
     */
    public static String text(Path file, Optional<Path> times, Deployment deployment, Optional<Path> folder) {
        if (!ModelFile.isXmi(file)) {
            DeployedModel built = Imports.model(file, times, deployment, file.toString());
            return Language.serialize(built.model(), built.remarks());
        }
        if (times.isPresent() || !deployment.equals(Deployment.defaults())) {
            throw OptionErrors.of(
                    file.toString(), "XMI is a whole model, and takes no options", Code.CONFLICTING_OPTIONS);
        }
        ModelFile xmi = ModelFile.read(file);
        return folder.flatMap(home -> xmi.check(Map.of()).elaboration().map(model -> xmi.toText(model, home)))
                .orElseGet(xmi::toText);
    }

    private static Optional<Quantity> quantity(String option, @Nullable String text, boolean mayBeZero) {
        Optional<Quantity> quantity = Optional.ofNullable(text).map(given -> Language.quantity(given, option));
        if (quantity.isPresent()
                && (quantity.get().value() < 0 || (quantity.get().value() == 0 && !mayBeZero))) {
            throw OptionErrors.of(
                    option, mayBeZero ? "this cannot be negative" : "this must be more than 0", Code.OUT_OF_RANGE);
        }
        return quantity;
    }
}
