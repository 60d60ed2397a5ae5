package dev.redoubt.model.value;

import dev.redoubt.core.units.Unit;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** Parts of a whole. */
public final class Shares {
    /** What one share can be off by if it was rounded to a tenth of a percent. */
    private static final double ROUNDING = 0.0005;

    private Shares() {}

    /** The shares, scaled to sum to exactly 1; empty if one is missing or, as is then reported, their sum is not 1. */
    public static Optional<List<Double>> of(
            List<Optional<Double>> shares, EObject whole, String what, Findings findings) {
        if (shares.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        List<Double> given = shares.stream().flatMap(Optional::stream).toList();
        double sum = given.stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1)
                > Math.min(
                        0.01,
                        ROUNDING * given.stream().filter(share -> share > 0).count())) {
            findings.add(
                    Code.BAD_SHARES,
                    whole,
                    "the shares of " + what + " must sum to 100 %, but sum to " + Unit.PERCENT.format(sum));
            return Optional.empty();
        }
        return Optional.of(given.stream().map(share -> share / sum).toList());
    }
}
