package dev.redoubt.fitting.lifetime;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** One distribution of a smooth family, by its location and spread on the family's axis. */
record LocationScale(SmoothFamily family, double location, double spread) {
    /** The member that lies u spreads further on, with e^v times the spread. */
    LocationScale moved(double u, double v) {
        return new LocationScale(family, location + u * spread, spread * Math.exp(v));
    }

    /** For one unit whose ages are on the axis. */
    double logLikelihood(LifeObservation life) {
        if (life.isExact()) {
            return family.logDensity((life.time() - location) / spread, spread) - Math.log(spread);
        }
        double from = logSurvival(life.time());
        return life.failed() ? LifeObservation.logBetween(from, logSurvival(life.until())) : from;
    }

    double survival(double time) {
        return Math.exp(logSurvival(family.axis(time)));
    }

    double mean() {
        return family.mean(location, spread);
    }

    /** A usual parameter, given the variance of any linear form in the u and v of {@link #moved}. */
    Fit.Parameter parameter(SmoothFamily.Coordinate coordinate, String suffix, DoubleBinaryOperator variance) {
        return Fit.Parameter.wald(
                coordinate.name() + suffix,
                coordinate.location() * location + coordinate.logSpread() * Math.log(spread),
                variance.applyAsDouble(coordinate.location() * spread, coordinate.logSpread()),
                coordinate.positive() ? Math::exp : DoubleUnaryOperator.identity());
    }

    private double logSurvival(double x) {
        return x == Double.NEGATIVE_INFINITY ? 0 : family.logSurvival((x - location) / spread, spread);
    }
}
