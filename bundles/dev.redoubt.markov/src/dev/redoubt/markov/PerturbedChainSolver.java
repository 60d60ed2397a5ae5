package dev.redoubt.markov;

import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.LinearOperator;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.SparseVector;
import dev.redoubt.markov.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The stationary distribution of a chain with a {@link Perturbation}. Precondition: jumps have a probability above 0
 * and, with the moves, connect all states, so that there is only one.
 *
 * <p>Rare jumps make the chain slow in two ways. It waits long between them, so it is looked at only when it moves, or
 * only at jumps. And it may pass between its closed components only through several jumps in a row, so it is censored
 * to one anchor state in each, and that small chain is solved by elimination.
 */
public final class PerturbedChainSolver {
    private static final double RARE = 1e-3;
    private static final int MOST_ANCHORS = 32;
    private static final int SWEEPS_TO_FIND_ANCHORS = 32;

    private final MarkovChain chain;
    private final ParallelLoops loops;
    private final Perturbation perturbation;
    private final Discount discount;
    private final Supplier<StrongComponents> components;

    /**
     * A way to look at the chain: in balance, what enters a state times its stay is what it holds.
     *
     * @param inflow from what the states hold to what enters them
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record View(LinearOperator inflow, double[] stays, FixedPointIteration iteration, double rounding) {}

    /** The components must have no frozen states. */
    public PerturbedChainSolver(MarkovChain chain, Perturbation perturbation, Supplier<StrongComponents> components) {
        this.chain = chain;
        this.perturbation = perturbation;
        this.components = components;
        loops = chain.loops();
        discount = new Discount(1 - perturbation.probability(), perturbation.probability());
    }

    /** By state; empty if no method reaches a bound. */
    public Optional<Approximation> solve() {
        boolean rare = discount.leak() < RARE;
        return Cascade.best(
                loops,
                List.of(
                        () -> eliminate(EliminationBudget.QUICK),
                        rare ? this::atJumps : this::atMoves,
                        () -> eliminate(EliminationBudget.THOROUGH),
                        rare ? this::atMoves : this::atJumps));
    }

    Optional<Approximation> eliminate(EliminationBudget budget) {
        if (chain.states() > budget.dense) {
            return Optional.empty();
        }
        double[][] matrix = new double[chain.states()][chain.states()];
        for (int state = 0; state < matrix.length; state++) {
            double[] unit = new double[matrix.length];
            unit[state] = 1;
            chain.step().advance(unit, matrix[state]);
            perturbation.strike(unit, matrix[state]);
        }
        return stationary(matrix, chain.step().rounding() + perturbation.rounding(), budget);
    }

    Optional<Approximation> atMoves() {
        double rounding = 2 * chain.step().rounding() + perturbation.rounding();
        FixedPointIteration iteration = new FixedPointIteration(chain, rounding);
        LinearOperator inflow = (x, y) -> {
            chain.step().push(x, y);
            perturbation.strike(x, y);
        };
        return solve(new View(inflow, SojournTimes.of(chain, discount, state -> true), iteration, rounding));
    }

    Optional<Approximation> atJumps() {
        return Resolvent.of(chain, components.get(), discount, EliminationBudget.QUICK)
                .flatMap(resolvent -> {
                    double rounding = resolvent.forwardError() + perturbation.rounding();
                    FixedPointIteration iteration = new FixedPointIteration(chain, rounding);
                    double[] stays = new double[chain.states()];
                    Arrays.fill(stays, 1);
                    LinearOperator inflow = (x, y) -> {
                        Arrays.fill(y, 0);
                        perturbation.strike(x, y);
                        Vectors.multiply(loops, y, 1 / discount.leak());
                        resolvent.spread(y);
                    };
                    return solve(new View(inflow, stays, iteration, rounding));
                });
    }

    private Optional<Approximation> solve(View view) {
        StrongComponents parts = components.get();
        int[] closed = IntStream.iterate(parts.nextClosed(0), start -> start >= 0, start -> parts.nextClosed(start + 1))
                .limit(MOST_ANCHORS + 1)
                .toArray();
        Optional<Approximation> found = discount.leak() < RARE && closed.length > 1 && closed.length <= MOST_ANCHORS
                ? reduced(view, anchors(parts, closed))
                : Optional.of(whole(view, parts.state(closed[0])));
        return found.map(each -> {
            Vectors.multiply(loops, each.values(), 1 / Vectors.total(loops, each.values()));
            return new Approximation(each.values(), 2 * each.error() + 2 * KahanSum.ERROR);
        });
    }

    /** It starts from one state, since entries rise to their order of magnitude much sooner than they fall to it. */
    private Approximation whole(View view, int first) {
        double[] x = new double[chain.states()];
        x[first] = 1;
        double residual = view.iteration.settle(without(view, new int[0]), x);
        int[] anchor = {SojournTimes.busiest(IntStream.range(0, x.length).toArray(), x, view.stays)};
        return new Approximation(x, view.iteration.certify(without(view, anchor), x, residual));
    }

    private int[] anchors(StrongComponents parts, int[] closed) {
        double[] x = new double[chain.states()];
        double[] y = new double[x.length];
        Arrays.stream(closed)
                .forEach(start -> Arrays.stream(parts.members(start)).forEach(state -> x[state] = 1));
        for (int sweep = 0; sweep < SWEEPS_TO_FIND_ANCHORS; sweep++) {
            chain.step().advance(x, y);
            Arrays.setAll(x, state -> (x[state] + y[state]) / 2);
        }
        Arrays.fill(y, 1);
        return Arrays.stream(closed)
                .map(start -> SojournTimes.busiest(parts.members(start), x, y))
                .toArray();
    }

    private Optional<Approximation> reduced(View view, int[] anchors) {
        double[][] matrix = new double[anchors.length][anchors.length];
        double[] entering = new double[chain.states()];
        double error = 0;
        for (int from = 0; from < anchors.length; from++) {
            double[] only = new double[anchors.length];
            only[from] = 1;
            Approximation excursion = excursion(view, anchors, only);
            if (!excursion.isBounded()) {
                return Optional.empty();
            }
            view.inflow.apply(excursion.values(), entering);
            Arrays.setAll(matrix[from], to -> entering[anchors[to]]);
            error = Math.max(error, excursion.error() + view.rounding);
        }
        return stationary(matrix, error, EliminationBudget.QUICK).map(shares -> {
            Approximation all = excursion(view, anchors, shares.values());
            // Half the error of the shares is that of their common scale, which does not matter here.
            return new Approximation(all.values(), all.error() + shares.error() / 2);
        });
    }

    /** What the states hold from when the anchors are entered, in the given shares, until one is entered again. */
    private Approximation excursion(View view, int[] anchors, double[] shares) {
        double[] x = new double[chain.states()];
        for (int i = 0; i < anchors.length; i++) {
            x[anchors[i]] = shares[i] * view.stays[anchors[i]];
        }
        double residual = view.iteration.settle(
                (in, out) -> {
                    view.inflow.apply(in, out);
                    double back = Arrays.stream(anchors)
                            .mapToDouble(each -> out[each])
                            .sum();
                    for (int i = 0; i < anchors.length; i++) {
                        out[anchors[i]] = back * shares[i];
                    }
                    Vectors.multiply(loops, out, view.stays);
                },
                x);
        double entered = Arrays.stream(anchors)
                .mapToDouble(anchor -> x[anchor] / view.stays[anchor])
                .sum();
        Vectors.multiply(loops, x, 1 / entered);
        // The anchors hold their shares only to within twice the residual.
        return new Approximation(x, view.iteration.certify(without(view, anchors), x, residual) + 2 * residual);
    }

    private LinearOperator without(View view, int[] anchors) {
        return (x, y) -> {
            view.inflow.apply(x, y);
            Vectors.multiply(loops, y, view.stays);
            Arrays.stream(anchors).forEach(anchor -> y[anchor] = 0);
        };
    }

    private Optional<Approximation> stationary(double[][] matrix, double error, EliminationBudget budget) {
        SparseVector[] rows = new SparseVector[matrix.length];
        for (int from = 0; from < rows.length; from++) {
            rows[from] = new SparseVector();
            for (int to = 0; to < rows.length; to++) {
                if (matrix[from][to] != 0) {
                    rows[from].add(to, matrix[from][to]);
                }
            }
        }
        return GthElimination.of(rows, new double[rows.length], budget, loops)
                .map(factors -> new Approximation(factors.stationary(), factors.error(error)));
    }
}
