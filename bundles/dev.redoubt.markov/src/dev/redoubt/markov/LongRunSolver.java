package dev.redoubt.markov;

import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.LinearOperator;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The average distribution over all steps of a chain that now and then starts afresh from a distribution b, or never
 * does: (1 - a) b (I - aP)^-1 for the {@link Discount} a, or its limit as a goes to 1. The chain may be periodic or
 * reducible.
 *
 * <p>Restarts are regeneration points, so the work depends on how fast the chain settles, and not on how rare they are.
 * Frozen states keep what reaches them.
 */
public final class LongRunSolver {
    private final MarkovChain chain;
    private final ParallelLoops loops;
    private final StrongComponents components;
    private final Discount discount;
    private final Supplier<double[]> restart;
    private final Predicate<int[]> lumped;

    /**
     * Prepares to solve a chain.
     *
     * @param restart each call gives a new copy of the distribution at the start, and after each restart
     * @param lumped whether only the total of a closed component with these states is wanted, which can save solving it
     */
    public LongRunSolver(
            MarkovChain chain,
            StrongComponents components,
            Discount discount,
            Supplier<double[]> restart,
            Predicate<int[]> lumped) {
        this.chain = chain;
        this.components = components;
        this.discount = discount;
        this.restart = restart;
        this.lumped = lumped;
        loops = chain.loops();
    }

    /** By state; empty if no method reaches a bound. The error of the restart's distribution is not included. */
    public Optional<Approximation> solve() {
        return Cascade.best(
                loops,
                List.of(
                        () -> eliminate(EliminationBudget.QUICK),
                        this::iterate,
                        () -> eliminate(EliminationBudget.THOROUGH)));
    }

    Optional<Approximation> eliminate(EliminationBudget budget) {
        return Resolvent.of(chain, components, discount, budget).map(resolvent -> {
            double[] x = restart.get();
            resolvent.spread(x);
            return new Approximation(x, resolvent.forwardError());
        });
    }

    Optional<Approximation> iterate() {
        FixedPointIteration iteration =
                new FixedPointIteration(chain, 2 * chain.step().rounding());
        BitSet recurrent = new BitSet();
        for (int start = components.nextClosed(0); start >= 0; start = components.nextClosed(start + 1)) {
            Arrays.stream(components.members(start)).forEach(recurrent::set);
        }
        double[] x = restart.get();
        double error = settle(iteration, recurrent, x);
        return Optional.of(new Approximation(x, error + circulate(iteration, x)));
    }

    /** Solves the transient states, and leaves in each recurrent one what arrives there first. */
    private double settle(FixedPointIteration iteration, BitSet recurrent, double[] x) {
        double starting = Vectors.total(loops, x, recurrent, false);
        if (starting == 0) {
            return 0;
        }
        double[] stays = SojournTimes.of(chain, discount, state -> !recurrent.get(state));
        double[] visits = x.clone();
        Vectors.multiply(loops, visits, stays);
        // What leaves is fed in again, so that only the shape has to converge, however slowly it leaves.
        double residual = iteration.settle(
                (in, out) -> {
                    double again = leaving(in, out, recurrent) / starting;
                    loops.each(out.length, (from, to) -> {
                        for (int state = from; state < to; state++) {
                            out[state] = stays[state] * (discount.keep() * out[state] + again * x[state]);
                        }
                    });
                },
                visits);
        double error = iteration.certify(
                (in, out) -> {
                    chain.step().push(in, out);
                    Vectors.multiply(loops, out, stays);
                    Vectors.multiply(loops, out, discount.keep());
                },
                visits,
                residual);
        double[] arrivals = stays;
        double scale = starting / leaving(visits, arrivals, recurrent);
        Arrays.setAll(
                x,
                state -> recurrent.get(state)
                        ? x[state] + scale * discount.keep() * arrivals[state]
                        : scale * discount.leak() * visits[state]);
        return error + chain.step().rounding() + 2 * KahanSum.ERROR;
    }

    private double leaving(double[] visits, double[] arrivals, BitSet recurrent) {
        chain.step().push(visits, arrivals);
        return discount.leak() * Vectors.total(loops, visits)
                + discount.keep() * Vectors.total(loops, arrivals, recurrent, true);
    }

    /** Spreads what arrives in each closed component over it, where that matters. */
    private double circulate(FixedPointIteration iteration, double[] x) {
        List<int[]> classes = new ArrayList<>();
        BitSet open = new BitSet();
        for (int start = components.nextClosed(0); start >= 0; start = components.nextClosed(start + 1)) {
            int[] members = components.members(start);
            if (members.length > 1 && !lumped.test(members) && total(x, members) > 0) {
                classes.add(members);
                Arrays.stream(members).forEach(open::set);
            }
        }
        if (classes.isEmpty()) {
            return 0;
        }
        double[] masses = classes.stream().mapToDouble(each -> total(x, each)).toArray();
        double[] stays = SojournTimes.of(chain, discount, open::get);
        LinearOperator round = (in, out) -> {
            chain.step().push(in, out);
            loops.each(classes.size(), open.cardinality() / classes.size(), (from, to) -> {
                for (int i = from; i < to; i++) {
                    double again = discount.leak() * total(in, classes.get(i)) / masses[i];
                    for (int state : classes.get(i)) {
                        out[state] = stays[state] * (discount.keep() * out[state] + again * x[state]);
                    }
                }
            });
        };
        double[] shape = new double[x.length];
        for (int i = 0; i < masses.length; i++) {
            for (int state : classes.get(i)) {
                shape[state] = stays[state] * x[state] / masses[i];
            }
        }
        double residual = iteration.settle(round, shape);
        int[] anchors = classes.stream()
                .mapToInt(members -> SojournTimes.busiest(members, shape, stays))
                .toArray();
        double error = iteration.certify(
                (in, out) -> {
                    round.apply(in, out);
                    Arrays.stream(anchors).forEach(anchor -> out[anchor] = 0);
                },
                shape,
                residual);
        for (int i = 0; i < masses.length; i++) {
            double scale = masses[i] / total(shape, classes.get(i));
            Arrays.stream(classes.get(i)).forEach(state -> x[state] = scale * shape[state]);
        }
        return 2 * error + 3 * KahanSum.ERROR;
    }

    private static double total(double[] x, int[] states) {
        KahanSum sum = new KahanSum();
        for (int state : states) {
            sum.add(x[state]);
        }
        return sum.value();
    }
}
