package dev.redoubt.analysis.stabilization;

import dev.redoubt.analysis.spi.Bands;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.units.Unit;
import dev.redoubt.stabilization.Curve;
import dev.redoubt.stabilization.Masker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The metrics, tables and charts of availability by window, which include the paper's Figure 3. */
final class CurveSection {
    private static final List<Integer> ROUND_WINDOWS = List.of(0, 1, 2, 5, 10, 20, 50, 100, 1000);
    private static final double LOOSE = 1e-6;
    private static final Plot.Axis WINDOW = new Plot.Axis("Window (retries)", Unit.NONE, false);

    private final WindowSetup setup;
    private final List<Double> faults;
    private final List<Curve> curves;
    private final boolean sampled;
    private final Curve own;
    private final List<Estimate> retries;

    /** There is a curve for each fault probability, and the first is the analysis's own. */
    CurveSection(WindowSetup setup, List<Double> faults, List<Curve> curves, boolean sampled) {
        this.setup = setup;
        this.faults = faults;
        this.curves = curves;
        this.sampled = sampled;
        own = curves.get(0);
        retries = new Masker(own, 1).retries();
    }

    void addTo(ResultBuilder result) {
        metrics(result);
        if (own.window() > 0) {
            overview(result);
            if (result.isShown()) {
                charts(result);
            }
        }
        windows(result);
        if (curves.size() > 1) {
            comparison(result);
        }
        caveats(result);
    }

    private void metrics(ResultBuilder result) {
        Curve.Point point = own.points().get(setup.retries());
        String within = setup.retries() == 0 ? " at the first call" : " with a window of " + setup.retries();
        result.metric(point.availability().of().asMetric("availability", "Availability" + within, Unit.NONE));
        result.metric(point.availability().against().asMetric("unavailability", "Unavailability" + within, Unit.NONE));
        result.metric(point.gain().asMetric("gain", "Gain from retries", Unit.NONE));
        Estimate delay = retries.get(setup.retries());
        result.metric(new Estimate(1 + delay.value(), 1 + delay.low(), 1 + delay.high())
                .asMetric("calls", "Calls per request", Unit.NONE));
        result.metric(delay.asMetric("delay", "Steps of delay per request", Unit.NONE));
        own.reliability().ifPresent(reliability -> {
            String until = " up to step " + setup.step().orElseThrow();
            result.metric(reliability.of().asMetric("reliability", "Reliability" + until, Unit.NONE));
            result.metric(reliability.against().asMetric("unreliability", "Unreliability" + until, Unit.NONE));
        });
    }

    private void overview(ResultBuilder result) {
        TableBuilder table = new TableBuilder("overview", "Some windows")
                .column("w", "Window")
                .column("availability", "Availability")
                .column("unavailabilityHigh", "Unavailability at most")
                .column("calls", "Calls per request");
        for (int w = 0; w <= own.window(); w++) {
            if (ROUND_WINDOWS.contains(w) || w == setup.retries() || w == own.window()) {
                table.row(
                        w,
                        availability(own, w).value(),
                        own.unavailability(w).high(),
                        1 + retries.get(w).value());
            }
        }
        result.table(table.buildSummary());
    }

    private void windows(ResultBuilder result) {
        TableBuilder table = new TableBuilder("window", "Availability by window")
                .column("w", "Window")
                .column("availability", "Availability")
                .column("low", "At least")
                .column("high", "At most")
                .column("unavailability", "Unavailability")
                .column("unavailabilityHigh", "Unavailability at most")
                .column("gain", "Gain")
                .column("relativeGain", "Relative gain")
                .column("masked", "Share masked")
                .column("calls", "Calls")
                .column("delay", "Delay");
        for (int w = 0; w <= own.window(); w++) {
            Estimate availability = availability(own, w);
            table.row(
                    w,
                    availability.value(),
                    availability.low(),
                    availability.high(),
                    own.unavailability(w).value(),
                    own.unavailability(w).high(),
                    own.points().get(w).gain().value(),
                    relativeGain(own, w),
                    masked(own, w),
                    1 + retries.get(w).value(),
                    retries.get(w).value());
        }
        result.table(table.build());
    }

    private void comparison(ResultBuilder result) {
        TableBuilder table = new TableBuilder("comparison", "Availability by fault probability and window")
                .column("fault", "Fault probability")
                .column("w", "Window")
                .column("availability", "Availability")
                .column("low", "At least")
                .column("high", "At most")
                .column("unavailability", "Unavailability")
                .column("relativeGain", "Relative gain")
                .column("masked", "Share masked");
        for (int i : ascending()) {
            Curve curve = curves.get(i);
            for (int w = 0; w <= curve.window(); w++) {
                Estimate availability = availability(curve, w);
                table.row(
                        faults.get(i),
                        w,
                        availability.value(),
                        availability.low(),
                        availability.high(),
                        curve.unavailability(w).value(),
                        relativeGain(curve, w),
                        masked(curve, w));
            }
        }
        result.table(table.build());
    }

    private void charts(ResultBuilder result) {
        if (curves.stream().allMatch(curve -> curve.unavailability(0).value() == 0)) {
            return;
        }
        plot(
                result,
                "Relative increase of availability",
                "The share of the requests that fail at the first call and are served within the window, "
                        + "(A(w) - A(0)) / (1 - A(0)).",
                new Plot.Axis("Share masked", Unit.PERCENT, false),
                false,
                (curve, w) -> Optional.ofNullable(masked(curve, w)).map(Estimate::exact));
        plot(
                result,
                "Window availability",
                "The probability that the first call or one of the retries finds a legal state.",
                new Plot.Axis("Availability", Unit.NONE, false),
                sampled,
                (curve, w) -> Optional.of(availability(curve, w)));
        plot(
                result,
                "Window unavailability",
                "The probability that every call fails. A curve ends where it may be zero.",
                new Plot.Axis("Unavailability", Unit.NONE, true),
                sampled,
                (curve, w) -> Optional.of(curve.unavailability(w)).filter(each -> each.low() > 0));
    }

    private void plot(
            ResultBuilder result,
            String title,
            String caption,
            Plot.Axis axis,
            boolean bounds,
            BiFunction<Curve, Integer, Optional<Estimate>> values) {
        List<Plot.Series> series = new ArrayList<>();
        for (int i : ascending()) {
            String name = "Fault probability " + Numbers.exact(faults.get(i));
            SortedMap<Double, Estimate> points = new TreeMap<>();
            IntStream.rangeClosed(0, own.window())
                    .forEach(w -> values.apply(curves.get(i), w).ifPresent(y -> points.put((double) w, y)));
            List<Plot.Series> band = Bands.of(name, points);
            series.addAll(bounds ? band : band.subList(0, 1));
        }
        series.removeIf(each -> each.points().isEmpty());
        if (!series.isEmpty()) {
            result.chart(new Plot(title, caption, WINDOW, axis, series));
        }
    }

    private void caveats(ResultBuilder result) {
        double loosest = sampled ? 0 : loosest();
        if (loosest > LOOSE) {
            result.note("The error bounds are wide, up to " + Numbers.rounded(loosest, 2) + " of the value, "
                    + (setup.step().isPresent()
                            ? "because they allow for the worst rounding in every step."
                            : "because the chain mixes slowly."));
        }
    }

    /** Among the probabilities that are large enough to have a relative error. */
    private double loosest() {
        double loosest = 0;
        for (Curve curve : curves) {
            for (Curve.Point point : curve.points()) {
                Curve.Chance chance = point.availability();
                Estimate smaller = chance.of().value() < chance.against().value() ? chance.of() : chance.against();
                loosest = Math.max(loosest, smaller.low() > 0 ? smaller.precision() : 0);
            }
        }
        return loosest;
    }

    private List<Integer> ascending() {
        return IntStream.range(0, faults.size())
                .boxed()
                .sorted(Comparator.comparing(faults::get))
                .toList();
    }

    private static Estimate availability(Curve curve, int window) {
        return curve.points().get(window).availability().of();
    }

    private static @Nullable Double relativeGain(Curve curve, int window) {
        double share = curve.points().get(window).gain().value()
                / availability(curve, 0).value();
        return Double.isFinite(share) ? Double.valueOf(share) : null;
    }

    private static @Nullable Double masked(Curve curve, int window) {
        double failing = curve.unavailability(0).value();
        return failing > 0
                ? Double.valueOf(Math.min(1, curve.points().get(window).gain().value() / failing))
                : null;
    }
}
