package dev.redoubt.fitting.lifetime;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The families whose likelihood has a smooth peak. Each is written in a location m and a spread, of the time or of its
 * logarithm, so that one search serves them all in any unit of time. The distributions of models will not do here: a
 * search needs the logarithms of tails that underflow, and passes through parameters that those refuse.
 */
enum SmoothFamily {
    WEIBULL("weibull", true),
    GAMMA("gamma", true),
    LOGNORMAL("lognormal", true),
    LARGEST_EXTREME("extremeValue", false),
    SMALLEST_EXTREME("smallestExtremeValue", false);

    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
    private static final int MOST_TERMS = 100_000;

    final String model;
    final boolean logarithmic;

    SmoothFamily(String model, boolean logarithmic) {
        this.model = model;
        this.logarithmic = logarithmic;
    }

    /** A usual parameter, or its logarithm if it is positive, as a linear form in m and the spread's logarithm. */
    record Coordinate(String name, double location, double logSpread, boolean positive) {}

    List<Coordinate> coordinates() {
        return switch (this) {
            case WEIBULL -> List.of(new Coordinate("shape", 0, -1, true), new Coordinate("scale", 1, 0, true));
            case GAMMA -> List.of(new Coordinate("shape", 0, -2, true), new Coordinate("scale", 1, 2, true));
            case LOGNORMAL -> List.of(new Coordinate("median", 1, 0, true), new Coordinate("sigma", 0, 1, true));
            case LARGEST_EXTREME, SMALLEST_EXTREME ->
                List.of(new Coordinate("location", 1, 0, false), new Coordinate("scale", 0, 1, true));
        };
    }

    double axis(double time) {
        return logarithmic ? Math.log(time) : time;
    }

    /** What turns the log-likelihood of lives on the axis into that of their times. */
    double logJacobian(Sample onAxis) {
        return logarithmic ? -onAxis.sum(life -> life.isExact() ? life.time() : 0) : 0;
    }

    /** The logarithm of the density of z = (x - m) / spread, where x is the time or its logarithm. */
    double logDensity(double z, double spread) {
        return switch (this) {
            case WEIBULL, SMALLEST_EXTREME -> z - Math.exp(z);
            case LARGEST_EXTREME -> -z - Math.exp(-z);
            case LOGNORMAL -> -z * z / 2 - LOG_ROOT_TWO_PI;
            case GAMMA -> {
                double shape = 1 / (spread * spread);
                yield shape * (z * spread - Math.expm1(z * spread)) - LOG_ROOT_TWO_PI - stirlingError(shape);
            }
        };
    }

    double logSurvival(double z, double spread) {
        return switch (this) {
            case WEIBULL, SMALLEST_EXTREME -> -Math.exp(z);
            case LARGEST_EXTREME ->
                z > 40 ? -z : z < 0 ? Math.log1p(-Math.exp(-Math.exp(-z))) : Math.log(-Math.expm1(-Math.exp(-z)));
            case LOGNORMAL -> {
                if (z > 35) {
                    double r = 1 / (z * z);
                    yield logDensity(z, spread) - Math.log(z) + Math.log1p(-r * (1 - 3 * r * (1 - 5 * r)));
                }
                double tail = Erf.erfc(Math.abs(z) / Math.sqrt(2)) / 2;
                yield z < 0 ? Math.log1p(-tail) : Math.log(tail);
            }
            case GAMMA -> {
                double shape = 1 / (spread * spread);
                double x = shape * Math.exp(z * spread);
                yield x < shape
                        ? Math.log1p(-Gamma.regularizedGammaP(shape, x, 1e-15, MOST_TERMS))
                        : x > 1e15
                                ? Double.NEGATIVE_INFINITY
                                : Math.log(Gamma.regularizedGammaQ(shape, x, 1e-15, MOST_TERMS));
            }
        };
    }

    double mean(double location, double spread) {
        return switch (this) {
            case WEIBULL -> Math.exp(location + Gamma.logGamma(1 + spread));
            case GAMMA -> Math.exp(location);
            case LOGNORMAL -> Math.exp(location + spread * spread / 2);
            case LARGEST_EXTREME -> location + Gamma.GAMMA * spread;
            case SMALLEST_EXTREME -> location - Gamma.GAMMA * spread;
        };
    }

    /** What Stirling's formula misses of log Gamma. For a large shape, the difference would cancel all its digits. */
    private static double stirlingError(double shape) {
        double r = 1 / (shape * shape);
        return shape > 50
                ? (1 - r * (1.0 / 30 - r / 105)) / (12 * shape)
                : Gamma.logGamma(shape) - (shape - 0.5) * Math.log(shape) + shape - LOG_ROOT_TWO_PI;
    }
}
