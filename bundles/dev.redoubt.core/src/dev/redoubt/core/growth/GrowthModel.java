package dev.redoubt.core.growth;

import dev.redoubt.core.diagnostic.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The models of how a program's failure rate changes while it is tested and corrected. */
public enum GrowthModel {
    JELINSKI_MORANDA,
    GOEL_OKUMOTO,
    MUSA_OKUMOTO,
    DELAYED_S_SHAPED,
    WEIBULL,
    POWER_LAW,
    NO_GROWTH,
    CONSTANT_REMOVAL,
    LINEAR_REMOVAL,
    EXPONENTIAL_REMOVAL;

    /** The model with a label, if there is one. */
    public static Optional<GrowthModel> named(String label) {
        return Stream.of(values()).filter(model -> model.label().equals(label)).findFirst();
    }

    /** What to tell someone who gave a name that no model has. */
    public static String unknown(String name) {
        List<String> labels = Stream.of(values()).map(GrowthModel::label).toList();

        return "unknown growth model '" + name + "'" + Spelling.suggestion(name, labels, "there are");
    }

    /** Its name in models, options and results, such as {@code goel-okumoto}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it is one of the three error-removal models, in which the failure rate follows the faults left. */
    public boolean isRemoval() {
        return this == CONSTANT_REMOVAL || this == LINEAR_REMOVAL || this == EXPONENTIAL_REMOVAL;
    }

    /** Whether it has a finite number of faults. */
    public boolean countsFaults() {
        return this != MUSA_OKUMOTO && this != POWER_LAW && this != NO_GROWTH;
    }
}
