package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.Progress;
import dev.redoubt.fitting.search.UnivariateMaximum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** Fits every family to a sample. */
public final class Families {
    static final String UNBOUNDED = "no finite estimate: all the units may have the same lifetime";
    static final String AT_ZERO = "no finite estimate: a unit failed at time 0";
    static final String LOST = "no estimate: the search found no maximum of the likelihood";

    private Families() {}

    /** The fits by ascending AIC, then the families that have none. */
    public static List<Fit> fit(Sample sample, Progress progress) {
        List<Supplier<Fit>> searches = new ArrayList<>(List.of(() -> exponential(sample)));
        for (SmoothFamily family : SmoothFamily.values()) {
            searches.add(() -> new LikelihoodSearch(family, sample, progress).fit());
        }
        searches.add(() -> ThresholdFamilies.pareto(sample, progress));
        searches.add(() -> ThresholdFamilies.uniform(sample, progress));
        for (MixtureSearch.Kind kind : MixtureSearch.Kind.values()) {
            searches.add(() -> new MixtureSearch(kind, sample, progress).fit());
        }
        List<Fit> fits = new ArrayList<>();
        for (Supplier<Fit> search : searches) {
            progress.checkCancelled();
            progress.report("fitting", (double) fits.size() / searches.size());
            fits.add(search.get());
        }
        fits.sort(Comparator.comparingDouble(
                fit -> fit instanceof Fit.Found found ? found.aic() : Double.POSITIVE_INFINITY));
        return fits;
    }

    private static Fit exponential(Sample sample) {
        double failures = sample.failures();
        double exposure = sample.sum(LifeObservation::time);
        if (exposure == 0) {
            return new Fit.None("exponential", "no finite estimate: no unit is known to have lived beyond time 0");
        }
        if (sample.bracketed() == 0) {
            double mean = exposure / failures;
            return exponential(mean, -failures * (Math.log(mean) + 1), failures);
        }
        DoubleUnaryOperator height = logRate -> {
            double rate = Math.exp(logRate);
            return sample.sum(life -> life.isExact()
                    ? logRate - rate * life.time()
                    : LifeObservation.logBetween(-rate * life.time(), -rate * life.until()));
        };
        // The estimate lies between those with every failure at the end of its range, and at its start.
        double least = Math.log(failures / sample.sum(life -> life.failed() ? life.until() : life.time())) - 1;
        double most = Math.log(failures / exposure) + 1;
        UnivariateMaximum peak = UnivariateMaximum.of(height, UnivariateMaximum.nodes(least, most, 2), 1e-7)
                .sharpened(height, least, most);
        return exponential(Math.exp(-peak.at()), peak.height(), peak.curvature(height));
    }

    private static Fit exponential(double mean, double logLikelihood, double information) {
        Fit.Parameter rate = Fit.Parameter.wald("rate", 0, 1 / information, x -> Math.exp(x) / mean);
        return Fit.of("exponential", List.of(rate), logLikelihood, mean, time -> Math.exp(-time / mean));
    }
}
