package dev.redoubt.markov;

import dev.redoubt.markov.numeric.IntList;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.SparseVector;
import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Gaussian elimination as in Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for
 * Markov chains" (1985): a pivot is the sum of what leaves a state, never one less what stays. So neither rare
 * transitions nor slow mixing cost any digits.
 *
 * <p>Precondition: the states are strongly connected, and at most {@link #MOST_STATES}.
 *
 * <p>Deviation: the state that causes the least fill goes first, and what is left once the rows have filled up is
 * treated as dense.
 */
final class GthElimination {
    private static final int STATE_BITS = 21;
    static final int MOST_STATES = 1 << STATE_BITS;

    /** A smaller pivot may have lost digits to underflow. */
    private static final double LEAST_PIVOT = 1e-280;

    private static final long LAST = Long.MAX_VALUE >> STATE_BITS;
    private static final int WORK_PER_STATE = 64;
    private static final int SPARSEST_DENSE = 8;
    private static final int THIN = 5;

    private final SparseVector[] rows;
    private final double[] leaks;
    private final EliminationBudget budget;
    private final ParallelLoops loops;
    private final boolean closed;
    private final LuFactors factors;
    private final IntList[] sources;
    private final int[] fanIn;
    private final boolean[] gone;
    private final long[] queued;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();
    /** Where each state stands in the row at hand, or -1. */
    private final int[] places;

    private int left;
    private double work;

    private GthElimination(SparseVector[] rows, double[] leaks, EliminationBudget budget, ParallelLoops loops) {
        this.rows = rows;
        this.leaks = leaks;
        this.budget = budget;
        this.loops = loops;
        left = rows.length;
        closed = Arrays.stream(leaks).allMatch(leak -> leak == 0);
        factors = new LuFactors(left);
        sources = new IntList[left];
        Arrays.setAll(sources, state -> new IntList());
        fanIn = new int[left];
        gone = new boolean[left];
        queued = new long[left];
        places = new int[left];
        Arrays.fill(places, -1);
    }

    /**
     * Factors a strongly connected set, or gives up. The arguments are used up.
     *
     * @param rows the moves from each state to the others; one target may have several entries
     * @param leaks the probability with which each leaves the set
     */
    static Optional<LuFactors> of(SparseVector[] rows, double[] leaks, EliminationBudget budget, ParallelLoops loops) {
        return new GthElimination(rows, leaks, budget, loops).run();
    }

    private Optional<LuFactors> run() {
        for (int state = 0; state < rows.length; state++) {
            loops.progress().checkCancelled();
            SparseVector given = rows[state];
            rows[state] = new SparseVector();
            merge(state, 1, given);
        }
        for (int state = 0; state < rows.length; state++) {
            enqueue(state, fill(state));
        }
        while (left > 1 && isAffordable()) {
            loops.progress().checkCancelled();
            int state = cheapest();
            boolean filled = fill(state) * SPARSEST_DENSE * SPARSEST_DENSE > (long) left * left;
            if (queued[state] == LAST || (filled && left <= budget.dense)) {
                break;
            }
            double pivot = leaks[state] + rows[state].total();
            if (pivot < LEAST_PIVOT) {
                enqueue(state, LAST);
            } else {
                eliminate(state, pivot);
            }
        }
        return left <= budget.dense && finish() ? Optional.of(factors) : Optional.empty();
    }

    /** A set of which little is left so cheaply is thin, like a line or a plane, and iteration would crawl on it. */
    private boolean isAffordable() {
        double allowed = left < rows.length / THIN ? EliminationBudget.THOROUGH.work : budget.work;
        return work < allowed + (double) WORK_PER_STATE * rows.length && factors.size() < budget.entries;
    }

    private long fill(int state) {
        return (long) fanIn[state] * rows[state].size();
    }

    private void enqueue(int state, long key) {
        queued[state] = key;
        queue.add(key << STATE_BITS | state);
    }

    private void promote(int state) {
        if (queued[state] != LAST && fill(state) < queued[state]) {
            enqueue(state, fill(state));
        }
    }

    private int cheapest() {
        while (true) {
            long head = queue.remove();
            int state = (int) (head & (MOST_STATES - 1));
            if (!gone[state] && queued[state] == head >> STATE_BITS) {
                if (fill(state) <= queued[state]) {
                    return state;
                }
                enqueue(state, fill(state));
            }
        }
    }

    private void eliminate(int state, double pivot) {
        SparseVector row = rows[state];
        gone[state] = true;
        left--;
        for (int i = 0; i < sources[state].size(); i++) {
            int source = sources[state].get(i);
            if (!gone[source]) {
                int entry = rows[source].find(state);
                double multiplier = rows[source].value(entry) / pivot;
                rows[source].remove(entry);
                factors.add(source, multiplier);
                leaks[source] += multiplier * leaks[state];
                merge(source, multiplier, row);
                promote(source);
            }
        }
        factors.endColumn();
        for (int i = 0; i < row.size(); i++) {
            factors.add(row.index(i), row.value(i));
            fanIn[row.index(i)]--;
            promote(row.index(i));
        }
        factors.endRow(state, pivot);
    }

    /** Adds a multiple of some moves to a row, except those that come back to its state. */
    private void merge(int state, double multiplier, SparseVector moves) {
        SparseVector row = rows[state];
        for (int i = 0; i < row.size(); i++) {
            places[row.index(i)] = i;
        }
        for (int i = 0; i < moves.size(); i++) {
            int target = moves.index(i);
            if (places[target] >= 0) {
                row.increase(places[target], multiplier * moves.value(i));
            } else if (target != state) {
                places[target] = row.size();
                row.add(target, multiplier * moves.value(i));
                sources[target].add(state);
                fanIn[target]++;
            }
        }
        for (int i = 0; i < row.size(); i++) {
            places[row.index(i)] = -1;
        }
        work += row.size() + moves.size();
    }

    /** Eliminates the states that are left, in a dense matrix. */
    private boolean finish() {
        int[] states = IntStream.concat(
                        IntStream.range(0, rows.length).filter(state -> !gone[state] && queued[state] != LAST),
                        IntStream.range(0, rows.length).filter(state -> !gone[state] && queued[state] == LAST))
                .toArray();
        int count = states.length;
        for (int i = 0; i < count; i++) {
            places[states[i]] = i;
        }
        // The last column holds the leaks.
        double[][] matrix = new double[count][count + 1];
        for (int i = 0; i < count; i++) {
            SparseVector row = rows[states[i]];
            for (int entry = 0; entry < row.size(); entry++) {
                matrix[i][places[row.index(entry)]] = row.value(entry);
            }
            matrix[i][count] = leaks[states[i]];
        }
        for (int k = 0; k < count; k++) {
            double pivot = KahanSum.of(matrix[k], k + 1, count + 1);
            if (pivot < LEAST_PIVOT && !(closed && k == count - 1)) {
                return false;
            }
            eliminate(matrix, states, k, pivot);
        }
        return true;
    }

    private void eliminate(double[][] matrix, int[] states, int k, double pivot) {
        double[] pivotRow = matrix[k];
        int later = states.length - k - 1;
        loops.each(later, later / 4, (from, to) -> {
            for (int i = k + 1 + from; i < k + 1 + to; i++) {
                double[] row = matrix[i];
                double multiplier = row[k] / pivot;
                row[k] = multiplier;
                if (multiplier != 0) {
                    for (int j = k + 1; j < row.length; j++) {
                        row[j] += multiplier * pivotRow[j];
                    }
                }
            }
        });
        for (int i = k + 1; i < states.length; i++) {
            if (matrix[i][k] != 0) {
                factors.add(states[i], matrix[i][k]);
            }
        }
        factors.endColumn();
        for (int j = k + 1; j < states.length; j++) {
            if (pivotRow[j] != 0) {
                factors.add(states[j], pivotRow[j]);
            }
        }
        factors.endRow(states[k], pivot);
    }
}
