package dev.redoubt.fitting.growth;

import dev.redoubt.fitting.search.Peak;
import java.util.Optional;

/** What one estimator made of one model. */
sealed interface Optimum {
    /** The best curve, and the y and the height of its landscape's peak. */
    record Found(Curve curve, Peak peak) implements Optimum {}

    /** The best is a limit that the model never reaches, though curves near it may be plausible. */
    record Limit(String reason, Peak peak) implements Optimum {}

    /** The data say nothing that the model can use. */
    record None(String reason) implements Optimum {}

    default Optional<Curve> best() {
        return this instanceof Found found ? Optional.of(found.curve()) : Optional.empty();
    }

    default Optional<Peak> top() {
        if (this instanceof Found found) {
            return Optional.of(found.peak());
        }
        return this instanceof Limit limit ? Optional.of(limit.peak()) : Optional.empty();
    }

    /** Why there is no curve. */
    default Optional<String> obstacle() {
        if (this instanceof None none) {
            return Optional.of(none.reason());
        }
        return this instanceof Limit limit ? Optional.of(limit.reason()) : Optional.empty();
    }
}
