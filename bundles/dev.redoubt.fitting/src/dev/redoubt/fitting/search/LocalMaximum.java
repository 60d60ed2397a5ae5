package dev.redoubt.fitting.search;

import java.util.Optional;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A strict local maximum of a smooth function of several variables: its gradient vanishes, and its Hessian is negative
 * definite. The simplex method of Nelder and Mead, "A simplex method for function minimization" (1965), comes near it.
 * Newton's method then confirms it, since a simplex also stops on a ridge or at an edge.
 *
 * <p>Precondition: the variables are scaled so that a change of 1 matters. Each search starts where they are all 0.
 */
public final class LocalMaximum {
    private static final double TOLERANCE = 1e-7;
    private static final double FLAT = 1e-7;
    private static final int MOST_NEWTON_STEPS = 30;
    private static final int MOST_SIMPLEX_STEPS = 1000;

    private final RealVector point;
    private final RealMatrix inverseCurvature;

    private LocalMaximum(RealVector point, RealMatrix inverseCurvature) {
        this.point = point;
        this.inverseCurvature = inverseCurvature;
    }

    /** A point near a maximum if there is one, by the simplex method. */
    public static double[] approach(MultivariateFunction f, int variables) {
        return new SimplexOptimizer(new SimpleValueChecker(1e-9, 1e-9, MOST_SIMPLEX_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(x -> {
                            double height = f.value(x);
                            return Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY;
                        }),
                        GoalType.MAXIMIZE,
                        new InitialGuess(new double[variables]),
                        new NelderMeadSimplex(variables, -0.3))
                .getPoint();
    }

    /** The maximum near the start, by Newton's method; empty if there is only a ridge, a saddle or an edge. */
    public static Optional<LocalMaximum> reach(MultivariateFunction f, int variables) {
        RealVector point = new ArrayRealVector(variables);
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double centre = f.value(point.toArray());
            RealVector slope = new ArrayRealVector(variables);
            RealMatrix curvature = MatrixUtils.createRealMatrix(variables, variables);
            if (!differentiate(f, point, centre, slope, curvature)) {
                break;
            }
            DecompositionSolver solver;
            try {
                solver = new CholeskyDecomposition(curvature, 0, FLAT).getSolver();
            } catch (NonPositiveDefiniteMatrixException e) {
                break;
            }
            RealVector move = solver.solve(slope);
            if (move.getNorm() < TOLERANCE) {
                return Optional.of(new LocalMaximum(point.add(move), solver.getInverse()));
            }
            while (move.getNorm() > UnivariateMaximum.STEP
                    && !(f.value(point.add(move).toArray()) > centre)) {
                move = move.mapDivide(2);
            }
            point = point.add(move);
        }
        return Optional.empty();
    }

    public double[] point() {
        return point.toArray();
    }

    /** If the function is a log-likelihood, the variance of a linear form in the variables. */
    public double variance(double... form) {
        RealVector vector = new ArrayRealVector(form);
        return vector.dotProduct(inverseCurvature.operate(vector));
    }

    /** Fills in the slope and the curvature, and returns whether they are finite. */
    private static boolean differentiate(
            MultivariateFunction f, RealVector point, double centre, RealVector slope, RealMatrix curvature) {
        double h = UnivariateMaximum.STEP;
        for (int i = 0; i < point.getDimension(); i++) {
            int a = i;
            slope.setEntry(a, UnivariateMaximum.slope(x -> shifted(f, point, a, x, a, 0)));
            curvature.setEntry(a, a, new UnivariateMaximum(0, centre).curvature(x -> shifted(f, point, a, x, a, 0)));
            for (int b = 0; b < a; b++) {
                double cross = (shifted(f, point, a, h, b, -h)
                                + shifted(f, point, a, -h, b, h)
                                - shifted(f, point, a, h, b, h)
                                - shifted(f, point, a, -h, b, -h))
                        / (4 * h * h);
                curvature.setEntry(a, b, cross);
                curvature.setEntry(b, a, cross);
            }
        }
        return Double.isFinite(slope.getNorm() + curvature.getFrobeniusNorm());
    }

    private static double shifted(MultivariateFunction f, RealVector point, int a, double byA, int b, double byB) {
        double[] x = point.toArray();
        x[a] += byA;
        x[b] += byB;
        return f.value(x);
    }
}
