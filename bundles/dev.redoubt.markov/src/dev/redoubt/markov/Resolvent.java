package dev.redoubt.markov;

import dev.redoubt.core.Progress;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Applies the inverse of I - aP by block substitution, in one pass over the strong components, however slowly the chain
 * moves. A component of one state takes a division, and a larger one is factored. That suits chains with few cycles, or
 * only small ones.
 */
final class Resolvent {
    private static final int SAMPLES = 64;
    private static final int BETWEEN_REPORTS = 1 << 16;

    private final MarkovChain chain;
    private final StrongComponents components;
    private final Discount discount;
    private final MarkovChain.Rows row;
    private final Progress progress;
    /** Those of the components with several states, in their order. */
    private final List<LuFactors> blocks = new ArrayList<>();

    private Resolvent(MarkovChain chain, StrongComponents components, Discount discount) {
        this.chain = chain;
        this.components = components;
        this.discount = discount;
        row = chain.newRows();
        progress = chain.loops().progress();
    }

    /** Empty if it would take more than the effort. */
    static Optional<Resolvent> of(
            MarkovChain chain, StrongComponents components, Discount discount, EliminationBudget budget) {
        Resolvent resolvent = new Resolvent(chain, components, discount);
        for (int start = components.nextCyclic(0); start >= 0; start = components.nextCyclic(components.end(start))) {
            if (!resolvent.isPromising(start, components.end(start), budget)) {
                return Optional.empty();
            }
        }
        long entries = 0;
        for (int start = components.nextCyclic(0); start >= 0; start = components.nextCyclic(components.end(start))) {
            Optional<LuFactors> block = resolvent.factor(start, components.end(start), budget);
            entries += block.map(LuFactors::size).orElse(0);
            if (block.isEmpty() || entries > budget.entries) {
                return Optional.empty();
            }
            resolvent.blocks.add(block.get());
        }
        return Optional.of(resolvent);
    }

    private boolean isPromising(int start, int end, EliminationBudget budget) {
        int size = end - start;
        if (size <= budget.dense) {
            return true;
        }
        double degree = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            SparseVector moves = row.moves(components.state(start + (int) ((long) size * sample / SAMPLES)));
            for (int i = 0; i < moves.size(); i++) {
                degree += components.indexOf(moves.index(i), start, end) < 0 ? 0 : 1.0 / SAMPLES;
            }
        }
        return size <= GthElimination.MOST_STATES && degree <= budget.degree && degree * size <= budget.entries;
    }

    private Optional<LuFactors> factor(int start, int end, EliminationBudget budget) {
        SparseVector[] rows = new SparseVector[end - start];
        double[] leaks = new double[rows.length];
        for (int member = 0; member < rows.length; member++) {
            progress.checkCancelled();
            SparseVector moves = row.moves(components.state(start + member));
            rows[member] = new SparseVector();
            KahanSum leaving = new KahanSum();
            for (int i = 0; i < moves.size(); i++) {
                int target = components.indexOf(moves.index(i), start, end);
                if (target < 0) {
                    leaving.add(moves.value(i));
                } else {
                    rows[member].add(target, discount.keep() * moves.value(i));
                }
            }
            leaks[member] = discount.leak() + discount.keep() * leaving.value();
        }
        return GthElimination.of(rows, leaks, budget, chain.loops());
    }

    /** Bounds the relative error of {@link #steps}: that of each component adds up along a path. */
    double backwardError() {
        double input = chain.rounding() + 8 * KahanSum.ROUNDING;
        double[] errors = blocks.stream().mapToDouble(each -> each.error(input)).toArray();
        double length = components.height() + 1.0;
        return 3 * input * length
                + Math.min(
                        Arrays.stream(errors).sum(),
                        length * Arrays.stream(errors).max().orElse(0));
    }

    /** The same for {@link #spread}, where a state also adds up all that arrives. */
    double forwardError() {
        return backwardError()
                + KahanSum.ROUNDING
                        * Math.min((double) components.moves(), (components.height() + 1.0) * chain.fanIn());
    }

    /**
     * Replaces a distribution by that of the state in which a run from it ends, (1 - a) x (I - aP)^-1. Without a leak
     * this is the limit, the average over all steps.
     */
    void spread(double[] x) {
        int block = blocks.size();
        for (int end = x.length; end > 0; ) {
            int start = components.start(end);
            report("solving the long run", x.length - end, x.length - start);
            if (end - start > 1) {
                spread(x, start, end, blocks.get(--block));
            } else {
                spread(x, components.state(start));
            }
            end = start;
        }
    }

    private void spread(double[] x, int state) {
        if (x[state] == 0 || components.isFrozen(state)) {
            return;
        }
        SparseVector moves = row.moves(state);
        if (moves.size() > 0) {
            double visits = x[state] / (discount.leak() + discount.keep() * moves.total());
            x[state] = visits * discount.leak();
            for (int i = 0; i < moves.size(); i++) {
                x[moves.index(i)] += visits * discount.keep() * moves.value(i);
            }
        }
    }

    private void spread(double[] x, int start, int end, LuFactors factors) {
        int[] members = components.members(start);
        double[] visits = Arrays.stream(members).mapToDouble(state -> x[state]).toArray();
        double result = discount.leak();
        if (discount.leak() == 0 && components.isClosed(start)) {
            result = KahanSum.of(visits, 0, visits.length);
            visits = factors.stationary();
        } else {
            factors.solveForward(visits);
        }
        for (int member = 0; member < members.length; member++) {
            x[members[member]] = visits[member] * result;
            if (!components.isClosed(start)) {
                progress.checkCancelled();
                SparseVector moves = row.moves(members[member]);
                for (int i = 0; i < moves.size(); i++) {
                    if (components.indexOf(moves.index(i), start, end) < 0) {
                        x[moves.index(i)] += visits[member] * discount.keep() * moves.value(i);
                    }
                }
            }
        }
    }

    /** Fills in the expected steps to a frozen state. There must be no leak, and no other closed component. */
    void steps(double[] h) {
        // The states of the component at hand still count 0, so the moves within it drop out of the sums.
        Arrays.fill(h, 0);
        int block = 0;
        for (int start = 0; start < h.length; ) {
            int end = components.end(start);
            report("solving the expected steps", start, end);
            if (end - start > 1) {
                int[] members = components.members(start);
                double[] steps = Arrays.stream(members)
                        .mapToDouble(state -> oneMore(row.moves(state), h))
                        .toArray();
                blocks.get(block++).solveBackward(steps);
                for (int member = 0; member < members.length; member++) {
                    h[members[member]] = steps[member];
                }
            } else if (!components.isFrozen(components.state(start))) {
                SparseVector moves = row.moves(components.state(start));
                h[components.state(start)] = oneMore(moves, h) / moves.total();
            }
            start = end;
        }
    }

    private static double oneMore(SparseVector moves, double[] h) {
        KahanSum sum = new KahanSum();
        for (int i = 0; i < moves.size(); i++) {
            sum.add(moves.value(i) * h[moves.index(i)]);
        }
        return 1 + sum.value();
    }

    private void report(String activity, int from, int to) {
        progress.checkCancelled();
        if (from / BETWEEN_REPORTS != to / BETWEEN_REPORTS) {
            progress.report(activity, (double) from / chain.states());
        }
    }
}
