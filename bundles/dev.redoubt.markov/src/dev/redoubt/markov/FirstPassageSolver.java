package dev.redoubt.markov;

import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.LinearOperator;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The mean first passage times: the expected steps from each state to a set of targets, which solve h = 1 + P h outside
 * it.
 *
 * <p>Precondition: a target can be reached from every state.
 */
public final class FirstPassageSolver {
    private static final int SWEEPS_TO_FIND_ANCHOR = 256;

    private final MarkovChain chain;
    private final ParallelLoops loops;
    private final StrongComponents components;
    private final BitSet targets;

    /** The targets are the frozen states of the components. */
    public FirstPassageSolver(MarkovChain chain, StrongComponents components) {
        this.chain = chain;
        this.components = components;
        loops = chain.loops();
        targets = components.frozen();
    }

    /** By state; empty if no method reaches a bound. */
    public Optional<Approximation> solve() {
        return Cascade.best(
                loops,
                List.of(
                        () -> eliminate(EliminationBudget.QUICK),
                        this::iterate,
                        this::byReturns,
                        () -> eliminate(EliminationBudget.THOROUGH)));
    }

    Optional<Approximation> eliminate(EliminationBudget budget) {
        return Resolvent.of(chain, components, Discount.NONE, budget).map(resolvent -> {
            double[] steps = chain.newVector();
            resolvent.steps(steps);
            return new Approximation(steps, resolvent.backwardError());
        });
    }

    Optional<Approximation> iterate() {
        FixedPointIteration iteration =
                new FixedPointIteration(chain, 2 * chain.step().rounding());
        double[] stays = stays();
        return Optional.of(iteration.solve(later(stays), stays));
    }

    /**
     * For a chain that comes back to one state, the anchor, very many times before it reaches a target. The
     * steps from there are those of one round over the probability that a round ends in a target, and both are well
     * conditioned.
     */
    Optional<Approximation> byReturns() {
        double rounding = 2 * chain.step().rounding();
        FixedPointIteration iteration = new FixedPointIteration(chain, rounding);
        double[] stays = stays();
        int anchor = anchor(stays);
        stays[anchor] = 0;
        LinearOperator later = later(stays);
        double[] ends = new double[stays.length];
        double[] source = new double[stays.length];

        targets.stream().forEach(state -> ends[state] = 1);
        later.apply(ends, source);
        Approximation escapes = iteration.solve(later, source);
        targets.stream().forEach(state -> escapes.values()[state] = 1);
        chain.step().pull(escapes.values(), source);
        double escape = source[anchor];
        double error = escapes.error();

        Approximation rounds = iteration.solve(later, stays);
        double[] steps = rounds.values();
        chain.step().pull(steps, source);
        double fromAnchor = (1 + source[anchor]) / escape;

        Arrays.fill(ends, 0);
        ends[anchor] = 1;
        later.apply(ends, source);
        Approximation returns = iteration.solve(later, source);
        Arrays.setAll(steps, state -> steps[state] + returns.values()[state] * fromAnchor);
        steps[anchor] = fromAnchor;
        return Optional.of(new Approximation(steps, error + rounds.error() + returns.error() + 2 * rounding));
    }

    private double[] stays() {
        return SojournTimes.of(chain, Discount.NONE, state -> !targets.get(state));
    }

    private LinearOperator later(double[] stays) {
        return (x, y) -> {
            chain.step().pull(x, y);
            Vectors.multiply(loops, y, stays);
        };
    }

    /** The state that is entered most often by runs that have long missed the targets. */
    private int anchor(double[] stays) {
        double[] x = stays.clone();
        double[] y = new double[x.length];
        for (int sweep = 0; sweep < SWEEPS_TO_FIND_ANCHOR; sweep++) {
            chain.step().push(x, y);
            Arrays.setAll(x, state -> (x[state] + y[state] * stays[state]) / 2);
        }
        return SojournTimes.busiest(
                IntStream.range(0, x.length).filter(state -> stays[state] > 0).toArray(), x, stays);
    }
}
