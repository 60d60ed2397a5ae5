package dev.redoubt.fitting.growth;

import dev.redoubt.core.result.Plot;
import dev.redoubt.core.units.Unit;
import dev.redoubt.fitting.search.Rankings;
import dev.redoubt.fitting.search.UnivariateMaximum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The plots of growth. */
final class GrowthPlots {
    private static final int POINTS = 120;
    private static final int WINDOWS = 12;

    private final TimeScale scale;
    private final Plot.Axis testTime;

    /** Takes the symbol of the times' unit, for when the scale keeps them as plain numbers. */
    GrowthPlots(TimeScale scale, String symbol) {
        this.scale = scale;
        boolean named = scale.time().equals(Unit.NONE) && !symbol.isEmpty();
        this.testTime = new Plot.Axis(named ? "Test time (" + symbol + ")" : "Test time", scale.time(), false);
    }

    Plot totals(String title, NormalizedHistory failures, Map<String, GrowthCurve> fits, double horizon) {
        double[] totals = failures.cumulative();
        List<Plot.Point> seen = new ArrayList<>(List.of(point(0, 0)));
        Rankings.drawn(totals.length).forEach(i -> seen.add(point(failures.times[i], totals[i])));
        List<Plot.Series> series = new ArrayList<>();
        series.add(new Plot.Series("Observed", failures.grouped ? Plot.Style.POINTS : Plot.Style.STEPS, seen));
        fits.forEach((name, curve) -> series.add(line(name, curve::expected, horizon)));
        return new Plot(
                title,
                "The failures so far, and how many each model expects. Beyond the data, the curves are forecasts.",
                testTime,
                new Plot.Axis("Failures", Unit.NONE, false),
                series);
    }

    /** Takes the failure rate against test time of each model. */
    Plot mttf(
            Optional<NormalizedHistory> failures,
            Map<String, DoubleUnaryOperator> rates,
            Optional<Double> target,
            double horizon) {
        List<Plot.Series> series = new ArrayList<>();
        failures.ifPresent(all -> series.add(new Plot.Series("Observed", Plot.Style.POINTS, observed(all))));
        // A rate that falls to 0 would stretch the axis until the rest cannot be read.
        double usual = rates.values().stream()
                .mapToDouble(rate -> rate.applyAsDouble(1))
                .max()
                .orElse(0);
        double least = Math.min(usual / 100, target.orElse(usual) / 10);
        rates.forEach((name, rate) -> series.add(line(
                name,
                time -> {
                    double value = rate.applyAsDouble(time);
                    return value > least && Double.isFinite(value) ? scale.value(1 / value, 1) : Double.NaN;
                },
                horizon)));
        target.ifPresent(rate -> series.add(level("Target", Plot.Style.STEPS, scale.value(1 / rate, 1), 0, horizon)));
        return new Plot(
                "MTTF against test time",
                "The mean time to failure of the program if it were released after so much testing."
                        + (failures.isPresent() ? " A point is the mean time between a run of observed failures." : ""),
                testTime,
                new Plot.Axis("MTTF", scale.time(), true),
                series);
    }

    private List<Plot.Point> observed(NormalizedHistory failures) {
        List<Plot.Point> points = new ArrayList<>();
        double start = 0;
        double count = 0;
        for (int i = 0; i < failures.times.length; i++) {
            count += failures.counts[i];
            double end = failures.times[i];
            boolean full =
                    count >= Math.max(3, failures.total / WINDOWS) || (count > 0 && i == failures.times.length - 1);
            if (full && end > start) {
                points.add(point((start + end) / 2, scale.value((end - start) / count, 1)));
                start = end;
                count = 0;
            }
        }
        return points;
    }

    Plot trend(NormalizedHistory failures, double[] factors) {
        List<Plot.Point> points = Rankings.drawn(factors.length)
                .filter(i -> Double.isFinite(factors[i]))
                .mapToObj(i -> point(failures.times[i], factors[i]))
                .toList();
        return new Plot(
                "Laplace trend",
                "The factor as it stood at each time. Below the lower dashed line reliability grows, and above the"
                        + " upper it decays, at the 5% level. Where the factor turns upwards, growth has paused.",
                testTime,
                new Plot.Axis("Laplace factor", Unit.NONE, false),
                List.of(
                        new Plot.Series("Laplace factor", Plot.Style.LINE, points),
                        level("Growth below", Plot.Style.BOUND, -LaplaceTest.SIGNIFICANT, 0, 1),
                        level("Decay above", Plot.Style.BOUND, LaplaceTest.SIGNIFICANT, 0, 1)));
    }

    Plot remaining(String model, DoubleUnaryOperator faults, double horizon) {
        return new Plot(
                "Faults left against test time",
                "From the given constants.",
                testTime,
                new Plot.Axis("Faults left", Unit.NONE, false),
                List.of(line(model, faults, horizon)));
    }

    private Plot.Series line(String name, DoubleUnaryOperator f, double horizon) {
        return new Plot.Series(
                name,
                Plot.Style.LINE,
                Arrays.stream(UnivariateMaximum.nodes(0, horizon, POINTS))
                        .mapToObj(time -> point(time, f.applyAsDouble(time)))
                        .filter(point -> Double.isFinite(point.y()))
                        .toList());
    }

    private Plot.Series level(String name, Plot.Style style, double y, double from, double to) {
        return new Plot.Series(name, style, List.of(point(from, y), point(to, y)));
    }

    private Plot.Point point(double time, double y) {
        return new Plot.Point(scale.value(time, 1), y, "", Optional.empty());
    }
}
