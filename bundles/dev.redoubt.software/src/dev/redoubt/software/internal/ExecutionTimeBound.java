package dev.redoubt.software.internal;

import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;

/**
 * A bound on the time of a demand that ends. It closes the interval of the mean time over the cases that a method has
 * not seen.
 *
 * <p>Precondition: a block comes after those that it uses, as in every {@link Design}.
 */
public final class ExecutionTimeBound {
    private ExecutionTimeBound() {}

    /** Takes the time to allow for a computation, which has no bound of its own. */
    public static double of(Design design, ToDoubleFunction<Block.Computation> computations) {
        double[] times = new double[design.blocks().size()];
        BitSet hanging = new BitSet();
        for (int position = 0; position < times.length; position++) {
            Block block = design.block(position);
            double time = block.uses().stream().mapToDouble(used -> times[used]).sum();
            hanging.set(position, block.uses().stream().anyMatch(hanging::get));
            if (block instanceof Block.Basic basic) {
                time = basic.time();
                hanging.set(position, basic.hangs() > 0);
            } else if (block instanceof Block.Watchdog watchdog) {
                time = hanging.get(position) ? Math.max(time, watchdog.timeout()) : time;
            } else if (block instanceof Block.Redundant redundant) {
                time = phases(redundant, times);
            } else if (block instanceof Block.Computation computation) {
                time = computations.applyAsDouble(computation);
            }
            times[position] = time;
        }
        return times[design.top()];
    }

    /** The members of the first phase run at once. At worst, all other runs follow one by one. */
    private static double phases(Block.Redundant block, double[] times) {
        int first = block.scheme().firstPhase();
        int phases = Math.min(block.members().size(), block.scheme().mostPhases());
        double[] runs = block.uses().stream().mapToDouble(used -> times[used]).toArray();
        return Arrays.stream(runs, 0, first).max().orElseThrow()
                + Arrays.stream(runs, first, runs.length).sum()
                + (phases - 1) * block.delay()
                + phases * block.adjudication().time();
    }
}
