package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.Progress;
import dev.redoubt.fitting.search.LocalMaximum;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;

/**
 * Maximises a smooth family's likelihood. The simplex method finds the peak and Newton's method sharpens it. An
 * estimate is given only where the slope vanishes and the curvature shows a maximum.
 */
final class LikelihoodSearch {
    private static final int FIRST_LOOK = 200;

    private final SmoothFamily family;
    private final Sample sample;
    private final Sample axis;
    private final double failures;
    private final Progress progress;

    LikelihoodSearch(SmoothFamily family, Sample sample, Progress progress) {
        this.progress = progress;
        this.family = family;
        this.sample = sample;
        this.axis = sample.on(family);
        this.failures = sample.failures();
    }

    Fit fit() {
        if (family.logarithmic && sample.firstFailure() == 0) {
            return new Fit.None(family.model, Families.AT_ZERO);
        }
        if (axis.admitsOneLifetime()) {
            return new Fit.None(family.model, Families.UNBOUNDED);
        }
        Fit lost = new Fit.None(family.model, Families.LOST);
        try {
            // So wide a start leaves no life in a tail where its likelihood underflows.
            LocationScale wide = new LocationScale(family, axis.longest(), axis.longest() - axis.firstFailure());
            Sample thin = axis.thinned(FIRST_LOOK);
            return finish(climb(climb(wide, thin), thin))
                    .or(() -> finish(climb(climb(wide, axis), axis)))
                    .orElse(lost);
        } catch (MathIllegalStateException e) {
            return lost;
        }
    }

    private LocationScale climb(LocationScale from, Sample lives) {
        double[] move = LocalMaximum.approach(height(from, lives), 2);
        return from.moved(move[0], move[1]);
    }

    private Optional<Fit> finish(LocationScale near) {
        return LocalMaximum.reach(height(near, axis), 2).map(maximum -> {
            LocationScale best = near.moved(maximum.point()[0], maximum.point()[1]);
            double stretch = best.spread() / near.spread();
            List<Fit.Parameter> parameters = family.coordinates().stream()
                    .map(each -> best.parameter(each, "", (u, v) -> maximum.variance(u / stretch, v) / failures))
                    .toList();
            return Fit.of(
                    family.model,
                    parameters,
                    axis.sum(best::logLikelihood) + family.logJacobian(axis),
                    best.mean(),
                    best::survival);
        });
    }

    /** The log-likelihood per failure. */
    private MultivariateFunction height(LocationScale from, Sample lives) {
        return move -> {
            progress.checkCancelled();
            return lives.sum(from.moved(move[0], move[1])::logLikelihood) / failures;
        };
    }
}
