package dev.redoubt.fitting.growth;

import dev.redoubt.fitting.search.UnivariateMaximum;
import java.util.Optional;

/** What one estimator made of one model. */
sealed interface Optimum {
    /** The best curve, and the y and the height of its profile's peak. */
    record Found(GrowthCurve curve, UnivariateMaximum peak) implements Optimum {}

    /** The best is a limit that the model never reaches, though curves near it may be plausible. */
    record Limit(String reason, UnivariateMaximum peak) implements Optimum {}

    /** The data say nothing that the model can use. */
    record None(String reason) implements Optimum {}

    default Optional<GrowthCurve> best() {
        return this instanceof Found found ? Optional.of(found.curve()) : Optional.empty();
    }

    default Optional<UnivariateMaximum> top() {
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
