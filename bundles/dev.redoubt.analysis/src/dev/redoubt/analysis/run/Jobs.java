package dev.redoubt.analysis.run;

import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.analysis.spi.Plugins;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.HashMap;
import java.util.Map;

/** The jobs of a model whose values are all known, one for each analysis. */
final class Jobs implements JobContext {
    private final Elaboration model;
    private final long seed;
    private final Plugins plugins;
    private final Map<Analysis, Job> made = new HashMap<>();

    Jobs(Elaboration model, long seed, Plugins plugins) {
        this.model = model;
        this.seed = seed;
        this.plugins = plugins;
    }

    @Override
    public boolean units() {
        return model.usesUnits();
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public Plugins plugins() {
        return plugins;
    }

    @Override
    public <J extends Job> J job(String name, Class<J> type) {
        return type.cast(of(model.analyses().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow()));
    }

    Elaboration model() {
        return model;
    }

    Job of(Analysis analysis) {
        // Making one job may ask for others, which computeIfAbsent does not allow.
        Job job = made.get(analysis);
        if (job == null) {
            job = PreparedAnalysis.of(analysis, model).job(this);
            made.put(analysis, job);
        }
        return job;
    }
}
