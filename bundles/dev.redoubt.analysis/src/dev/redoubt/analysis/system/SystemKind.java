package dev.redoubt.analysis.system;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.system.SystemReader;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code system} declaration, which has metrics of its own. */
public final class SystemKind implements AnalysisKind<SystemDefinition, SystemInstance> {
    @Override
    public Class<SystemDefinition> type() {
        return SystemDefinition.class;
    }

    @Override
    public String keyword() {
        return "system";
    }

    @Override
    public Map<String, Dimension> metrics(SystemDefinition system) {
        return Map.of("cost", Dimension.NONE);
    }

    @Override
    public Optional<SystemInstance> read(SystemDefinition system, Declarations declared) {
        return declared.system(system).map(SystemReader::instance);
    }

    @Override
    public Job job(String name, SystemInstance system, JobContext context) {
        return new SystemJob(system, context.units());
    }

    /** Nothing that is declared about failures or times can change a cost. */
    @Override
    public DeclaredFeatures declared(SystemInstance system) {
        return new DeclaredFeatures();
    }

    @Override
    public Set<Feature> honours() {
        return Set.of();
    }
}
