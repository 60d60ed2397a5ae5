package dev.redoubt.markov;

/**
 * Jumps by a second stochastic matrix F, which take the place of a step with a probability f, often a tiny one. The
 * chain's matrix P becomes (1 - f) P + f F. The two are kept apart so that solvers can use the structure of P.
 */
public interface Perturbation {
    /** No jumps. */
    Perturbation NONE = new Perturbation() {
        @Override
        public double probability() {
            return 0;
        }

        @Override
        public double rounding() {
            return 0;
        }

        @Override
        public void strike(double[] x, double[] y) {}
    };

    /** The probability f. */
    double probability();

    /** Bounds the relative error that {@link #strike} adds to an entry. */
    double rounding();

    /** y = (1 - f) y + f x F. */
    void strike(double[] x, double[] y);
}
