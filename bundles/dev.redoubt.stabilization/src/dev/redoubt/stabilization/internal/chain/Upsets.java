package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.stabilization.Faults;
import dev.redoubt.stabilization.internal.code.Machine;
import dev.redoubt.stabilization.internal.numeric.Crew;
import dev.redoubt.stabilization.internal.numeric.Sum;
import java.util.Arrays;

/**
 * The matrix F of faults. A state receives from all that differ from it in one part, so one sum serves them all. A
 * state's own entry is left out of that sum, never subtracted where it would swamp the others.
 */
public final class Upsets {
    private final Chain chain;
    private final Crew crew;
    private final int[] strides;
    private final int[] sizes;
    private final double probability;

    public Upsets(Chain chain, Faults faults) {
        this.chain = chain;
        crew = chain.crew();
        Space space = chain.space();
        int[][] parts = Machine.targets(chain.machine().program(), faults.scope());
        strides = Arrays.stream(parts)
                .mapToInt(part -> Arrays.stream(part).map(space::stride).min().orElseThrow())
                .toArray();
        sizes = Arrays.stream(parts)
                .mapToInt(part -> Arrays.stream(part).map(space::size).reduce(1, Math::multiplyExact))
                .toArray();
        probability = parts.length == 0 ? 0 : faults.probability();
    }

    public double probability() {
        return probability;
    }

    /** Whether a fault, if there are any, can lead from every state to every other. */
    public boolean isGlobal() {
        return probability == 0 || sizes.length == 1;
    }

    /** Bounds the relative error that {@link #strike} adds to an entry. */
    public double rounding() {
        double sums = isGlobal() ? 2 * Sum.ERROR : Arrays.stream(sizes).max().orElseThrow() * Sum.ROUNDING;
        return sums + (2.0 * sizes.length + 6) * Sum.ROUNDING;
    }

    /** A whole step of a distribution, with or without a fault. */
    public void advance(double[] x, double[] y) {
        chain.step().advance(x, y);
        strike(x, y);
    }

    /** y = (1 - f) y + f x F, where f is the probability of a fault. */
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
        double total = crew.sum(x.length, (from, to) -> Sum.of(x, from, to));
        crew.each(x.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                double others =
                        x[state] <= total / 2 ? total - x[state] : Sum.of(x, 0, state) + Sum.of(x, state + 1, x.length);
                y[state] = keep * y[state] + each * others;
            }
        });
    }

    private void within(int stride, int size, double[] x, double[] y, double keep) {
        double each = probability / sizes.length / (size - 1);
        crew.each(x.length / size, size, (from, to) -> {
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
