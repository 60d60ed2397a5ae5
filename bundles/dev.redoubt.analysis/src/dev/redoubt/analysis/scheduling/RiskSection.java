package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Unit;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Horizon;
import dev.redoubt.scheduling.RiskFigures;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.List;
import java.util.Map;

/** What a result says of a schedule under the platform's shared risks. */
record RiskSection(SchedulingProblem problem, RiskFigures figures, Horizon horizon, Display display) {
    /** The other figures are without the risks, and those under them say how far they could move. */
    Omission omission(SchedulingSetup setup, Schedule schedule, List<Metric> metrics) {
        String subject = Feature.RISKS.of(List.of(setup.platform().name()));
        if (setup.system().mission().orElse(0) > horizon.mission()) {
            return new Omission(
                    Feature.RISKS.words(),
                    subject + " after " + display.timeText(horizon.mission()),
                    "Count them over the system's whole mission. 'ignore risks' excludes them on purpose.",
                    false,
                    Trend.ranges(
                            metrics,
                            metric -> SchedulingKind.FAILURE_METRICS.contains(metric)
                                            || SchedulingKind.RISK_METRICS.contains(metric)
                                    ? Trend.RISES
                                    : Trend.NONE));
        }
        double iteration = Math.max(setup.period().orElse(0), schedule.length());
        Map<String, Interval> ranges = Trend.ranges(
                metrics, metric -> SchedulingKind.FAILURE_METRICS.contains(metric) ? Trend.RISES : Trend.NONE);
        for (Metric metric : metrics) {
            double most = switch (metric.key()) {
                case "gsfr", "replayedGsfr" -> figures.gsfr();
                // After a crash every iteration fails, so the last is nearly as bad as the whole mission.
                case "unreliability", "replayedUnreliability" -> figures.unreliability();
                case "failureRate" -> figures.hazard() / iteration;
                case "missionUnreliability" ->
                    setup.mission().orElseThrow() == horizon.mission() ? figures.unreliability() : 1;
                default -> Double.NaN;
            };
            if (!Double.isNaN(most)) {
                ranges.put(metric.key(), metric.range().hull(new Interval(most, most)));
            }
        }
        return new Omission(
                Feature.RISKS.words(),
                subject,
                "Only riskGsfr and riskUnreliability count them, and verdicts on the rest allow for as"
                        + " much. 'ignore risks' excludes them on purpose.",
                false,
                ranges);
    }

    void addTo(ResultBuilder result, Goal goal) {
        String span =
                Double.isFinite(horizon.mission()) ? "over " + display.timeText(horizon.mission()) : "of one iteration";
        result.metric(
                "riskUnreliability", "Unreliability " + span + " under risks", figures.unreliability(), Unit.NONE);
        if (Double.isFinite(figures.gsfr())) {
            result.metric("riskGsfr", "GSFR under risks", figures.gsfr(), display.rate());
        } else {
            result.note("Under the risks the GSFR has no finite value: failure is certain, or nothing takes time.");
        }
        TableBuilder table = new TableBuilder("risks", "Shared risks")
                .column("risk", "Risk")
                .column("chance", "Chance of the event")
                .column("loss", "Chance that it then causes a failure")
                .column("exact", "Exact, not an upper bound");
        for (int risk = 0; risk < problem.risks().size(); risk++) {
            RiskFigures.Share share = figures.shares().get(risk);
            table.row(problem.risks().get(risk).name(), share.chance(), share.loss(), share.exact());
        }
        result.table(table.build());
        if (goal.risks().isEmpty() && figures.gsfr() > goal.limit()) {
            result.note("Under the shared risks this schedule misses its objective. Its replicas were placed as if"
                    + " processors failed independently; 'method best' without 'ignore risks' plans for the risks.");
        }
    }
}
