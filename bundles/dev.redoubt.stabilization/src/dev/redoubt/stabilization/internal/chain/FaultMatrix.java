package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.markov.Perturbation;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.stabilization.Faults;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import java.util.Arrays;

/**
 * The matrix F of transient faults in section 3.2 of Müllner, Dhama and Theel (2009), where a step is a fault with the
 * probability f: (1 - f) P + f F. They let a fault lead to any other state; here it may also be confined to a process
 * or a variable.
 *
 * <p>F is never stored. A state receives from all that differ from it in one part, so one sum serves them all. A
 * state's own entry is left out of that sum, never subtracted where it would swamp the others.
 */
public final class FaultMatrix implements Perturbation {
    private final ProgramChain chain;
    private final ParallelLoops loops;
    private final int[] strides;
    private final int[] sizes;
    private final double probability;

    public FaultMatrix(ProgramChain chain, Faults faults) {
        this.chain = chain;
        loops = chain.loops();
        StateSpace space = chain.space();
        int[][] parts = CompiledProgram.targets(chain.machine().program(), faults.scope());
        strides = Arrays.stream(parts)
                .mapToInt(part -> Arrays.stream(part).map(space::stride).min().orElseThrow())
                .toArray();
        sizes = Arrays.stream(parts)
                .mapToInt(part -> Arrays.stream(part).map(space::size).reduce(1, Math::multiplyExact))
                .toArray();
        probability = parts.length == 0 ? 0 : faults.probability();
    }

    @Override
    public double probability() {
        return probability;
    }

    /** Whether a fault, if there are any, can lead from every state to every other. */
    public boolean isGlobal() {
        return probability == 0 || sizes.length == 1;
    }

    @Override
    public double rounding() {
        double sums =
                isGlobal() ? 2 * KahanSum.ERROR : Arrays.stream(sizes).max().orElseThrow() * KahanSum.ROUNDING;
        return sums + (2.0 * sizes.length + 6) * KahanSum.ROUNDING;
    }

    /** A whole step of a distribution, with or without a fault. */
    public void advance(double[] x, double[] y) {
        chain.step().advance(x, y);
        strike(x, y);
    }

    @Override
    public void strike(double[] x, double[] y) {
        if (probability == 0) {
            return;
        }
        if (isGlobal()) {
            everywhere(x, y);
            return;
        }
        for (int part = 0; part < sizes.length; part++) {
            within(strides[part], sizes[part], x, y, part == 0 ? 1 - probability : 1);
        }
    }

    private void everywhere(double[] x, double[] y) {
        double each = probability / (x.length - 1);
        double keep = 1 - probability;
        double total = loops.sum(x.length, (from, to) -> KahanSum.of(x, from, to));
        loops.each(x.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                double others = x[state] <= total / 2
                        ? total - x[state]
                        : KahanSum.of(x, 0, state) + KahanSum.of(x, state + 1, x.length);
                y[state] = keep * y[state] + each * others;
            }
        });
    }

    private void within(int stride, int size, double[] x, double[] y, double keep) {
        double each = probability / sizes.length / (size - 1);
        loops.each(x.length / size, size, (from, to) -> {
            int abreast = from % stride;
            int first = from / stride * stride * size + abreast;
            for (int line = from; line < to; line++) {
                double below = 0;
                double above = 0;
                for (int i = 0; i < size; i++) {
                    int state = first + i * stride;
                    y[state] = keep * y[state] + each * below;
                    below += x[state];
                }
                for (int i = size - 1; i >= 0; i--) {
                    int state = first + i * stride;
                    y[state] += each * above;
                    above += x[state];
                }
                first++;
                if (++abreast == stride) {
                    abreast = 0;
                    first += stride * (size - 1);
                }
            }
        });
    }
}
