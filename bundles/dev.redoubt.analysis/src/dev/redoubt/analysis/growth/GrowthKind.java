package dev.redoubt.analysis.growth;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.GrowthAnalysis;
import dev.redoubt.model.elaboration.Declarations;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code growth} analysis. */
public final class GrowthKind implements AnalysisKind<GrowthAnalysis, GrowthSetup> {
    @Override
    public Class<GrowthAnalysis> type() {
        return GrowthAnalysis.class;
    }

    @Override
    public String keyword() {
        return "growth";
    }

    @Override
    public Map<String, Dimension> metrics(GrowthAnalysis analysis) {
        return GrowthReader.metrics(analysis);
    }

    @Override
    public Job job(String name, GrowthSetup setup, JobContext context) {
        return new GrowthJob(name, setup);
    }

    @Override
    public Optional<GrowthSetup> read(GrowthAnalysis analysis, Declarations declared) {
        return new GrowthReader(analysis, declared.amounts(), declared.dataFiles(), declared.findings()).setup();
    }

    /** It is about a program's tests, and sees no system. */
    @Override
    public DeclaredFeatures declared(GrowthSetup setup) {
        return new DeclaredFeatures();
    }

    @Override
    public Set<Feature> honours() {
        return Set.of();
    }
}
