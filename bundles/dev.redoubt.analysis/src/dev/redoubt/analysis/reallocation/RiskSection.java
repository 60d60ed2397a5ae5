package dev.redoubt.analysis.reallocation;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.units.Unit;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Outcome;
import dev.redoubt.reallocation.RiskGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The reliability given each event, against independent failures, and which event costs most. */
record RiskSection(Cluster cluster, Outcome correlated, Outcome independent) {
    private static final int MOST_BARS = 20;

    void addTo(ResultBuilder result) {
        TableBuilder table = new TableBuilder("risks", "Reliability given each event")
                .column("risk", "Event")
                .column("probability", "Probability")
                .column("reliability", "Reliability")
                .column("low", "from")
                .column("high", "to")
                .column("independent", "If independent")
                .column("independentLow", "from")
                .column("independentHigh", "to")
                .column("cost", "Cost");
        List<Metric> costs = new ArrayList<>();
        List<RiskGroup> events = cluster.events();
        for (int e = 0; e < events.size(); e++) {
            RiskGroup event = events.get(e);
            if (e == cluster.risks().size() && event.probability() == 0) {
                break;
            }
            Optional<Estimate> loss = correlated.byEvent().get(e);
            Optional<Estimate> cost = e < cluster.risks().size() && loss.isPresent()
                    ? Optional.of(correlated.costs().get(e))
                    : Optional.empty();
            List<@Nullable Object> row = new ArrayList<>(List.of(event.name(), event.probability()));
            addReliability(row, loss);
            addReliability(row, independent.byEvent().get(e));
            row.add(cost.map(Estimate::value).orElse(null));
            table.row(row.toArray());
            if (e < cluster.risks().size()) {
                String name = event.name();
                costs.add(correlated.costs().get(e).asMetric(name, name, Unit.NONE));
                loss.ifPresent(given -> result.metric(given.complement()
                        .asMetric(AssessmentSetup.reliabilityKey(name), "Reliability given " + name, Unit.NONE)));
            }
        }
        result.table(table.buildSummary());
        result.chart(new Comparison(
                "Which risk costs most",
                "The reliability that removing the risk would gain, if the tasks were placed as they are."
                        + (costs.size() > MOST_BARS ? " Only the " + MOST_BARS + " largest are shown." : ""),
                false,
                costs.stream()
                        .sorted(Comparator.comparingDouble(Metric::value).reversed())
                        .limit(MOST_BARS)
                        .toList()));
        result.chart(new Comparison(
                "Correlated against independent failures",
                "The probability of losing a task. Independent failures crash as many processors on average, but any "
                        + "of them, and each at a time of its own.",
                false,
                List.of(
                        correlated.unreliability().asMetric("correlated", "Correlated", Unit.NONE),
                        independent.unreliability().asMetric("independent", "Independent", Unit.NONE))));
    }

    /** An event that was never sampled has no value, and any is possible. */
    private static void addReliability(List<@Nullable Object> row, Optional<Estimate> loss) {
        Optional<Estimate> reliability = loss.map(Estimate::complement);
        row.add(reliability.map(Estimate::value).orElse(null));
        row.add(reliability.map(Estimate::low).orElse(0.0));
        row.add(reliability.map(Estimate::high).orElse(1.0));
    }
}
