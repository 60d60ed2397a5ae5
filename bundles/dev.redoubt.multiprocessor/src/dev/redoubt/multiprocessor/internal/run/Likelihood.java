package dev.redoubt.multiprocessor.internal.run;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The likelihood ratio of one mission under a {@link Bias}, and the events and exposures from which pilots fit plans.
 *
 * <p>A cell's factor is meant for a stay of ordinary length. One that is known to be longer has a <em>stretch</em>,
 * which divides the factor: at the full rate its later part would never be reached.
 */
public final class Likelihood {
    private final Bias bias;
    private final UniformRandomProvider random;
    /** The logarithm of how much likelier the mission so far is under each plan than in truth. */
    private final double[] logRatios;

    private final double[] counts;
    private final double[] expected;
    /** The cells that the mission has been in, which are few. */
    private final int[] visited;

    private int visits;
    private int planIndex;
    private double[] plan;

    Likelihood(Bias bias, UniformRandomProvider random) {
        this.bias = bias;
        this.random = random;
        logRatios = new double[bias.shares.length];
        plan = bias.factors[0];
        int cells = bias.isNone() ? 0 : Bias.CELLS;
        counts = new double[cells];
        expected = new double[cells];
        visited = new int[cells];
    }

    /** How many cells the mission so far has been exposed in. */
    public int visits() {
        return visits;
    }

    /** One of those cells. */
    public int visited(int position) {
        return visited[position];
    }

    /** The events that it has had in a cell. */
    public double count(int cell) {
        return counts[cell];
    }

    /** The events that it would have had there at the true rates, on average and each over its stretch. */
    public double expected(int cell) {
        return expected[cell];
    }

    /** Draws the plan of the next mission. */
    void reset() {
        planIndex = draw(bias.shares);
        plan = bias.factors[planIndex];
        Arrays.fill(logRatios, 0);
        for (; visits > 0; visits--) {
            counts[visited[visits - 1]] = 0;
            expected[visited[visits - 1]] = 0;
        }
    }

    /** How much likelier the mission so far is in truth than under the bias. */
    double weight() {
        double mixture = 0;
        for (int i = 0; i < logRatios.length; i++) {
            mixture += bias.shares[i] * StrictMath.exp(logRatios[i]);
        }
        return 1 / mixture;
    }

    boolean followsTruth() {
        return planIndex == 0;
    }

    /** What the mission's plan multiplies a rate by. */
    double factor(int cell, double stretch) {
        return stretched(plan[cell], stretch);
    }

    /** Time has passed in which so many events of a Poisson process were to be expected in truth. */
    void expose(int cell, double events, double stretch) {
        if (events > 0) {
            expect(cell, events / stretch);
            for (int i = 1; i < logRatios.length; i++) {
                logRatios[i] -= (stretched(bias.factors[i][cell], stretch) - 1) * events;
            }
        }
    }

    /** One of them has happened. */
    void occur(int cell, double stretch) {
        // An event can come sooner than the clock can tell, in a cell that then has no exposure to learn from.
        counts[cell] += expected[cell] > 0 ? 1 : 0;
        for (int i = 1; i < logRatios.length; i++) {
            logRatios[i] += StrictMath.log(stretched(bias.factors[i][cell], stretch));
        }
    }

    /**
     * The same for an event that has a share of what the plans add to the rate: so many times its share of the true
     * rate.
     */
    void occur(int cell, double stretch, double tilt) {
        counts[cell] += expected[cell] > 0 ? 1 : 0;
        for (int i = 1; i < logRatios.length; i++) {
            logRatios[i] += StrictMath.log1p((stretched(bias.factors[i][cell], stretch) - 1) * tilt);
        }
    }

    /** What has just been drawn is so many times likelier under every plan but the truth. */
    void favour(double ratio) {
        double logarithm = StrictMath.log(ratio);
        for (int i = 1; i < logRatios.length; i++) {
            logRatios[i] += logarithm;
        }
    }

    /** Draws whether something happens. Its chance is taken as that of a Poisson event, whose rate a plan raises. */
    boolean trial(int cell, double chance, double stretch) {
        double events = -StrictMath.log1p(-chance);
        boolean happens = random.nextDouble() < -StrictMath.expm1(-factor(cell, stretch) * events);
        expect(cell, events / stretch);
        counts[cell] += happens ? 1 : 0;
        for (int i = 0; i < logRatios.length; i++) {
            double factor = stretched(bias.factors[i][cell], stretch);
            logRatios[i] +=
                    happens ? StrictMath.log(-StrictMath.expm1(-factor * events) / chance) : (1 - factor) * events;
        }
        return happens;
    }

    /** One of some choices, in proportion to their weights. Rounding never picks one that has none. */
    int draw(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double left = random.nextDouble() * total;
        int chosen = 0;
        for (int i = 0; i < weights.length && left >= 0; i++) {
            chosen = weights[i] > 0 ? i : chosen;
            left -= weights[i];
        }
        return chosen;
    }

    private static double stretched(double factor, double stretch) {
        return stretch == 1 ? factor : Math.max(1, factor / stretch);
    }

    private void expect(int cell, double events) {
        if (events > 0 && expected[cell] == 0) {
            visited[visits++] = cell;
        }
        expected[cell] += events;
    }
}
