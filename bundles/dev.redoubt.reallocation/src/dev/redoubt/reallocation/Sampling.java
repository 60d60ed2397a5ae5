package dev.redoubt.reallocation;

/**
 * How long to sample.
 *
 * @param precision the half-width wanted, relative to the unreliability
 * @param budget the most steps, about; a step is one task served, or work that takes as long
 */
public record Sampling(double precision, long budget, long seed, int threads) {}
