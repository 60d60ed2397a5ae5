package dev.redoubt.core.system;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.tolerance.FaultMix;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a component fails on its own. The rate, the lifetime and the probability act independently.
 *
 * @param statedRate that of all its faults, its share of common causes included; empty if the model gives none
 * @param faults the kinds of those faults. If empty, an analysis takes all of them as the kind that it studies
 * @param givesWrongResults whether the model says that some of its failures are not silent
 * @param lifetime the time until it fails for good
 * @param probability that it has failed from the start
 */
public record Failures(
        OptionalDouble statedRate,
        Optional<FaultMix> faults,
        boolean givesWrongResults,
        Optional<Distribution> lifetime,
        double probability) {
    /** The rate of all its faults; 0 by default. */
    public double rate() {
        return statedRate.orElse(0);
    }

    /** The rate of permanent faults, for an analysis that studies those. */
    public double permanentRate() {
        return rate() * faults.map(FaultMix::permanent).orElse(1.0);
    }

    /** The rate of permanent and intermittent faults, for an analysis that studies those. */
    public double lastingRate() {
        return rate()
                * faults.map(mix -> mix.permanent() + mix.intermittentShare()).orElse(1.0);
    }

    /** Whether the model says anything of how often it fails, be it that it never does. */
    public boolean isStated() {
        return statedRate.isPresent() || lifetime.isPresent() || probability > 0;
    }

    /** Whether it can fail for longer than a moment, for an analysis that studies that. */
    public boolean canLast() {
        return lastingRate() > 0 || lifetime.isPresent() || probability > 0;
    }

    /** Whether it fails at all. */
    public boolean isPossible() {
        return rate() > 0 || lifetime.isPresent() || probability > 0;
    }
}
