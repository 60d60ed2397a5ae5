package dev.redoubt.model.tolerance;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.DiagnosisStrategy;
import dev.redoubt.model.PendingResults;
import dev.redoubt.model.RandomTime;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.TimeReader;
import java.util.Optional;

/** Evaluates and checks one diagnosis. */
public record DiagnosisReader(DiagnosisStrategy strategy, Amounts amounts, TimeReader times, Findings findings) {
    /** Empty if it is wrong, which has then been reported. */
    public Optional<DiagnosisInstance> instance() {
        if (strategy.getDecay() == null || strategy.getRemoval() == null) {
            findings.add(Code.MISSING_VALUE, strategy, "a diagnosis needs 'decay' and 'remove above'");
        }
        if (strategy.getRepair() != null && strategy.getReplacement() != null) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    strategy.getReplacement(),
                    "a processor is repaired or replaced, not both");
        }
        Optional<Double> decay = amounts.fraction(strategy.getDecay(), "the decay");
        Optional<Double> removal = amounts.read(strategy.getRemoval(), Dimension.NONE, "a threshold")
                .map(Quantity::value);
        double suspension =
                amounts.nonNegative(strategy.getSuspension(), Dimension.NONE, "a threshold", Double.POSITIVE_INFINITY);
        RandomTime outage = strategy.getRepair() != null ? strategy.getRepair() : strategy.getReplacement();
        Optional<Distribution> repair = times.distribution(outage, "the time out of service");
        if (decay.isEmpty() || removal.isEmpty() || (outage != null && repair.isEmpty())) {
            return Optional.empty();
        }
        if (Double.isFinite(suspension) && suspension >= removal.get()) {
            findings.add(
                    Code.BAD_THRESHOLDS,
                    strategy.getSuspension(),
                    "the threshold of suspension, " + Numbers.exact(suspension) + ", must be below that of removal, "
                            + Numbers.exact(removal.get()));
        }
        return Optional.of(new DiagnosisInstance(
                decay.get(), suspension, removal.get(), repair, strategy.getPending() == PendingResults.REEXECUTED));
    }
}
