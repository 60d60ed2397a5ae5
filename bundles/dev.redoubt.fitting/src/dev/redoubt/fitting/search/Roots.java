package dev.redoubt.fitting.search;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds where a function crosses 0. */
public final class Roots {
    /** Brent's method cannot interpolate towards an infinite value. */
    private static final double FAR = 1e6;

    private Roots() {}

    /** A root between two points, in either order, at which the function has different signs. */
    public static double between(DoubleUnaryOperator f, double a, double b) {
        double low = Math.min(a, b);
        double high = Math.max(a, b);
        if (high - low <= 4 * Math.ulp(high)) {
            return low;
        }
        return new BrentSolver(1e-12, 1e-14, 0).solve(Integer.MAX_VALUE, x -> bounded(f.applyAsDouble(x)), low, high);
    }

    private static double bounded(double value) {
        return value > -FAR ? Math.min(FAR, value) : -FAR;
    }
}
