package dev.redoubt.scheduling.internal.placement;

import dev.redoubt.scheduling.internal.network.Exposure;
import java.util.Arrays;

/** Independent branches of which some number must succeed. Only positive terms are summed, so no digits are lost. */
public final class Quorum {
    private Quorum() {}

    /** The probability that fewer than a quorum succeed, given the probability that each fails. */
    public static double failure(double[] failures, int quorum) {
        if (quorum == 1) {
            double all = 1;
            for (double failure : failures) {
                all *= failure;
            }
            return all;
        }
        double[] bySuccesses = new double[quorum];
        bySuccesses[0] = 1;
        for (double failure : failures) {
            for (int count = quorum - 1; count >= 0; count--) {
                bySuccesses[count] =
                        bySuccesses[count] * failure + (count > 0 ? bySuccesses[count - 1] * (1 - failure) : 0);
            }
        }
        double sum = 0;
        for (double share : bySuccesses) {
            sum += share;
        }
        return Math.min(1, sum);
    }

    /** Branches of which any one is enough, as a whole: the hazard that all fail, and the sum of their times. */
    public static Exposure ofOne(Exposure... branches) {
        double[] hazards = new double[branches.length];
        double time = 0;
        for (int branch = 0; branch < branches.length; branch++) {
            hazards[branch] = branches[branch].hazard();
            time += branches[branch].time();
        }
        return new Exposure(hazard(hazards, 1), time);
    }

    /** Minus the logarithm of the probability that a quorum succeeds, given the same of each branch, or infinity. */
    public static double hazard(double[] hazards, int quorum) {
        if (hazards.length == 1) {
            return hazards[0];
        }
        double[] failures = new double[hazards.length];
        for (int branch = 0; branch < hazards.length; branch++) {
            failures[branch] = -Math.expm1(-hazards[branch]);
        }
        double failure = failure(failures, quorum);
        if (failure < 0.5) {
            return -Math.log1p(-failure);
        }
        // Success may underflow, so it is summed in logarithms. The last entry is for a quorum or more.
        double[] logs = new double[quorum + 1];
        Arrays.fill(logs, 1, logs.length, Double.NEGATIVE_INFINITY);
        for (int branch = 0; branch < hazards.length; branch++) {
            double fails = Math.log(failures[branch]);
            for (int count = quorum; count > 0; count--) {
                logs[count] = logOfSum(logs[count] + (count == quorum ? 0 : fails), logs[count - 1] - hazards[branch]);
            }
            logs[0] += fails;
        }
        return -logs[quorum];
    }

    private static double logOfSum(double a, double b) {
        double larger = Math.max(a, b);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }
}
