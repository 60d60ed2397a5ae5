package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import java.util.List;
import java.util.Optional;

/**
 * The probability that some task is lost, given an event, for one set of exposures: one less the service reliability of
 * section 3 of Pezoa and Hayat (2014). It is computed directly, since it may be tiny.
 */
public final class ConditionalLoss {
    private final List<Exposure> exposures;
    private final Optional<FailureNotices> rescues;
    private final Progress progress;
    private final double logCalm;

    /**
     * A loss, with the bounds that notices leave on it.
     *
     * @param steps the work that it took, in services sampled
     */
    public record Loss(Estimate probability, long steps) {}

    ConditionalLoss(List<Exposure> exposures, Optional<FailureNotices> rescues, Progress progress) {
        this.exposures = exposures;
        this.rescues = rescues;
        this.progress = progress;
        logCalm = exposures.stream()
                .mapToDouble(each -> StrictMath.log1p(-each.ownLoss()))
                .sum();
    }

    /** The loss if no notice came in time, which is never less than the true one. */
    public double unwarned(RiskEvent threat) {
        progress.checkCancelled();
        double own = Math.abs(StrictMath.expm1(logCalm));
        return Math.min(1, own + StrictMath.exp(logCalm) * threat.loss(exposures::get, progress));
    }

    public Loss given(RiskEvent threat) {
        double unwarned = unwarned(threat);
        long steps = threat.isShared()
                ? threat.members().mapToLong(i -> 4L * exposures.get(i).size()).sum()
                : 0;
        Loss loss = new Loss(Estimate.exact(unwarned), steps);
        return rescues.map(each -> each.reduce(loss, threat)).orElse(loss);
    }
}
