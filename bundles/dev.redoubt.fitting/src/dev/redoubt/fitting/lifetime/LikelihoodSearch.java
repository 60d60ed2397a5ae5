package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.result.Metric;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Maximises a smooth family's likelihood. The simplex method finds the peak and Newton's method sharpens it. An
 * estimate is given only where the slope vanishes and the curvature shows a maximum.
 */
final class LikelihoodSearch {
    private static final double STEP = 1e-3;
    private static final double TOLERANCE = 1e-7;
    private static final int MOST_NEWTON_STEPS = 30;

    private final SmoothFamily family;
    private final Sample sample;
    private final double failures;
    private double location;
    private double spread;

    /** The sample is on the family's own axis: times, or their logarithms. */
    private final Sample axis;

    LikelihoodSearch(SmoothFamily family, Sample sample) {
        this.family = family;
        this.sample = sample;
        this.failures = sample.failures();
        this.axis = new Sample(sample.lives().stream()
                .filter(life -> !family.logarithmic || life.time() > 0)
                .map(life -> new Life(transformed(family, life.time()), life.failed(), life.count()))
                .toList());
    }

    Fit fit() {
        if (family.logarithmic && sample.firstFailure() == 0) {
            return new Fit.None(family.model, Families.AT_ZERO);
        }
        if (axis.firstFailure() == axis.longest()) {
            return new Fit.None(family.model, Families.UNBOUNDED);
        }
        // So wide a start leaves no life in a tail where its likelihood underflows.
        location = axis.longest();
        spread = axis.longest() - axis.firstFailure();
        Fit lost = new Fit.None(family.model, "no estimate: the search found no maximum of the likelihood");
        try {
            climb();
            climb();
            return sharpen().orElse(lost);
        } catch (MathIllegalStateException e) {
            return lost;
        }
    }

    private void climb() {
        double[] best = new SimplexOptimizer(1e-9, 1e-9)
                .optimize(
                        new MaxEval(5000),
                        new ObjectiveFunction(move -> height(move[0], move[1])),
                        GoalType.MAXIMIZE,
                        new InitialGuess(new double[2]),
                        new NelderMeadSimplex(2, -0.3))
                .getPoint();
        move(best[0], best[1]);
    }

    private Optional<Fit> sharpen() {
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            double centre = height(0, 0);
            double slopeU = slope(u -> height(u, 0));
            double slopeV = slope(v -> height(0, v));
            double uu = (2 * centre - height(STEP, 0) - height(-STEP, 0)) / (STEP * STEP);
            double vv = (2 * centre - height(0, STEP) - height(0, -STEP)) / (STEP * STEP);
            double uv = (height(STEP, -STEP) + height(-STEP, STEP) - height(STEP, STEP) - height(-STEP, -STEP))
                    / (4 * STEP * STEP);
            double determinant = uu * vv - uv * uv;
            if (!(uu > 0 && determinant > 0 && Double.isFinite(determinant + slopeU + slopeV))) {
                break;
            }
            double u = (vv * slopeU - uv * slopeV) / determinant;
            double v = (uu * slopeV - uv * slopeU) / determinant;
            move(u, v);
            if (Math.hypot(u, v) < TOLERANCE) {
                double information = determinant * failures;
                return Optional.of(found(new Covariance(
                        spread * spread * vv / information, -spread * uv / information, uu / information)));
            }
        }
        return Optional.empty();
    }

    private record Covariance(double location, double cross, double logSpread) {}

    private Fit found(Covariance covariance) {
        List<Fit.Parameter> parameters = family.coordinates().stream()
                .map(each -> parameter(each, covariance))
                .toList();
        if (!parameters.stream().allMatch(parameter -> Double.isFinite(parameter.value()))) {
            return new Fit.None(family.model, "no finite estimate: a parameter is too large to represent");
        }
        double jacobian = failures * Math.log(spread)
                + (family.logarithmic ? axis.sum(life -> life.failed() ? life.time() : 0) : 0);
        return new Fit.Found(
                family.model,
                parameters,
                standardLogLikelihood(location, spread) - jacobian,
                family.mean(location, spread),
                time -> family.logarithmic && time == 0
                        ? 1
                        : Math.exp(family.logSurvival((transformed(family, time) - location) / spread, spread)));
    }

    private Fit.Parameter parameter(SmoothFamily.Coordinate coordinate, Covariance covariance) {
        double a = coordinate.location();
        double b = coordinate.logSpread();
        double centre = a * location + b * Math.log(spread);
        double reach = Families.Z_95
                * Math.sqrt(a * a * covariance.location()
                        + 2 * a * b * covariance.cross()
                        + b * b * covariance.logSpread());
        DoubleUnaryOperator value = coordinate.positive() ? Math::exp : DoubleUnaryOperator.identity();
        return new Fit.Parameter(
                coordinate.name(),
                value.applyAsDouble(centre),
                Optional.of(new Metric.Interval(
                                value.applyAsDouble(centre - reach), value.applyAsDouble(centre + reach)))
                        .filter(interval -> Double.isFinite(interval.high())));
    }

    /** The log-likelihood per failure, up to a constant, u spreads further on and with e^v times the spread. */
    private double height(double u, double v) {
        double height = standardLogLikelihood(location + u * spread, spread * Math.exp(v)) / failures - v;
        return Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY;
    }

    private double standardLogLikelihood(double m, double s) {
        return axis.sum(life -> life.failed()
                ? family.logDensity((life.time() - m) / s, s)
                : family.logSurvival((life.time() - m) / s, s));
    }

    private void move(double u, double v) {
        location += u * spread;
        spread *= Math.exp(v);
    }

    private static double slope(DoubleUnaryOperator f) {
        return (8 * (f.applyAsDouble(STEP) - f.applyAsDouble(-STEP))
                        - f.applyAsDouble(2 * STEP)
                        + f.applyAsDouble(-2 * STEP))
                / (12 * STEP);
    }

    private static double transformed(SmoothFamily family, double time) {
        return family.logarithmic ? Math.log(time) : time;
    }
}
