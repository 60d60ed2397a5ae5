package dev.redoubt.analysis.scheduling;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Application;
import dev.redoubt.model.ScheduleAnalysis;
import dev.redoubt.model.SchedulingMethod;
import dev.redoubt.model.system.Subjects;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The metrics that a schedule will have. */
final class SchedulingMetrics {
    private SchedulingMetrics() {}

    /** An unknown application or platform is reported once, and not again for each metric that depends on it. */
    static Map<String, Dimension> of(ScheduleAnalysis schedule) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        metrics.put("length", Dimension.TIME);
        metrics.put("gsfr", Dimension.RATE);
        metrics.put("lowerBound", Dimension.TIME);
        metrics.put("gap", Dimension.NONE);
        Optional<Application> application = Subjects.application(schedule);
        if (application.isEmpty()
                || application.get().getTasks().stream().anyMatch(task -> task.getDeadline() != null)) {
            metrics.put("slack", Dimension.TIME);
        }
        if (schedule.getGsfr() != null || schedule.getReliability() != null) {
            metrics.put("objective", Dimension.RATE);
        }
        metrics.put("worstTaskGsfr", Dimension.RATE);
        metrics.put("unreliability", Dimension.NONE);
        metrics.put("failureRate", Dimension.RATE);
        if (schedule.getReliability() != null || Subjects.hasMission(schedule)) {
            metrics.put("missionUnreliability", Dimension.NONE);
        }
        metrics.put("utilization", Dimension.TIME);
        metrics.put("replication", Dimension.NONE);
        metrics.put("replicationOverhead", Dimension.NONE);
        if (schedule.getMethod() == SchedulingMethod.BSH) {
            metrics.put("routingOverhead", Dimension.NONE);
        }
        if (Subjects.platform(schedule)
                .map(platform -> !platform.getRisks().isEmpty())
                .orElse(true)) {
            metrics.put("riskUnreliability", Dimension.NONE);
            metrics.put("riskGsfr", Dimension.RATE);
        }
        metrics.put("singlePoints", Dimension.NONE);
        if (schedule.getReplays() != null) {
            metrics.put("replayedUnreliability", Dimension.NONE);
            metrics.put("replayedGsfr", Dimension.RATE);
        }
        return metrics;
    }
}
