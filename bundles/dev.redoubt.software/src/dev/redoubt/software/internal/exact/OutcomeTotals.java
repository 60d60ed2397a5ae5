package dev.redoubt.software.internal.exact;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.software.Outcomes;
import dev.redoubt.software.internal.ExecutionTimeBound;
import dev.redoubt.software.internal.RunOutcome;
import dev.redoubt.software.internal.exact.CaseEnumerator.Run;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The runs of a whole design, summed up. The cases that were left out could have ended in any way, at any time. */
final class OutcomeTotals {
    private final Design design;
    private final Map<RunOutcome, Double> sums = new EnumMap<>(RunOutcome.class);
    private final double lost;
    private double ended;
    private double low;
    private double high;
    private double longest;

    OutcomeTotals(Design design, StateTimeDistribution<Run> runs) {
        this.design = design;
        lost = runs.lost();
        runs.forEach((each, weight) -> {
            RunOutcome ending = each.state().answer().ending();
            sums.merge(ending, weight.probability(), Double::sum);
            if (ending != RunOutcome.HUNG) {
                // A running mean, which stays exact where all times are the same.
                ended += weight.probability();
                low += (each.floor() + weight.low() - low) * (weight.probability() / ended);
                high += (each.floor() + weight.high() - high) * (weight.probability() / ended);
                longest = Math.max(longest, weight.longest());
            }
        });
    }

    Outcomes outcomes() {
        double failing = sum(RunOutcome.DETECTED) + sum(RunOutcome.WRONG) + sum(RunOutcome.HUNG);
        double correct = sum(RunOutcome.CORRECT);
        return new Outcomes(
                failing < 0.5
                        ? bounded(failing).complement()
                        : new Estimate(correct, correct, correct + lost).within(0, 1),
                bounded(sum(RunOutcome.DETECTED)),
                bounded(sum(RunOutcome.WRONG)),
                canHang() ? bounded(sum(RunOutcome.HUNG)) : Estimate.exact(0),
                bounded(failing),
                time(),
                ended > 0 && lost == 0 && Double.isFinite(longest)
                        ? OptionalDouble.of(longest)
                        : OptionalDouble.empty());
    }

    private double sum(RunOutcome ending) {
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
        double most =
                lost == 0 ? high : high + unknown * ExecutionTimeBound.of(design, job -> Double.POSITIVE_INFINITY);
        if (ended == 0 || Double.isInfinite(most)) {
            return Optional.empty();
        }
        return Optional.of(
                most - least <= 1e-12 * most ? Estimate.exact(low) : new Estimate((low + high) / 2, least, most));
    }
}
