package dev.redoubt.fitting.growth;

import dev.redoubt.core.Progress;
import dev.redoubt.core.growth.FailureHistory;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion.Estimator;
import dev.redoubt.core.result.Metric;
import dev.redoubt.fitting.search.Rankings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One model fitted to a history by maximum likelihood, with what compares it to the others. */
final class ModelFit {
    /** The share of the entries from which the rest is predicted. */
    static final double KNOWN = 0.8;

    private static final int LEAST_TO_PREDICT = 5;

    final GrowthModel model;
    final Optimum estimate;
    /** The root mean square by which the held-back running total is missed; empty if nothing could be predicted. */
    final OptionalDouble predictionError;

    private final ProfileObjective profile;
    private final double constant;
    private final Optional<LikelihoodRegion> region;

    ModelFit(GrowthModel model, FailureHistory history, NormalizedHistory failures, Progress progress) {
        this.model = model;
        this.profile = new ProfileObjective(new Family(model), failures, Estimator.LIKELIHOOD, progress);
        this.estimate = profile.estimate();
        this.region = estimate.top().map(top -> new LikelihoodRegion(profile, top));
        this.constant = failures.constant(history.end());
        this.predictionError = estimate.best().isPresent() ? predict(history, progress) : OptionalDouble.empty();
    }

    private OptionalDouble predict(FailureHistory history, Progress progress) {
        List<FailureHistory.Entry> entries = history.entries();
        int known = (int) (KNOWN * entries.size());
        if (entries.size() < LEAST_TO_PREDICT || entries.get(known - 1).time() == 0) {
            return OptionalDouble.empty();
        }
        NormalizedHistory early = NormalizedHistory.of(entries.subList(0, known), history.grouped());
        Optional<GrowthCurve> curve = new ProfileObjective(profile.family, early, Estimator.LIKELIHOOD, progress)
                .estimate()
                .best();
        if (curve.isEmpty()) {
            return OptionalDouble.empty();
        }
        double seen = 0;
        double squares = 0;
        for (FailureHistory.Entry entry : entries.subList(known, entries.size())) {
            seen += entry.failures();
            squares += Math.pow(
                    curve.get().further(entry.time() / entries.get(known - 1).time()) - seen, 2);
        }
        return Double.isFinite(squares)
                ? OptionalDouble.of(Math.sqrt(squares / (entries.size() - known)))
                : OptionalDouble.empty();
    }

    double logLikelihood() {
        return estimate.top().orElseThrow().height() + constant;
    }

    /** For a model whose best is a limit, it is that of the limit; infinite if the likelihood says nothing. */
    double aic() {
        return estimate.top().isEmpty()
                ? Double.POSITIVE_INFINITY
                : Rankings.aic(profile.family.parameterCount(), logLikelihood());
    }

    /** The 95% interval of a figure, if this model is right. */
    Optional<Metric.Interval> interval(DerivedQuantity figure) {
        return region.map(plausible -> plausible.range(figure));
    }
}
