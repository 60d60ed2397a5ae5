package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.estimation.Quantiles;
import dev.redoubt.core.result.Metric;
import dev.redoubt.fitting.search.Rankings;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What maximum likelihood made of one family. */
public sealed interface Fit {
    /** Ends the name of a mixture. Its parameters are the first part's share, and the family's with 1 and 2 added. */
    String MIXTURE = "Mixture";

    String model();

    /** A fit, unless a parameter has overflowed. */
    static Fit of(
            String model, List<Parameter> parameters, double logLikelihood, double mean, DoubleUnaryOperator survival) {
        return parameters.stream().allMatch(parameter -> Double.isFinite(parameter.value()))
                ? new Found(model, parameters, logLikelihood, mean, survival)
                : new None(model, "no finite estimate: a parameter is too large to represent");
    }

    /**
     * The member of the family under which the sample is most likely.
     *
     * @param mean infinite if the distribution has none
     */
    record Found(
            String model, List<Parameter> parameters, double logLikelihood, double mean, DoubleUnaryOperator survival)
            implements Fit {
        public double aic() {
            return Rankings.aic(parameters.size(), logLikelihood);
        }

        double bic(double failures) {
            return Math.log(failures) * parameters.size() - 2 * logLikelihood;
        }

        boolean isMixture() {
            return model.endsWith(MIXTURE);
        }

        /** Whether its lives begin at an age, which the fit puts at the first failure or just before. */
        boolean hasEdge() {
            return model.equals("pareto") || model.equals("uniform");
        }

        double value(String name) {
            return parameters.stream()
                    .filter(parameter -> parameter.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .value();
        }
    }

    /** No estimate, and why. */
    record None(String model, String reason) implements Fit {}

    /** An estimate, with a 95% interval where the usual asymptotics hold. */
    record Parameter(String name, double value, Optional<Metric.Interval> interval) {
        static Parameter plain(String name, double value) {
            return new Parameter(name, value, Optional.empty());
        }

        /** An increasing function of an estimate that is close to normal. */
        static Parameter wald(String name, double centre, double variance, DoubleUnaryOperator value) {
            double reach = Quantiles.NORMAL * Math.sqrt(variance);
            return new Parameter(
                    name,
                    value.applyAsDouble(centre),
                    Optional.of(new Metric.Interval(
                                    value.applyAsDouble(centre - reach), value.applyAsDouble(centre + reach)))
                            .filter(interval -> Double.isFinite(interval.high())));
        }
    }
}
