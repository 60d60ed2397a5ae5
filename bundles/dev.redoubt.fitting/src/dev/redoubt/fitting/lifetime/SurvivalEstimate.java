package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The share that survives, estimated without assuming a family: Kaplan and Meier, "Nonparametric estimation from
 * incomplete observations" (1958), or, if failures are bracketed, Turnbull, "The empirical distribution function with
 * arbitrarily grouped, censored and truncated data" (1976).
 *
 * <p>Precondition: when a unit is observed says nothing of how long it will live.
 *
 * @param method the name of the estimate
 * @param converged false if the iteration was cut short, so that the steps are only near their optimum
 */
public record SurvivalEstimate(String method, List<Step> steps, boolean converged) {
    /** The log-likelihood per unit is within this of its maximum when the iteration stops. */
    private static final double GAP = 1e-6;

    private static final double MOST_WORK = 2e8;

    /**
     * A fall of the estimate, which is complete at a time.
     *
     * @param atRisk empty if failures are bracketed, since it is then not known
     * @param failures if failures are bracketed, how many of all units the estimate puts at this step
     */
    public record Step(double time, OptionalDouble atRisk, double failures, double survival) {}

    /** Kaplan and Meier's estimate, or Turnbull's if some failures are bracketed. */
    public static SurvivalEstimate of(Sample sample, Progress progress) {
        return sample.bracketed() > 0 ? turnbull(sample, progress) : kaplanMeier(sample);
    }

    private static SurvivalEstimate kaplanMeier(Sample sample) {
        List<Step> steps = new ArrayList<>();
        double atRisk = sample.units();
        double survival = 1;
        for (LifeObservation life : sample.lives()) {
            if (life.failed()) {
                survival *= (atRisk - life.count()) / atRisk;
                steps.add(new Step(life.time(), OptionalDouble.of(atRisk), life.count(), survival));
            }
            atRisk -= life.count();
        }
        return new SurvivalEstimate("Kaplan-Meier", steps, true);
    }

    private static SurvivalEstimate turnbull(Sample sample, Progress progress) {
        List<LifeObservation> lives = sample.lives();
        double[] ends = innermostEnds(lives);
        int[] first =
                lives.stream().mapToInt(life -> position(ends, earliest(life))).toArray();
        int[] beyond = lives.stream()
                .mapToInt(life -> position(ends, life.until()) + (Arrays.binarySearch(ends, life.until()) < 0 ? 0 : 1))
                .toArray();
        double units = sample.units();
        double[] weight =
                lives.stream().mapToDouble(life -> life.count() / units).toArray();
        double[] mass = new double[ends.length];
        Arrays.fill(mass, 1.0 / ends.length);
        double gap = 1;
        for (double work = 0; gap > GAP && work < MOST_WORK; work += lives.size() + ends.length) {
            progress.checkCancelled();
            progress.report("Turnbull's estimate", work / MOST_WORK);
            gap = redistribute(mass, first, beyond, weight);
        }
        double[] after = new double[ends.length];
        for (int j = ends.length - 2; j >= 0; j--) {
            after[j] = after[j + 1] + mass[j + 1];
        }
        List<Step> steps = IntStream.range(0, ends.length)
                .filter(j -> Double.isFinite(ends[j]))
                .mapToObj(j -> new Step(ends[j], OptionalDouble.empty(), units * mass[j], after[j]))
                .toList();
        return new SurvivalEstimate("Turnbull", steps, gap <= GAP);
    }

    /**
     * One step of expectation and maximisation. Returns a bound on what was still to gain, as the problem is concave.
     */
    private static double redistribute(double[] mass, int[] first, int[] beyond, double[] weight) {
        double[] before = new double[mass.length + 1];
        for (int j = 0; j < mass.length; j++) {
            before[j + 1] = before[j] + mass[j];
        }
        double[] change = new double[mass.length + 1];
        for (int i = 0; i < weight.length; i++) {
            double pull = weight[i] / (before[beyond[i]] - before[first[i]]);
            change[first[i]] += pull;
            change[beyond[i]] -= pull;
        }
        double slope = 0;
        double steepest = 0;
        for (int j = 0; j < mass.length; j++) {
            slope += change[j];
            steepest = Math.max(steepest, slope);
            // Subnormal numbers would slow every later step.
            mass[j] = Math.max(1e-200, mass[j] * slope);
        }
        return steepest - 1;
    }

    /** Mass can lie only where the start of a life's range is followed directly by the end of one. */
    private static double[] innermostEnds(List<LifeObservation> lives) {
        double[] starts =
                lives.stream().mapToDouble(SurvivalEstimate::earliest).sorted().toArray();
        DoubleStream.Builder innermost = DoubleStream.builder();
        int next = 0;
        for (double end :
                lives.stream().mapToDouble(LifeObservation::until).sorted().toArray()) {
            int before = next;
            while (next < starts.length && starts[next] <= end) {
                next++;
            }
            if (next > before) {
                innermost.add(end);
            }
        }
        return innermost.build().toArray();
    }

    private static double earliest(LifeObservation life) {
        return life.isExact() ? life.time() : Math.nextUp(life.time());
    }

    private static int position(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return found < 0 ? -found - 1 : found;
    }
}
