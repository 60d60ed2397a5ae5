package dev.redoubt.markov;

/**
 * The transition matrix P, applied to whole vectors.
 *
 * <p>Solvers use P = M + D, where the diagonal D holds probabilities of staying in a state and M the moves. Dividing by
 * the row sums of M takes them over a long stay at once. M may keep part of the diagonal, but has a row of zeros for a
 * state that is never left. All results overwrite {@code y}.
 */
public interface TransitionOperator {
    /** y = x P: a distribution one step later. */
    void advance(double[] x, double[] y);

    /** y = x M. */
    void push(double[] x, double[] y);

    /** y = M x. */
    void pull(double[] x, double[] y);

    /** Bounds the relative error that one of these adds to an entry. */
    double rounding();
}
