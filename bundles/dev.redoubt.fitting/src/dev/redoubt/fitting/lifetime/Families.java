package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.result.Metric;
import dev.redoubt.fitting.lifetime.Fit.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Fits every family to a sample. Those whose maximum has a closed form, or lies on an edge, are solved here. */
public final class Families {
    static final String UNBOUNDED = "no finite estimate: the failures are all at one time, and no unit outlived them";
    static final String AT_ZERO = "no finite estimate: a unit failed at time 0";
    static final double Z_95 = 1.959963984540054;

    private Families() {}

    /** The fits by ascending AIC, then the families that have none. */
    public static List<Fit> fit(Sample sample) {
        return Stream.of(
                        Stream.of(exponential(sample)),
                        Arrays.stream(SmoothFamily.values()).map(family -> new LikelihoodSearch(family, sample).fit()),
                        Stream.of(pareto(sample), uniform(sample)))
                .flatMap(Function.identity())
                .sorted(Comparator.comparingDouble(
                        fit -> fit instanceof Fit.Found found ? found.aic() : Double.POSITIVE_INFINITY))
                .toList();
    }

    private static Fit exponential(Sample sample) {
        double failures = sample.failures();
        double mean = sample.sum(Life::time) / failures;
        if (mean == 0) {
            return new Fit.None("exponential", "no finite estimate: every time is 0");
        }
        double factor = Math.exp(Z_95 / Math.sqrt(failures));
        Parameter rate =
                new Parameter("rate", 1 / mean, Optional.of(new Metric.Interval(1 / mean / factor, factor / mean)));
        return new Fit.Found(
                "exponential", List.of(rate), -failures * (Math.log(mean) + 1), mean, time -> Math.exp(-time / mean));
    }

    /** The likelihood rises with the scale, up to the first failure. */
    private static Fit pareto(Sample sample) {
        double scale = sample.firstFailure();
        if (scale == 0 || scale == sample.longest()) {
            return new Fit.None("pareto", scale == 0 ? AT_ZERO : UNBOUNDED);
        }
        double failures = sample.failures();
        double shape = failures / sample.sum(life -> Math.log(Math.max(1, life.time() / scale)));
        double logLikelihood =
                failures * (Math.log(shape) - 1) - sample.sum(life -> life.failed() ? Math.log(life.time()) : 0);
        return new Fit.Found(
                "pareto",
                List.of(plain("shape", shape), plain("scale", scale)),
                logLikelihood,
                shape > 1 ? shape * scale / (shape - 1) : Double.POSITIVE_INFINITY,
                time -> Math.pow(Math.max(1, time / scale), -shape));
    }

    /** The lower end is the first failure. The upper end is the last, unless survivors pull it further. */
    private static Fit uniform(Sample sample) {
        double min = sample.firstFailure();
        if (min == sample.longest()) {
            return new Fit.None("uniform", UNBOUNDED);
        }
        Sample survivors = new Sample(sample.lives().stream()
                .filter(life -> !life.failed() && life.time() > min)
                .toList());
        double failures = sample.failures();
        double max = survivors.lives().isEmpty()
                ? sample.lastFailure()
                : Math.max(sample.lastFailure(), stationaryEnd(survivors, min, failures));
        DoubleUnaryOperator survival = time -> Math.max(0, Math.min(1, (max - time) / (max - min)));
        double logLikelihood =
                survivors.sum(life -> Math.log(survival.applyAsDouble(life.time()))) - failures * Math.log(max - min);
        if (!Double.isFinite(logLikelihood)) {
            return new Fit.None("uniform", "no estimate: its upper end cannot be told from the longest life");
        }
        return new Fit.Found(
                "uniform", List.of(plain("min", min), plain("max", max)), logLikelihood, (min + max) / 2, survival);
    }

    /** The b at which the sum of (c - min) / (b - c) over the survivors' times c is the number of failures. */
    private static double stationaryEnd(Sample survivors, double min, double failures) {
        double last = survivors.longest();
        UnivariateFunction score = logGap ->
                survivors.sum(life -> (life.time() - min) / (last - life.time() + Math.exp(logGap))) / failures - 1;
        double least = Math.log((last - min) / failures) - 1;
        double most = Math.log(survivors.sum(life -> life.time() - min) / failures) + 1;
        return last + Math.exp(new BrentSolver(1e-13).solve(1000, score, least, most));
    }

    private static Parameter plain(String name, double value) {
        return new Parameter(name, value, Optional.empty());
    }
}
