package dev.redoubt.markov;

import dev.redoubt.core.Progress;
import dev.redoubt.markov.numeric.IntList;
import dev.redoubt.markov.numeric.SparseVector;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The strongly connected components of a chain's moves, by Pearce's variant of Tarjan's search: "A space-efficient
 * algorithm for finding strongly connected components" (2016). It needs one integer for each state, and stores no move.
 *
 * <p>The states are laid out in a line. A component is a stretch of it, known by its first place, and its moves lead
 * only into itself and earlier ones.
 */
public final class StrongComponents {
    private final BitSet frozen;
    private final int[] order;
    private final BitSet starts = new BitSet();
    private final BitSet closed = new BitSet();
    private int height;
    private long moves;

    /** The frozen states are taken to have no moves. */
    public StrongComponents(MarkovChain chain, BitSet frozen) {
        this.frozen = frozen;
        order = new int[chain.states()];
        starts.set(order.length);
        new Search(chain).run();
    }

    /** Not to be changed. */
    BitSet frozen() {
        return frozen;
    }

    public boolean isFrozen(int state) {
        return frozen.get(state);
    }

    public int state(int place) {
        return order[place];
    }

    /** Where a component ends and the next begins. */
    public int end(int start) {
        return starts.nextSetBit(start + 1);
    }

    /** Where the component begins that ends at a place. */
    public int start(int end) {
        return starts.previousSetBit(end - 1);
    }

    /** The states of a component, in ascending order. */
    public int[] members(int start) {
        return Arrays.copyOfRange(order, start, end(start));
    }

    /** The number of a state within a component, or a negative one if it is not a member. */
    public int indexOf(int state, int start, int end) {
        int place = Arrays.binarySearch(order, start, end, state);
        return place < 0 ? -1 : place - start;
    }

    /** Whether no move leaves a component. */
    public boolean isClosed(int start) {
        return closed.get(start);
    }

    /** The first closed component from a place on, or -1. */
    public int nextClosed(int from) {
        return closed.nextSetBit(from);
    }

    /** The first component from the given one on that has several states, or -1. */
    public int nextCyclic(int start) {
        int second = starts.nextClearBit(start);
        return second < order.length ? second - 1 : -1;
    }

    /** The most moves between components on any path. */
    public int height() {
        return height;
    }

    /** The number of all moves. */
    public long moves() {
        return moves;
    }

    private final class Search {
        private static final int END_OF_ROW = -1;
        private static final int MOST_PENDING = 1 << 22;
        private static final int MOVES_BETWEEN_REPORTS = 1 << 18;
        private static final int MOST_SORTED = 1 << 20;

        private final MarkovChain.Rows row;
        private final Progress progress;
        /** 0 if a state is new, its low link while it is open, and then -1 less the height of its component. */
        private final int[] marks = new int[order.length];

        private final IntList path = new IntList();
        private final IntList heights = new IntList();
        /** The states on the path that are known not to be the first of their component. */
        private final boolean[] lowered = new boolean[order.length];
        /** Successors yet to be followed. It is emptied when it grows long, and rows are then worked out again. */
        private final IntList pending = new IntList();

        private long mostPending = MOST_PENDING;
        private long nextReport;
        private int visited;
        private int done;
        /** States that wait for the first of their component are stacked from the far end of the order. */
        private int waiting = order.length;

        Search(MarkovChain chain) {
            row = chain.newRows();
            progress = chain.loops().progress();
        }

        void run() {
            for (int root = 0; root < order.length; root++) {
                if (marks[root] == 0) {
                    enter(root);
                }
                while (path.size() > 0) {
                    if (pending.size() == 0) {
                        load(path.last());
                    }
                    int next = pending.last();
                    if (next == END_OF_ROW) {
                        pending.pop();
                        leave();
                    } else if (marks[next] == 0) {
                        enter(next);
                    } else {
                        follow(marks[pending.pop()]);
                    }
                }
            }
        }

        private void enter(int state) {
            marks[state] = ++visited;
            path.add(state);
            heights.add(0);
            lowered[path.size() - 1] = false;
            moves += load(state);
            if (moves + visited >= nextReport) {
                nextReport = moves + visited + MOVES_BETWEEN_REPORTS;
                progress.checkCancelled();
                progress.report("searching the states", (double) visited / order.length);
            }
        }

        private int load(int state) {
            if (pending.size() > mostPending) {
                pending.clear();
            }
            pending.add(END_OF_ROW);
            if (frozen.get(state)) {
                return 0;
            }
            SparseVector successors = row.moves(state);
            mostPending = Math.max(mostPending, 4L * successors.size());
            for (int i = 0; i < successors.size(); i++) {
                int mark = marks[successors.index(i)];
                if (mark == 0) {
                    pending.add(successors.index(i));
                } else {
                    follow(mark);
                }
            }
            return successors.size();
        }

        private void follow(int mark) {
            if (mark < 0) {
                raise(-mark);
            } else if (mark < marks[path.last()]) {
                marks[path.last()] = mark;
                lowered[path.size() - 1] = true;
            }
        }

        private void raise(int least) {
            heights.set(heights.size() - 1, Math.max(heights.last(), least));
        }

        private void leave() {
            int state = path.pop();
            int reached = heights.pop();
            if (lowered[path.size()]) {
                order[--waiting] = state;
                raise(reached);
                return;
            }
            int start = done;
            order[done++] = state;
            while (waiting < order.length && marks[order[waiting]] >= marks[state]) {
                order[done++] = order[waiting++];
            }
            for (int place = start; place < done; place++) {
                marks[order[place]] = -1 - reached;
            }
            starts.set(start);
            if (reached == 0) {
                closed.set(start);
            }
            height = Math.max(height, reached);
            sort(start);
        }

        private void sort(int start) {
            if (done - start > MOST_SORTED) {
                BitSet members = new BitSet(order.length);
                Arrays.stream(order, start, done).forEach(members::set);
                for (int place = start, state = -1; place < done; place++) {
                    state = members.nextSetBit(state + 1);
                    order[place] = state;
                }
            } else if (done - start > 1) {
                Arrays.sort(order, start, done);
            }
        }
    }
}
