package dev.redoubt.reallocation.internal;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.RiskGroup;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Halves the step of the lattices until a weighted sum of probabilities is precise enough. The error of the step is
 * estimated from the last two changes, or bounded where those cannot be trusted. The error of the cut tails is bounded.
 */
final class StepRefinement<L extends StepRefinement.Level> {
    /** The relative error that rounding and the treatment of ties can leave. */
    static final double ROUNDING = 1e-8;

    static final int FEWEST_POINTS = 128;

    /** The error as a multiple of the last change, where that is small but has not shrunk. */
    private static final double SLOW = 10;

    private final double[] weights;
    private final double precision;
    private final double finestScale;
    private final int mostPoints;

    record Resolution(int points, double tail) {}

    /** The probabilities at one resolution. */
    interface Level {
        /**
         * With every time moved as in {@link RequiredUptime#exposure}. Their intervals do not cover the lattices'
         * errors.
         */
        List<Estimate> values(int direction);

        /** For each, a bound on what the tails that were cut off can change. */
        double[] stray();

        /** The widest step of its lattices. */
        double step();

        /** How many convolutions its batches took. */
        int waits();
    }

    /**
     * The last three levels, and what follows from them.
     *
     * @param bounded whether the error of the step is bounded, and not estimated
     */
    record Refined<L>(L coarse, L middle, L fine, List<Estimate> parts, Estimate overall, boolean bounded) {
        /** The estimated error of the step in any figure. */
        double error(ToDoubleFunction<L> figure) {
            return StepRefinement.error(
                    figure.applyAsDouble(coarse), figure.applyAsDouble(middle), figure.applyAsDouble(fine));
        }
    }

    StepRefinement(Cluster cluster, double[] weights, double precision, int mostPoints) {
        this.weights = weights;
        this.precision = precision;
        // The servers limit the memory.
        this.mostPoints = Math.min(mostPoints, (1 << 22) / cluster.size());
        finestScale = Stream.concat(
                        cluster.risks().stream().map(RiskGroup::time),
                        cluster.servers().stream().flatMap(server -> server.lifetime().stream()))
                .mapToDouble(time -> time.finestScale())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    Refined<L> run(Function<Resolution, L> levels) {
        int points = 4 * FEWEST_POINTS;
        double tail = precision * 3e-3;
        L fine = levels.apply(new Resolution(points, tail));
        // Where the loss comes from the far tail of a finishing time, less of that may be cut off.
        for (int attempt = 0; attempt < 3 && isCutTooShort(fine); attempt++) {
            tail /= 100;
            fine = levels.apply(new Resolution(points, tail));
        }
        Refined<L> found = refined(
                levels.apply(new Resolution(points / 4, tail)), levels.apply(new Resolution(points / 2, tail)), fine);
        // The waits limit the time.
        int most = Math.min(mostPoints, (1 << 26) / (1 + fine.waits()));
        while (found.overall().precision() > precision && 2 * points <= most && !isStuck(found)) {
            points *= 2;
            L coarse = found.middle();
            L middle = found.fine();
            found = refined(coarse, middle, levels.apply(new Resolution(points, tail)));
        }
        return found;
    }

    private boolean isCutTooShort(L level) {
        double[] stray = level.stray();
        double sum = IntStream.range(0, stray.length)
                .mapToDouble(k -> weights[k] * stray[k])
                .sum();
        return sum > precision * overall(level.values(0)).value() / 2;
    }

    /** Whether most of the interval is of a kind that a finer step does not narrow. */
    private boolean isStuck(Refined<L> found) {
        double own = width(overall(found.fine().values(0)));
        return own > 0.75 * width(found.overall())
                && own > 0.8 * width(overall(found.middle().values(0)));
    }

    private static double width(Estimate estimate) {
        return estimate.high() - estimate.low();
    }

    private Refined<L> refined(L coarse, L middle, L fine) {
        List<Estimate> first = coarse.values(0);
        List<Estimate> second = middle.values(0);
        List<Estimate> values = fine.values(0);
        double[] stray = fine.stray();
        // If a failure time is too sharp for the lattices, comparing two of them can miss the error.
        boolean bounded = finestScale < RequiredUptime.RESOLVED * fine.step()
                || IntStream.range(0, stray.length)
                        .anyMatch(k -> isUnsettled(
                                first.get(k).value(),
                                second.get(k).value(),
                                values.get(k).value()));
        List<Estimate> low = fine.values(bounded ? -1 : 0);
        List<Estimate> high = fine.values(bounded ? 1 : 0);
        List<Estimate> parts = IntStream.range(0, stray.length)
                .mapToObj(k -> {
                    double value = values.get(k).value();
                    double step = bounded
                            ? 0
                            : error(first.get(k).value(), second.get(k).value(), value);
                    double error = stray[k] + ROUNDING * value + step;
                    return new Estimate(
                                    value,
                                    Math.min(value, low.get(k).low()) - error,
                                    Math.max(value, high.get(k).high()) + error)
                            .within(0, 1);
                })
                .toList();
        return new Refined<>(coarse, middle, fine, parts, overall(parts), bounded);
    }

    /** Changes that matter and do not shrink say nothing of how many more are to come. */
    private boolean isUnsettled(double coarse, double middle, double fine) {
        return !shrinks(coarse, middle, fine) && SLOW * Math.abs(fine - middle) > precision * fine;
    }

    private static boolean shrinks(double coarse, double middle, double fine) {
        return Math.abs(fine - middle) <= 0.6 * Math.abs(middle - coarse);
    }

    /** Six times the error if it falls with the square of the step. The earlier change guards against a coincidence. */
    private static double error(double coarse, double middle, double fine) {
        return Math.max(
                (shrinks(coarse, middle, fine) ? 2 : SLOW) * Math.abs(fine - middle), Math.abs(middle - coarse) / 2);
    }

    private Estimate overall(List<Estimate> parts) {
        return new Estimate(sum(parts, Estimate::value), sum(parts, Estimate::low), sum(parts, Estimate::high))
                .within(0, 1);
    }

    private double sum(List<Estimate> parts, ToDoubleFunction<Estimate> figure) {
        return IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * figure.applyAsDouble(parts.get(k)))
                .sum();
    }
}
