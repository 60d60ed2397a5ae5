package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.markov.TransitionOperator;
import dev.redoubt.markov.numeric.IntList;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Steps of a central scheduler, as a sum over the processes.
 *
 * <p>A tile is a run of states that differ only in the first few processes. What a process does to a tile depends on
 * the few other variables that it reads, so the same pattern of moves serves many tiles. A thread takes tiles that
 * differ only in the processes at hand: their moves stay among these, and no two threads write one entry.
 */
final class CentralStep implements TransitionOperator {
    private static final int MOST_IN_TILE = 1 << 10;
    /** The states that a thread works on at a time should stay in its cache. */
    private static final int MOST_IN_BUNDLE = 1 << 16;

    private static final int MOST_KEPT = 1 << 18;
    private static final int MOST_PATTERNS = 1 << 13;
    private static final int LOOSEST_FAN_IN = 256;

    private enum Mode {
        ADVANCE,
        PUSH,
        PULL,
        COUNT
    }

    private final ProgramChain chain;
    private final StateSpace space;
    private final int tile;
    private final List<Mover> movers = new ArrayList<>();
    private final double rounding;

    CentralStep(ProgramChain chain) {
        this.chain = chain;
        space = chain.space();
        int processes = chain.machine().processes();
        tile = space.processStride(reach(0, 1, MOST_IN_TILE));
        double fanIn = 0;
        for (int process = 0; process < processes; process++) {
            movers.add(new Mover(process));
            fanIn += space.processSize(process);
        }
        if (fanIn > LOOSEST_FAN_IN) {
            double[] counts = new double[space.states()];
            sweep(Mode.COUNT, counts, counts);
            fanIn = Arrays.stream(counts).max().orElseThrow();
        }
        rounding = chain.rounding() + fanIn * KahanSum.ROUNDING;
    }

    @Override
    public void advance(double[] x, double[] y) {
        sweep(Mode.ADVANCE, x, y);
    }

    @Override
    public void push(double[] x, double[] y) {
        sweep(Mode.PUSH, x, y);
    }

    @Override
    public void pull(double[] x, double[] y) {
        sweep(Mode.PULL, x, y);
    }

    @Override
    public double rounding() {
        return rounding;
    }

    /** The first process, from a given one on, that would take the stride beyond {@code most} units. */
    private int reach(int from, int unit, int most) {
        int end = from;
        while (end < chain.machine().processes() && space.processStride(end + 1) / unit <= most) {
            end++;
        }
        return end;
    }

    private void sweep(Mode mode, double[] x, double[] y) {
        for (int first = 0; first < movers.size(); ) {
            int stride = Math.max(tile, space.processStride(first));
            int end = reach(first + 1, stride, MOST_IN_BUNDLE / tile);
            List<Mover> group = movers.subList(first, end);
            boolean clear = first == 0;
            int tiles = space.processStride(end) / stride;
            int abreast = stride / tile;
            chain.loops().each(space.states() / tile / tiles, (long) tile * tiles, (from, to) -> {
                SuccessorGenerator row = chain.newRows();
                Pattern scratch = new Pattern();
                for (int bundle = from; bundle < to; bundle++) {
                    int start = bundle / abreast * tiles * stride + bundle % abreast * tile;
                    if (clear) {
                        Arrays.fill(y, start, start + tiles * tile, 0);
                    }
                    for (int i = 0; i < tiles; i++) {
                        if (i % MOST_IN_TILE == MOST_IN_TILE - 1) {
                            chain.loops().progress().checkCancelled();
                        }
                        int base = start + i * stride;
                        for (Mover mover : group) {
                            mover.pattern(base, row, scratch).apply(mode, base, mover.run, x, y);
                        }
                    }
                }
            });
            first = end;
        }
    }

    /** The patterns of one process. */
    private final class Mover {
        private final int process;
        /** The variables outside a tile that choose the pattern. */
        private final int[] keys;
        /** This many states in a row differ in nothing that the process reads. */
        private final int run;

        private final Pattern[] kept;

        Mover(int process) {
            this.process = process;
            int[] footprint = chain.machine().actor(process).footprint();
            keys = Arrays.stream(footprint)
                    .filter(variable -> space.stride(variable) >= tile)
                    .toArray();
            run = Arrays.stream(footprint)
                    .map(space::stride)
                    .filter(stride -> stride > 0)
                    .reduce(tile, Math::min);
            long patterns = Arrays.stream(keys).map(space::size).reduce(1, Math::multiplyExact);
            long entries =
                    patterns * (tile / run) * chain.machine().actor(process).branches();
            kept = new Pattern[patterns <= MOST_PATTERNS && entries <= MOST_KEPT ? (int) patterns : 0];
            SuccessorGenerator row = chain.newRows();
            for (int key = 0; key < kept.length; key++) {
                int base = 0;
                int rest = key;
                for (int i = keys.length - 1; i >= 0; i--) {
                    base += rest % space.size(keys[i]) * space.stride(keys[i]);
                    rest /= space.size(keys[i]);
                }
                kept[key] = record(base, row, new Pattern());
            }
        }

        Pattern pattern(int base, SuccessorGenerator row, Pattern scratch) {
            if (kept.length == 0) {
                return record(base, row, scratch);
            }
            int key = 0;
            for (int variable : keys) {
                key = key * space.size(variable) + base / space.stride(variable) % space.size(variable);
            }
            return kept[key];
        }

        private Pattern record(int base, SuccessorGenerator row, Pattern pattern) {
            pattern.sources.clear();
            pattern.moves.clear();
            pattern.stays.clear();
            for (int source = 0; source < tile; source += run) {
                row.enter(base + source);
                SparseVector outcomes = row.outcomes(process);
                for (int i = 0; i < outcomes.size(); i++) {
                    double probability = outcomes.value(i) * chain.machine().share(process);
                    if (outcomes.index(i) == 0) {
                        pattern.stays.add(source, probability);
                    } else {
                        pattern.sources.add(source);
                        pattern.moves.add(source + outcomes.index(i), probability);
                    }
                }
            }
            return pattern;
        }
    }

    /** What a process does to a tile, in places counted from its first state. */
    private static final class Pattern {
        private final IntList sources = new IntList();
        private final SparseVector moves = new SparseVector();
        private final SparseVector stays = new SparseVector();

        void apply(Mode mode, int base, int run, double[] x, double[] y) {
            switch (mode) {
                case ADVANCE -> {
                    stay(base, run, x, y);
                    push(base, run, x, y);
                }
                case PUSH -> push(base, run, x, y);
                case PULL -> pull(base, run, x, y);
                case COUNT -> count(base, run, y);
            }
        }

        private void stay(int base, int run, double[] x, double[] y) {
            for (int i = 0; i < stays.size(); i++) {
                add(stays.value(i), x, base + stays.index(i), y, base + stays.index(i), run);
            }
        }

        private void push(int base, int run, double[] x, double[] y) {
            for (int i = 0; i < moves.size(); i++) {
                add(moves.value(i), x, base + sources.get(i), y, base + moves.index(i), run);
            }
        }

        private void pull(int base, int run, double[] x, double[] y) {
            for (int i = 0; i < moves.size(); i++) {
                add(moves.value(i), x, base + moves.index(i), y, base + sources.get(i), run);
            }
        }

        private void count(int base, int run, double[] y) {
            for (int i = 0; i < moves.size(); i++) {
                for (int j = 0; j < run; j++) {
                    y[base + moves.index(i) + j]++;
                }
            }
        }

        private static void add(double factor, double[] x, int from, double[] y, int to, int run) {
            if (run == 1) {
                y[to] += factor * x[from];
                return;
            }
            for (int j = 0; j < run; j++) {
                y[to + j] += factor * x[from + j];
            }
        }
    }
}
