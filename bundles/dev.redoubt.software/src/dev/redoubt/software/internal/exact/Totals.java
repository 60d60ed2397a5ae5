package dev.redoubt.software.internal.exact;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.software.Outcomes;
import dev.redoubt.software.internal.Ceiling;
import dev.redoubt.software.internal.Ending;
import dev.redoubt.software.internal.exact.Solver.Run;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The runs of a whole design, summed up. The cases that were left out could have ended in any way, at any time. */
final class Totals {
    private final Design design;
    private final Map<Ending, Double> sums = new EnumMap<>(Ending.class);
    private final double lost;
    private double ended;
    private double low;
    private double high;
    private double longest;

    Totals(Design design, Spread<Run> runs) {
        this.design = design;
        lost = runs.lost();
        runs.forEach((each, weight) -> {
            Ending ending = each.state().answer().ending();
            sums.merge(ending, weight.probability(), Double::sum);
            if (ending != Ending.HUNG) {
                // A running mean, which stays exact where all times are the same.
                ended += weight.probability();
                low += (each.floor() + weight.low() - low) * (weight.probability() / ended);
                high += (each.floor() + weight.high() - high) * (weight.probability() / ended);
                longest = Math.max(longest, weight.longest());
            }
        });
    }

    Outcomes outcomes() {
        double failing = sum(Ending.DETECTED) + sum(Ending.WRONG) + sum(Ending.HUNG);
        double correct = sum(Ending.CORRECT);
        return new Outcomes(
                failing < 0.5
                        ? bounded(failing).complement()
                        : new Estimate(correct, correct, correct + lost).within(0, 1),
                bounded(sum(Ending.DETECTED)),
                bounded(sum(Ending.WRONG)),
                canHang() ? bounded(sum(Ending.HUNG)) : Estimate.exact(0),
                bounded(failing),
                time(),
                ended > 0 && lost == 0 && Double.isFinite(longest)
                        ? OptionalDouble.of(longest)
                        : OptionalDouble.empty());
    }

    private double sum(Ending ending) {
        return sums.getOrDefault(ending, 0.0);
    }

    /** The value is the upper bound, so that whoever overlooks the interval errs on the safe side. */
    private Estimate bounded(double sum) {
        return new Estimate(sum + lost, sum, sum + lost).within(0, 1);
    }

    private boolean canHang() {
        return design.blocks().stream().anyMatch(block -> block instanceof Block.Basic basic && basic.hangs() > 0);
    }

    private Optional<Estimate> time() {
        double unknown = lost / (ended + lost);
        double least = low * (1 - unknown);
        double most = lost == 0 ? high : high + unknown * Ceiling.of(design, job -> Double.POSITIVE_INFINITY);
        if (ended == 0 || Double.isInfinite(most)) {
            return Optional.empty();
        }
        return Optional.of(
                most - least <= 1e-12 * most ? Estimate.exact(low) : new Estimate((low + high) / 2, least, most));
    }
}
