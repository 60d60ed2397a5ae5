package dev.redoubt.fitting.search;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * The highest point of a function of one variable: a scan of nodes, since there may be several peaks, and then the
 * method of Brent, "Algorithms for Minimization without Derivatives" (1973).
 */
public record UnivariateMaximum(double at, double height) {
    static final double STEP = 1e-3;

    /** Equally spaced nodes, both ends included. */
    public static double[] nodes(double from, double to, int gaps) {
        return IntStream.rangeClosed(0, gaps)
                .mapToDouble(i -> i == gaps ? to : from + (to - from) * i / gaps)
                .toArray();
    }

    /**
     * Takes the best of some nodes, and searches between its neighbours by Brent's method. A peak on the first or last
     * node is exactly there. Where the function has no value, it counts as lowest.
     *
     * @param nodes in ascending order, close enough that there is one peak at most within two gaps
     */
    public static UnivariateMaximum of(DoubleUnaryOperator function, double[] nodes, double tolerance) {
        DoubleUnaryOperator f = x -> {
            double value = function.applyAsDouble(x);
            return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        };
        int best = 0;
        double height = f.applyAsDouble(nodes[0]);
        for (int i = 1; i < nodes.length; i++) {
            double value = f.applyAsDouble(nodes[i]);
            if (value > height) {
                best = i;
                height = value;
            }
        }
        UnivariateMaximum node = new UnivariateMaximum(nodes[best], height);
        double left = nodes[Math.max(0, best - 1)];
        double right = nodes[Math.min(nodes.length - 1, best + 1)];
        if (right - left <= 2 * tolerance || Double.isInfinite(height)) {
            return node;
        }
        UnivariatePointValuePair found = new BrentOptimizer(1e-14, tolerance)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(f::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(left, right, node.at));
        return found.getValue() > height ? new UnivariateMaximum(found.getPoint(), found.getValue()) : node;
    }

    /**
     * One step of Newton's method on a smooth function. Heights alone fix a peak to half their digits; slopes do
     * better. A peak next to an end of the range stays where it is.
     */
    public UnivariateMaximum sharpened(DoubleUnaryOperator f, double from, double to) {
        if (at - 3 * STEP < from || at + 3 * STEP > to) {
            return this;
        }
        double move = slope(x -> f.applyAsDouble(at + x)) / curvature(f);
        return Math.abs(move) < STEP / 10 ? new UnivariateMaximum(at + move, f.applyAsDouble(at + move)) : this;
    }

    /** The second derivative, with its sign changed. */
    public double curvature(DoubleUnaryOperator f) {
        return (2 * height - f.applyAsDouble(at + STEP) - f.applyAsDouble(at - STEP)) / (STEP * STEP);
    }

    /** The derivative at 0, to the fourth order. */
    static double slope(DoubleUnaryOperator f) {
        return (8 * (f.applyAsDouble(STEP) - f.applyAsDouble(-STEP))
                        - f.applyAsDouble(2 * STEP)
                        + f.applyAsDouble(-2 * STEP))
                / (12 * STEP);
    }
}
