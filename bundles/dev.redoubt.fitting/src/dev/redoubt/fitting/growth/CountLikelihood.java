package dev.redoubt.fitting.growth;

import dev.redoubt.fitting.search.Roots;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * The part of a log-likelihood that concerns how many failures there were. Given a shape, it depends on one more
 * parameter, the level, and is concave in it.
 */
sealed interface CountLikelihood {
    double best();

    double height(double level);

    GrowthCurve curve(double level);

    /** The curves with the lowest and the highest level whose height is at most so much below the best. */
    default List<GrowthCurve> ends(double drop) {
        double best = best();
        double floor = height(best) - drop;
        DoubleUnaryOperator margin = level -> height(level) - floor;
        double high = best + 1 + Math.sqrt(best);
        while (margin.applyAsDouble(high) > 0) {
            high += high - best;
        }
        double low = margin.applyAsDouble(0) >= 0 ? 0 : Roots.between(margin, 0, best);
        return List.of(curve(low), curve(Roots.between(margin, best, high)));
    }

    /** For a Poisson process, the level is the expected number of failures. */
    record Poisson(IntensityShape shape, double failures) implements CountLikelihood {
        @Override
        public double best() {
            return failures;
        }

        @Override
        public double height(double level) {
            return failures * Math.log(level) - level;
        }

        @Override
        public GrowthCurve curve(double level) {
            return new GrowthCurve.Poisson(shape, level / shape.mass(0, 1));
        }
    }

    /** For a fixed number of faults, it is the failure rate at the end, which stays finite as that number grows. */
    record Finite(IntensityShape.Exponential shape, double failures) implements CountLikelihood {
        @Override
        public double best() {
            double u = shape.u();
            if (u == 0) {
                return failures;
            }
            // Bounding the sum in the score by integrals leaves a range of one fault.
            double most = failures / Math.expm1(u);
            double least = Math.max(0, most - 1);
            DoubleUnaryOperator score = left -> reciprocals(left, failures) / u - 1;
            if (score.applyAsDouble(least) <= 0 || score.applyAsDouble(most) >= 0) {
                return u * least;
            }
            return u * Roots.between(score, least, most);
        }

        /** The sum of 1 / (x + i) for i from 1 to n. The library's digamma has only eight digits. */
        private static double reciprocals(double x, double n) {
            double sum = 0;
            int i = 1;
            for (; i <= n && x + i < 50; i++) {
                sum += 1 / (x + i);
            }
            return sum + Math.log1p((n + 1 - i) / (x + i)) + correction(x + i) - correction(x + n + 1);
        }

        /** ln x - digamma(x), for a large x. */
        private static double correction(double x) {
            double r = 1 / (x * x);
            return 0.5 / x + r * (1.0 / 12 - r * (1.0 / 120 - r / 252));
        }

        /** The product of (level + i u) over the failures is a ratio of gamma functions. */
        @Override
        public double height(double level) {
            double u = shape.u();
            double product = u == 0
                    ? failures * Math.log(level)
                    : failures * Math.log(u) + Gamma.logGamma(failures) - Beta.logBeta(level / u + 1, failures);
            return product - level + failures * shape.logMass(0, 1);
        }

        @Override
        public GrowthCurve curve(double level) {
            return new GrowthCurve.Finite(shape, failures, level);
        }
    }
}
