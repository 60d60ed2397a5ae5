package dev.redoubt.core.tolerance;

import java.util.List;

/**
 * What the faults of a component are like. The shares of permanent, intermittent and transient faults sum to 1.
 *
 * @param permanent the share of faults after which every service fails
 * @param transients the share of faults that fail only the service during which they strike
 * @param timing the share of failed services that give no result in time; the others give a wrong one
 */
public record FaultMix(double permanent, List<Intermittent> intermittent, double transients, double timing) {
    /** Transient faults that give wrong results, and nothing else. */
    public static final FaultMix TRANSIENT = new FaultMix(0, List.of(), 1, 0);

    public FaultMix {
        intermittent = List.copyOf(intermittent);
    }

    /** A share of the faults, after each of which every service fails with the probability {@code failing}. */
    public record Intermittent(double share, double failing) {}

    /** The share of all kinds of intermittent fault together. */
    public double intermittentShare() {
        return intermittent.stream().mapToDouble(Intermittent::share).sum();
    }
}
