package dev.redoubt.model.semantics;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Assessment;
import dev.redoubt.model.AssessmentMethod;
import dev.redoubt.model.ParetoAnalysis;
import dev.redoubt.model.Platform;
import dev.redoubt.model.ScheduleAnalysis;
import dev.redoubt.model.Simulation;
import java.util.LinkedHashMap;
import java.util.Map;

/** The metrics that an analysis will have, so that requirements can be checked before it runs. */
public final class Metrics {
    private Metrics() {}

    /** Their keys, and their dimensions in a model that uses units. */
    public static Map<String, Dimension> of(Analysis analysis) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        if (analysis instanceof ScheduleAnalysis schedule) {
            metrics.put("length", Dimension.TIME);
            metrics.put("gsfr", Dimension.RATE);
            if (schedule.getGsfr() != null || schedule.getReliability() != null) {
                metrics.put("objective", Dimension.RATE);
            }
            metrics.put("unreliability", Dimension.NONE);
            metrics.put("failureRate", Dimension.RATE);
            if (schedule.getReliability() != null) {
                metrics.put("missionUnreliability", Dimension.NONE);
            }
            metrics.put("utilization", Dimension.TIME);
            metrics.put("replication", Dimension.NONE);
            metrics.put("replicationOverhead", Dimension.NONE);
            metrics.put("routingOverhead", Dimension.NONE);
        } else if (analysis instanceof ParetoAnalysis) {
            metrics.put("reached", Dimension.NONE);
            metrics.put("shortestLength", Dimension.TIME);
            metrics.put("lowestGsfr", Dimension.RATE);
        } else if (analysis instanceof Simulation simulation) {
            SimulationMetric.of(simulation).forEach(metric -> metrics.put(metric.key(), metric.dimension()));
            simulation.getRewards().stream()
                    .filter(reward -> !reward.eIsProxy())
                    .forEach(reward -> metrics.put(
                            reward.getName(), simulation.isSetSteadyState() ? Dimension.RATE : Dimension.NONE));
        } else if (analysis instanceof Assessment assessment) {
            metrics.put("reliability", Dimension.NONE);
            metrics.put("unreliability", Dimension.NONE);
            // An unknown job or platform is reported once, and not again for each metric.
            Platform platform = assessment.getJob().getPlatform();
            if (platform == null || platform.eIsProxy() || !platform.getRisks().isEmpty()) {
                metrics.put("independentReliability", Dimension.NONE);
            }
            if (assessment.getMethod() == AssessmentMethod.SIMULATION) {
                metrics.put("servedShare", Dimension.NONE);
            }
            metrics.put("completionTime", Dimension.TIME);
            metrics.put("movedTasks", Dimension.NONE);
        }
        return metrics;
    }
}
