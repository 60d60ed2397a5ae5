package dev.redoubt.analysis.reallocation;

import dev.redoubt.analysis.spi.Bands;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.units.Unit;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.Integral;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.Policy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The paper's Figures 2a, 2b and 3, by the integral whatever the method of the analysis. */
final class PolicyCharts {
    private static final int STEPS = 10;

    /** Curves take some forty evaluations, which is too slow with more batches than this. */
    private static final int MOST_BATCHES = 400;

    private static final Plot.Axis FRACTION =
            new Plot.Axis("Fraction of the proposed tasks moved", Unit.PERCENT, false);
    private static final Plot.Axis RELIABILITY = new Plot.Axis("Service reliability", Unit.NONE, false);

    private final Cluster cluster;
    private final Progress progress;
    private final Integral integral;
    private final Map<Plan, Map<Coupling, Estimate>> known = new HashMap<>();
    private final List<Coupling> couplings;

    PolicyCharts(Cluster cluster, Progress progress) {
        this.cluster = cluster;
        this.progress = progress;
        integral = Integral.rough(cluster, progress);
        couplings = cluster.risks().isEmpty() ? List.of(Coupling.CORRELATED) : List.of(Coupling.values());
    }

    /** Adds the charts for a plan, given also what it would be at each other instant. */
    void addTo(ResultBuilder result, Plan proposed, Function<Double, Plan> later, Unit time) {
        if (proposed.moves().size() > MOST_BATCHES) {
            result.note("With more than " + MOST_BATCHES + " batches, the curves of reliability are left out.");
            return;
        }
        String method = " By a coarse integral.";
        result.chart(new Plot(
                "Reliability by the fraction reallocated",
                "Every batch is cut to this fraction." + method,
                FRACTION,
                RELIABILITY,
                curves(1, proposed::scaled)));
        double done =
                integral.assess(proposed, Coupling.CORRELATED).completionTime().value();
        result.chart(new Plot(
                "Reliability by the instant of reallocation",
                "A policy plans for the queues that it expects then; listed or optimized batches stay as they are."
                        + method,
                new Plot.Axis("Instant", time, false),
                RELIABILITY,
                curves(done, later)));
        Plan aware = Policy.AWARE.plan(cluster, proposed.instant());
        Plan unaware = Policy.SPEED.plan(cluster, proposed.instant());
        if (!cluster.risks().isEmpty()
                && Math.max(aware.moves().size(), unaware.moves().size()) <= MOST_BATCHES) {
            List<Plot.Series> series =
                    new ArrayList<>(curve("Aware of correlation", 1, aware::scaled, Coupling.CORRELATED));
            series.addAll(curve("By speed alone", 1, unaware::scaled, Coupling.CORRELATED));
            result.chart(new Plot(
                    "Policies with and without regard to correlation",
                    "Under correlated failures." + method,
                    FRACTION,
                    RELIABILITY,
                    series));
        }
    }

    private List<Plot.Series> curves(double end, Function<Double, Plan> plans) {
        List<Plot.Series> series = new ArrayList<>();
        for (Coupling coupling : couplings) {
            boolean shared = coupling == Coupling.CORRELATED && !cluster.risks().isEmpty();
            series.addAll(curve(shared ? "Correlated failures" : "Independent failures", end, plans, coupling));
        }
        return series;
    }

    private List<Plot.Series> curve(String name, double end, Function<Double, Plan> plans, Coupling coupling) {
        SortedMap<Double, Estimate> values = new TreeMap<>();
        for (int k = 0; k <= STEPS; k++) {
            progress.report("drawing curves", (double) k / STEPS);
            double x = end * k / STEPS;
            values.put(
                    x,
                    Objects.requireNonNull(known.computeIfAbsent(plans.apply(x), this::reliabilities)
                            .get(coupling)));
        }
        return Bands.of(name, values);
    }

    /** All couplings at once, since they share the finishing times. */
    private Map<Coupling, Estimate> reliabilities(Plan plan) {
        return couplings.stream()
                .collect(Collectors.toMap(
                        each -> each,
                        each -> integral.assess(plan, each).unreliability().complement()));
    }
}
