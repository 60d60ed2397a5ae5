package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Uniform;
import dev.redoubt.fitting.lifetime.Fit.Parameter;
import dev.redoubt.fitting.search.Roots;
import dev.redoubt.fitting.search.UnivariateMaximum;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The Pareto and uniform families, which begin at an age. Their likelihood rises with it up to the first failure,
 * unless failures are bracketed. It then has kinks but one peak, since both densities are log-concave on their axes.
 */
final class ThresholdFamilies {
    /** How far a search reaches on a logarithmic scale. */
    private static final double REACH = 30;

    private static final double TOLERANCE = 1e-9;

    private ThresholdFamilies() {}

    static Fit pareto(Sample sample, Progress progress) {
        double first = sample.firstFailure();
        if (first == 0 || sample.admitsOneLifetime()) {
            return new Fit.None("pareto", first == 0 ? Families.AT_ZERO : Families.UNBOUNDED);
        }
        double scale = first;
        double shape = sample.failures() / sample.sum(life -> Math.log(Math.max(1, life.time() / first)));
        if (sample.bracketed() > 0) {
            DoubleFunction<UnivariateMaximum> logShape = logScale -> peak(
                    progress, x -> paretoLikelihood(sample, Math.exp(x), first * Math.exp(logScale)), -REACH, REACH);
            double logScale =
                    peak(progress, x -> logShape.apply(x).height(), -REACH, 0).at();
            if (logScale < 1 - REACH) {
                return new Fit.None("pareto", Families.LOST);
            }
            scale = first * Math.exp(logScale);
            shape = Math.exp(logShape.apply(logScale).at());
        }
        return pareto(sample, shape, scale);
    }

    private static Fit pareto(Sample sample, double shape, double scale) {
        return Fit.of(
                "pareto",
                List.of(Parameter.plain("shape", shape), Parameter.plain("scale", scale)),
                paretoLikelihood(sample, shape, scale),
                shape > 1 ? shape * scale / (shape - 1) : Double.POSITIVE_INFINITY,
                time -> Math.pow(Math.max(1, time / scale), -shape));
    }

    private static double paretoLikelihood(Sample sample, double shape, double scale) {
        return sample.sum(life -> {
            double from = -shape * Math.log(Math.max(1, life.time() / scale));
            if (life.isExact()) {
                return from + Math.log(shape / life.time());
            }
            return life.failed() ? LifeObservation.logBetween(from, -shape * Math.log(life.until() / scale)) : from;
        });
    }

    /** Without brackets, the upper end is the last failure, unless survivors pull it further. */
    static Fit uniform(Sample sample, Progress progress) {
        if (sample.admitsOneLifetime()) {
            return new Fit.None("uniform", Families.UNBOUNDED);
        }
        double first = sample.firstFailure();
        double longest = sample.longest();
        if (sample.bracketed() > 0) {
            DoubleUnaryOperator max = logGap -> longest * (1 + Math.exp(logGap));
            DoubleFunction<UnivariateMaximum> logGap = share ->
                    peak(progress, x -> uniformLikelihood(sample, share * first, max.applyAsDouble(x)), -REACH, REACH);
            double share = peak(progress, x -> logGap.apply(x).height(), 0, 1).at();
            return uniform(
                    sample, share * first, max.applyAsDouble(logGap.apply(share).at()));
        }
        Sample survivors = new Sample(sample.lives().stream()
                .filter(life -> !life.failed() && life.time() > first)
                .toList());
        double pulled = survivors.lives().isEmpty() ? 0 : stationaryEnd(survivors, first, sample.failures());
        return uniform(sample, first, Math.max(sample.lastFailure(), pulled));
    }

    private static Fit uniform(Sample sample, double min, double max) {
        double logLikelihood = uniformLikelihood(sample, min, max);
        if (!Double.isFinite(logLikelihood)) {
            return new Fit.None("uniform", "no estimate: its upper end cannot be told from the longest life");
        }
        Uniform uniform = new Uniform(min, max);
        return Fit.of(
                "uniform",
                List.of(Parameter.plain("min", min), Parameter.plain("max", max)),
                logLikelihood,
                uniform.mean(),
                uniform::tail);
    }

    private static double uniformLikelihood(Sample sample, double min, double max) {
        return sample.sum(life -> Math.log(
                (life.isExact() ? 1 : Math.min(max, life.until()) - Math.max(min, life.time())) / (max - min)));
    }

    /** The b at which the sum of (c - min) / (b - c) over the survivors' times c is the number of failures. */
    private static double stationaryEnd(Sample survivors, double min, double failures) {
        double last = survivors.longest();
        DoubleUnaryOperator score = logGap ->
                survivors.sum(life -> (life.time() - min) / (last - life.time() + Math.exp(logGap))) / failures - 1;
        double least = Math.log((last - min) / failures) - 1;
        double most = Math.log(survivors.sum(life -> life.time() - min) / failures) + 1;
        return last + Math.exp(Roots.between(score, least, most));
    }

    private static UnivariateMaximum peak(Progress progress, DoubleUnaryOperator f, double from, double to) {
        DoubleUnaryOperator watched = x -> {
            progress.checkCancelled();
            return f.applyAsDouble(x);
        };
        return UnivariateMaximum.of(watched, UnivariateMaximum.nodes(from, to, 6), TOLERANCE);
    }
}
