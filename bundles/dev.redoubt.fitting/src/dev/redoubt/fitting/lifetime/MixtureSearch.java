package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.Progress;
import dev.redoubt.fitting.search.LocalMaximum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.MultivariateFunction;

/**
 * Fits a mixture of two members of one family. Its likelihood has no upper bound, since one part can shrink onto a
 * single failure, and it has many local maxima. So the estimate is the highest true maximum, from several fixed starts,
 * at which neither part is far narrower than the other and each accounts for several failures.
 */
final class MixtureSearch {
    private static final int LEAST_FAILURES = 20;
    private static final int LEAST_FAILURES_OF_A_PART = 5;
    private static final double MOST_SPREAD_RATIO = 20;
    private static final int FIRST_LOOK = 120;
    private static final double[] SPLITS = {0.1, 0.3, 0.5, 0.7, 0.9};

    /** The families that are mixed. An exponential time is a Weibull time whose spread stays 1. */
    enum Kind {
        EXPONENTIAL("exponential", SmoothFamily.WEIBULL),
        WEIBULL("weibull", SmoothFamily.WEIBULL),
        LOGNORMAL("lognormal", SmoothFamily.LOGNORMAL);

        private final String model;
        private final SmoothFamily family;

        Kind(String part, SmoothFamily family) {
            this.model = part + Fit.MIXTURE;
            this.family = family;
        }
    }

    /** Two members, and the log-odds of the first. */
    private record Pair(double odds, LocationScale first, LocationScale second) {
        /** Takes the changes of the odds and the two locations, then of the spreads if they are free. */
        Pair moved(double[] x) {
            boolean free = x.length > 3;
            return new Pair(odds + x[0], first.moved(x[1], free ? x[3] : 0), second.moved(x[2], free ? x[4] : 0));
        }

        boolean isBalanced() {
            return Math.abs(Math.log(first.spread() / second.spread())) < Math.log(MOST_SPREAD_RATIO);
        }

        double logLikelihood(Sample lives) {
            return lives.sum(life -> {
                        double a = odds + first.logLikelihood(life);
                        double b = second.logLikelihood(life);
                        return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
                    })
                    - lives.units() * Math.log1p(Math.exp(odds));
        }

        double failuresOfFirst(Sample lives) {
            return lives.sum(life ->
                    life.failed() ? logistic(odds + first.logLikelihood(life) - second.logLikelihood(life)) : 0);
        }
    }

    private final Kind kind;
    private final Sample sample;
    private final Sample axis;
    private final double failures;
    private final int variables;
    private final Progress progress;

    MixtureSearch(Kind kind, Sample sample, Progress progress) {
        this.progress = progress;
        this.kind = kind;
        this.sample = sample;
        this.axis = sample.on(kind.family);
        this.failures = sample.failures();
        this.variables = kind == Kind.EXPONENTIAL ? 3 : 5;
    }

    Fit fit() {
        if (failures < LEAST_FAILURES
                || axis.lives().stream().filter(LifeObservation::failed).count() <= variables) {
            return new Fit.None(kind.model, "no estimate: there are too few different failures to tell two parts");
        }
        if (sample.firstFailure() == 0) {
            return new Fit.None(kind.model, Families.AT_ZERO);
        }
        Sample thin = axis.thinned(FIRST_LOOK);
        List<Pair> candidates = starts(thin).stream()
                .map(start -> start.moved(LocalMaximum.approach(height(start, thin), variables)))
                .filter(pair -> isShared(pair, thin))
                .sorted(Comparator.comparingDouble(pair -> -pair.logLikelihood(thin)))
                .toList();
        double tried = Double.POSITIVE_INFINITY;
        for (Pair candidate : candidates) {
            double height = candidate.logLikelihood(thin) / failures;
            Optional<Fit> fit = tried - height > 1e-7 ? finish(candidate) : Optional.empty();
            if (fit.isPresent()) {
                return fit.get();
            }
            tried = height;
        }
        return new Fit.None(kind.model, "no estimate: the search found no two distinct parts");
    }

    /** Early failures against late ones, all failures against the survivors, and a narrow part within a wide one. */
    private List<Pair> starts(Sample thin) {
        List<LifeObservation> failed = thin.lives().stream()
                .filter(LifeObservation::failed)
                .sorted(Comparator.comparingDouble(MixtureSearch::typical))
                .toList();
        LocationScale all = member(failed, 1e-6);
        double units = thin.units();
        List<Pair> starts = new ArrayList<>();
        for (double split : SPLITS) {
            int cut = Math.max(1, (int) (split * failed.size()));
            double early = new Sample(failed.subList(0, cut)).units();
            starts.add(new Pair(
                    Math.log(early / (units - early)),
                    member(failed.subList(0, cut), all.spread() / 4),
                    member(failed.subList(cut, failed.size()), all.spread() / 2)));
        }
        double widen = kind == Kind.EXPONENTIAL ? 0 : 1;
        starts.add(new Pair(0, all.moved(0, -widen), all.moved(0.1, widen / 2)));
        if (units > failures * 1.1) {
            starts.add(new Pair(
                    Math.log(0.7 * failures / (units - 0.7 * failures)),
                    all,
                    new LocationScale(kind.family, thin.longest() + all.spread(), all.spread())));
        }
        return starts;
    }

    private LocationScale member(List<LifeObservation> failed, double leastSpread) {
        Sample part = new Sample(failed);
        double mean = part.sum(MixtureSearch::typical) / part.units();
        double deviation = Math.sqrt(part.sum(life -> Math.pow(typical(life) - mean, 2)) / part.units());
        return new LocationScale(kind.family, mean, kind == Kind.EXPONENTIAL ? 1 : Math.max(leastSpread, deviation));
    }

    /** The logarithm of the middle of a failure's range. */
    private static double typical(LifeObservation life) {
        return life.until() + Math.log((1 + Math.exp(life.time() - life.until())) / 2);
    }

    private boolean isShared(Pair pair, Sample lives) {
        double first = pair.failuresOfFirst(lives);
        return Math.min(first, failures - first) >= LEAST_FAILURES_OF_A_PART;
    }

    private MultivariateFunction height(Pair from, Sample lives) {
        return move -> {
            progress.checkCancelled();
            Pair pair = from.moved(move);
            return pair.isBalanced() ? pair.logLikelihood(lives) / failures : Double.NEGATIVE_INFINITY;
        };
    }

    private Optional<Fit> finish(Pair start) {
        Pair near = start.first().location() <= start.second().location()
                ? start
                : new Pair(-start.odds(), /* first= */ start.second(), /* second= */ start.first());
        return LocalMaximum.reach(height(near, axis), variables)
                .filter(maximum -> isShared(near.moved(maximum.point()), axis))
                .map(maximum -> found(near, maximum));
    }

    private Fit found(Pair near, LocalMaximum maximum) {
        Pair best = near.moved(maximum.point());
        List<Fit.Parameter> parameters = new ArrayList<>();
        parameters.add(Fit.Parameter.wald("share", best.odds(), variance(maximum, 0, 1, 0), MixtureSearch::logistic));
        List<SmoothFamily.Coordinate> coordinates = kind == Kind.EXPONENTIAL
                ? List.of(new SmoothFamily.Coordinate("rate", -1, 0, true))
                : kind.family.coordinates();
        for (int part : new int[] {1, 2}) {
            LocationScale member = part == 1 ? best.first() : best.second();
            double stretch = member.spread() / (part == 1 ? near.first() : near.second()).spread();
            coordinates.forEach(each -> parameters.add(
                    member.parameter(each, String.valueOf(part), (u, v) -> variance(maximum, part, u / stretch, v))));
        }
        double share = logistic(best.odds());
        double rest = logistic(-best.odds());
        return Fit.of(
                kind.model,
                parameters,
                best.logLikelihood(axis) + kind.family.logJacobian(axis),
                share * best.first().mean() + rest * best.second().mean(),
                time -> share * best.first().survival(time)
                        + rest * best.second().survival(time));
    }

    /** Of u times one variable, plus v times that of the same part's spread. */
    private double variance(LocalMaximum maximum, int variable, double u, double v) {
        double[] form = new double[variables];
        form[variable] = u;
        if (v != 0) {
            form[variable + 2] = v;
        }
        return maximum.variance(form) / failures;
    }

    private static double logistic(double odds) {
        return 1 / (1 + Math.exp(-odds));
    }
}
