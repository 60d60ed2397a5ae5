/**
 * Solves a {@link dev.redoubt.markov.MarkovChain}: by elimination where that is cheap and by iteration elsewhere,
 * always with a bound on the relative error of every entry.
 *
 * <ul>
 *   <li>{@code LongRunSolver}: the long-run distribution from a start, with or without restarts.
 *   <li>{@code PerturbedChainSolver}: the stationary distribution under rare jumps.
 *   <li>{@code FirstPassageSolver}: the expected steps to a set of states.
 *   <li>{@code TransientSolver}: the distribution after a number of steps.
 * </ul>
 *
 * <p>A chain in continuous time with the generator Q is given as P = I + Q / q, for a q no less than any state's total
 * rate. Its long run is that of P, and its mean times are the expected steps over q. The solvers of those two never
 * form the diagonal, so a large q costs them no digits.
 */
@NullMarked
package dev.redoubt.markov;

import org.jspecify.annotations.NullMarked;
