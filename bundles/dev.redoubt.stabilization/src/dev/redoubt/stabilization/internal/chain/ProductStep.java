package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.markov.TransitionOperator;
import dev.redoubt.markov.numeric.IntList;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Synchronous steps, by their product structure.
 *
 * <p>The processes choose independently, so an expectation over the next state can be taken one process at a time, from
 * the last down. States in which the processes so far have the same distributions share that work. They form a node of
 * a tree, and the node holds a vector over the processes that are left. For Herman's ring this takes 4n operations for
 * each state, where the rows have 1.5^n entries on average.
 */
final class ProductStep implements TransitionOperator {
    private static final int MOST_STATES = 1 << 23;
    private static final int MOST_WIDTH = 1 << 24;
    private static final int MOST_WIDTH_PER_STATE = 64;
    private static final int TREE_BYTES_PER_STATE = 48;
    private static final int STRETCH = 1 << 12;

    private final ParallelLoops loops;
    private final List<Level> levels = new ArrayList<>();
    /** The states that are never left. */
    private final BitSet idle = new BitSet();
    /** The states, sorted by their node in the last level. */
    private int[] members;

    private int[] firstMember;
    private double[][] buffers = {};
    private double rounding;

    private ProductStep(ProgramChain chain) {
        loops = chain.loops();
        members = new int[chain.states()];
        Arrays.setAll(members, state -> state);
        firstMember = new int[] {0, members.length};
        idle.set(0, members.length);
        rounding = chain.rounding() + KahanSum.ERROR;
    }

    /** Empty if a level of the tree would be too wide. */
    static Optional<TransitionOperator> of(ProgramChain chain) {
        if (chain.states() > MOST_STATES) {
            return Optional.empty();
        }
        ProductStep step = new ProductStep(chain);
        long width = 1;
        for (int process = chain.machine().processes() - 1; process >= 0; process--) {
            Level level = step.grow(chain, process);
            width = Math.max(width, (long) level.choices.length * level.length);
            if (width > widest(chain.states())) {
                return Optional.empty();
            }
            step.levels.add(level);
        }
        step.buffers = new double[2][(int) width];
        return Optional.of(step);
    }

    /** The memory to allow for one. */
    static double bytes(int states) {
        return states > MOST_STATES ? 0 : 2.0 * Double.BYTES * widest(states) + (double) TREE_BYTES_PER_STATE * states;
    }

    private static long widest(int states) {
        return Math.min(MOST_WIDTH, (long) MOST_WIDTH_PER_STATE * states);
    }

    /** Splits the nodes of the last level by what one more process does. */
    private Level grow(ProgramChain chain, int process) {
        Menu menu = new Menu();
        int[] node = menu.choices(chain, process, idle);
        int[] childWith = new int[menu.distributions.size()];
        Arrays.fill(childWith, -1);
        int[] firstChild = new int[firstMember.length];
        IntList choices = new IntList();
        int mostChildren = 0;
        for (int parent = 0; parent < firstMember.length - 1; parent++) {
            for (int i = firstMember[parent]; i < firstMember[parent + 1]; i++) {
                int choice = node[members[i]];
                if (childWith[choice] < firstChild[parent]) {
                    childWith[choice] = choices.size();
                    choices.add(choice);
                }
                node[members[i]] = childWith[choice];
            }
            firstChild[parent + 1] = choices.size();
            mostChildren = Math.max(mostChildren, choices.size() - firstChild[parent]);
        }
        rounding += (menu.random ? mostChildren : 0) * KahanSum.ROUNDING;
        firstMember = new int[choices.size() + 1];
        Arrays.stream(node).forEach(child -> firstMember[child + 1]++);
        for (int child = 0; child < choices.size(); child++) {
            firstMember[child + 1] += firstMember[child];
        }
        int[] next = firstMember.clone();
        for (int state = 0; state < node.length; state++) {
            members[next[node[state]]++] = state;
        }
        return new Level(chain.space(), process, firstChild, choices.toArray(), menu.distributions);
    }

    @Override
    public void advance(double[] x, double[] y) {
        forward(x, y, true);
    }

    @Override
    public void push(double[] x, double[] y) {
        forward(x, y, false);
    }

    @Override
    public void pull(double[] x, double[] y) {
        double[] above = x;
        for (int depth = 0; depth < levels.size(); depth++) {
            levels.get(depth).pass(loops, above, buffers[depth % 2], true);
            above = buffers[depth % 2];
        }
        double[] leaves = above;
        loops.each(firstMember.length - 1, (from, to) -> {
            for (int leaf = from; leaf < to; leaf++) {
                for (int i = firstMember[leaf]; i < firstMember[leaf + 1]; i++) {
                    y[members[i]] = idle.get(members[i]) ? 0 : leaves[leaf];
                }
            }
        });
    }

    @Override
    public double rounding() {
        return rounding;
    }

    private void forward(double[] x, double[] y, boolean stay) {
        double[] leaves = buffers[(levels.size() - 1) % 2];
        loops.each(firstMember.length - 1, (from, to) -> {
            for (int leaf = from; leaf < to; leaf++) {
                KahanSum sum = new KahanSum();
                for (int i = firstMember[leaf]; i < firstMember[leaf + 1]; i++) {
                    sum.add(stay || !idle.get(members[i]) ? x[members[i]] : 0);
                }
                leaves[leaf] = sum.value();
            }
        });
        for (int depth = levels.size() - 1; depth >= 0; depth--) {
            levels.get(depth).pass(loops, depth == 0 ? y : buffers[(depth - 1) % 2], buffers[depth % 2], false);
        }
    }

    /** The distinct distributions that the next local state of a process has. */
    private static final class Menu {
        private final List<SparseVector> distributions = new ArrayList<>();
        private final Map<Long, List<Integer>> byHash = new HashMap<>();
        private boolean random;

        /** For each state, the number of its distribution. Takes those that the process can leave out of the idle. */
        int[] choices(ProgramChain chain, int process, BitSet idle) {
            int[] choices = new int[chain.states()];
            SuccessorGenerator row = chain.newRows();
            SparseVector next = new SparseVector();
            for (int state = 0; state < choices.length; state++) {
                if (state % STRETCH == 0) {
                    chain.loops().progress().checkCancelled();
                }
                row.enter(state);
                SparseVector outcomes = row.outcomes(process);
                if (outcomes.size() > 1 || outcomes.index(0) != 0) {
                    idle.clear(state);
                }
                next.clear();
                for (int i = 0; i < outcomes.size(); i++) {
                    next.add(chain.space().local(state + outcomes.index(i), process), outcomes.value(i));
                }
                choices[state] = number(next);
            }
            return choices;
        }

        private int number(SparseVector distribution) {
            long hash = 0;
            for (int i = 0; i < distribution.size(); i++) {
                hash = hash * 1_000_003 + distribution.index(i) + Double.doubleToLongBits(distribution.value(i));
            }
            List<Integer> candidates = byHash.computeIfAbsent(hash, absent -> new ArrayList<>(1));
            for (int candidate : candidates) {
                if (distributions.get(candidate).sameAs(distribution)) {
                    return candidate;
                }
            }
            random |= distribution.size() > 1;
            candidates.add(distributions.size());
            distributions.add(distribution.copy());
            return distributions.size() - 1;
        }
    }

    /** The nodes for one process. The vector of a parent has a slice for each local state, as long as a child's. */
    private static final class Level {
        private final int size;
        private final int length;
        private final int[] firstChild;
        private final int[] choices;
        private final SparseVector[] distributions;

        Level(StateSpace space, int process, int[] firstChild, int[] choices, List<SparseVector> distributions) {
            size = space.processSize(process);
            length = space.processStride(process);
            this.firstChild = firstChild;
            this.choices = choices;
            this.distributions = distributions.toArray(SparseVector[]::new);
        }

        /** Computes the children from the parents, or up from them. Long vectors are shared out in stretches. */
        void pass(ParallelLoops loops, double[] parents, double[] children, boolean down) {
            int stretches = (length + STRETCH - 1) / STRETCH;
            int count = firstChild.length - 1;
            long weight = (long) Math.min(length, STRETCH) * Math.max(size, choices.length / count);
            loops.each(count * stretches, weight, (from, to) -> {
                for (int item = from; item < to; item++) {
                    int parent = stretches == 1 ? item : item / stretches;
                    int offset = (item - parent * stretches) * STRETCH;
                    int run = Math.min(STRETCH, length - offset);
                    if (down) {
                        down(parent, offset, run, parents, children);
                    } else {
                        up(parent, offset, run, parents, children);
                    }
                }
            });
        }

        private void down(int parent, int offset, int run, double[] parents, double[] children) {
            for (int child = firstChild[parent]; child < firstChild[parent + 1]; child++) {
                SparseVector distribution = distributions[choices[child]];
                int to = child * length + offset;
                for (int i = 0; i < distribution.size(); i++) {
                    int from = (parent * size + distribution.index(i)) * length + offset;
                    double probability = distribution.value(i);
                    for (int j = 0; j < run; j++) {
                        children[to + j] = (i == 0 ? 0 : children[to + j]) + probability * parents[from + j];
                    }
                }
            }
        }

        private void up(int parent, int offset, int run, double[] parents, double[] children) {
            for (int local = 0; local < size; local++) {
                int to = (parent * size + local) * length + offset;
                Arrays.fill(parents, to, to + run, 0);
            }
            for (int child = firstChild[parent]; child < firstChild[parent + 1]; child++) {
                SparseVector distribution = distributions[choices[child]];
                int from = child * length + offset;
                for (int i = 0; i < distribution.size(); i++) {
                    int to = (parent * size + distribution.index(i)) * length + offset;
                    double probability = distribution.value(i);
                    for (int j = 0; j < run; j++) {
                        parents[to + j] += probability * children[from + j];
                    }
                }
            }
        }
    }
}
