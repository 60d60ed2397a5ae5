package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.result.Metric;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What maximum likelihood made of one family. */
public sealed interface Fit {
    String model();

    /**
     * The member of the family under which the sample is most likely.
     *
     * @param mean infinite if the distribution has none
     */
    record Found(
            String model, List<Parameter> parameters, double logLikelihood, double mean, DoubleUnaryOperator survival)
            implements Fit {
        public double aic() {
            return 2 * parameters.size() - 2 * logLikelihood;
        }
    }

    /** No estimate, and why. */
    record None(String model, String reason) implements Fit {}

    /** An estimate, with a 95% interval where the usual asymptotics hold. */
    record Parameter(String name, double value, Optional<Metric.Interval> interval) {}
}
