package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.ScheduleAnalysis;
import java.util.Map;

/** The {@code schedule} analysis. */
public final class ScheduleKind extends SchedulingKind<ScheduleAnalysis> {
    @Override
    public Class<ScheduleAnalysis> type() {
        return ScheduleAnalysis.class;
    }

    @Override
    public String keyword() {
        return "schedule";
    }

    @Override
    public Map<String, Dimension> metrics(ScheduleAnalysis analysis) {
        return SchedulingMetrics.of(analysis);
    }

    @Override
    public Job job(String name, SchedulingSetup setup, JobContext context) {
        return new ScheduleJob(name, setup, context.units(), context.seed());
    }
}
