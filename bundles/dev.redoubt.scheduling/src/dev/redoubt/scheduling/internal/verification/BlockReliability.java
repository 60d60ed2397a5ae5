package dev.redoubt.scheduling.internal.verification;

import java.util.Arrays;

/**
 * The reliability of one block: equation 5 of Girault and Kalla (2009), for any quorum. It is in logarithms throughout,
 * and shares no code with the schedulers, whose figures it checks.
 */
final class BlockReliability {
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    private BlockReliability() {}

    /** The logarithm of the probability that a quorum of branches succeeds, where each does with exp(-exponent). */
    static double log(double[] exponents, int quorum) {
        // By the number of failures so far: the coefficients of the product of (success + failure x).
        double[] terms = new double[exponents.length + 1];
        Arrays.fill(terms, 1, terms.length, NEVER);
        for (double exponent : exponents) {
            for (int failures = terms.length - 1; failures >= 0; failures--) {
                terms[failures] = sum(
                        terms[failures] - exponent,
                        failures == 0 ? NEVER : terms[failures - 1] + complement(-exponent));
            }
        }
        int fatal = Math.max(0, exponents.length - quorum + 1);
        double success = Arrays.stream(terms, 0, fatal).reduce(NEVER, BlockReliability::sum);
        double failure = Arrays.stream(terms, fatal, terms.length).reduce(NEVER, BlockReliability::sum);
        return failure < success ? complement(failure) : success;
    }

    private static double sum(double a, double b) {
        return a < b ? sum(b, a) : b == NEVER ? a : a + Math.log1p(Math.exp(b - a));
    }

    /** log(1 - e^x), in the form that keeps its digits on each side of one half. */
    private static double complement(double x) {
        return x > -Math.log(2) ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
    }
}
