package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.ParetoAnalysis;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The {@code pareto} analysis. */
public final class ParetoKind extends SchedulingKind<ParetoAnalysis> {
    @Override
    public Class<ParetoAnalysis> type() {
        return ParetoAnalysis.class;
    }

    @Override
    public String keyword() {
        return "pareto";
    }

    @Override
    public Map<String, Dimension> metrics(ParetoAnalysis analysis) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        metrics.put("reached", Dimension.NONE);
        metrics.put("shortestLength", Dimension.TIME);
        metrics.put("lowestGsfr", Dimension.RATE);
        return metrics;
    }

    @Override
    public Job job(String name, SchedulingSetup setup, JobContext context) {
        return new ParetoJob(name, setup, context.units(), context.seed());
    }

    /** Its schedules count nothing that a {@code schedule} does not, and that is the one to recommend. */
    @Override
    public Set<Feature> honours() {
        return Set.of();
    }
}
