package dev.redoubt.markov.numeric;

/** A matrix without negative entries that is only ever applied to vectors. */
public interface LinearOperator {
    /** Overwrites {@code y} with the product. */
    void apply(double[] x, double[] y);
}
