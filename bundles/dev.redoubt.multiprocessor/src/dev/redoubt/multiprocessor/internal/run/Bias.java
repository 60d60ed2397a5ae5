package dev.redoubt.multiprocessor.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A mixture of plans for importance sampling. A plan multiplies the fault rate of each cell by a factor. Each mission
 * follows one plan, drawn by its share, and is weighted against the whole mixture (Veach and Guibas's balance
 * heuristic). The first plan is the truth, so no weight exceeds one over its share (Hesterberg's defensive mixture).
 */
public final class Bias {
    /** The cells of a plan, with those of the situation that is never biased. */
    public static final int CELLS = (Situations.COUNT + 1) * Situations.CHANNELS;

    /** No bias at all. */
    public static final Bias NONE = new Bias(List.of(), List.of());

    final double[][] factors;
    final double[] shares;
    private final boolean hasty;

    /** The given plans with their shares, and the truth with what share is left. */
    public Bias(List<double[]> plans, List<Double> planShares) {
        factors = Stream.concat(Stream.of(truth()), plans.stream().map(double[]::clone))
                .toArray(double[][]::new);
        double rest = 1 - planShares.stream().mapToDouble(Double::doubleValue).sum();
        shares = Stream.concat(Stream.of(rest), planShares.stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        hasty = false;
    }

    private Bias(Bias same) {
        factors = same.factors;
        shares = same.shares;
        hasty = true;
    }

    /** The same plans, marked as resting on too few pilot runs. */
    public Bias hasty() {
        return new Bias(this);
    }

    /** Whether the plans may well neglect a way to fail, which no sample of theirs would show. */
    public boolean isHasty() {
        return hasty;
    }

    /** The plan that changes nothing. */
    public static double[] truth() {
        double[] plan = new double[CELLS];
        Arrays.fill(plan, 1);
        return plan;
    }

    public boolean isNone() {
        return factors.length == 1;
    }

    /** No mission weighs more than this. */
    public double largestWeight() {
        return 1 / shares[0];
    }
}
