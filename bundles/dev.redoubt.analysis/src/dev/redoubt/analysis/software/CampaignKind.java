package dev.redoubt.analysis.software;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Campaign;
import dev.redoubt.model.elaboration.Declarations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code campaign} analysis. */
public final class CampaignKind implements AnalysisKind<Campaign, CampaignSetup> {
    @Override
    public Class<Campaign> type() {
        return Campaign.class;
    }

    @Override
    public String keyword() {
        return "campaign";
    }

    @Override
    public Map<String, Dimension> metrics(Campaign analysis) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        List.of("correct", "unreliability", "detected", "undetected", "coverage", "falseAlarms", "agreement")
                .forEach(key -> metrics.put(key, Dimension.NONE));
        return metrics;
    }

    @Override
    public Job job(String name, CampaignSetup setup, JobContext context) {
        return new CampaignJob(name, setup, context.plugins(), context.seed());
    }

    @Override
    public Optional<CampaignSetup> read(Campaign analysis, Declarations declared) {
        return new CampaignReader(declared.findings()).setup(analysis, declared);
    }

    /** It refuses a part that declares more than it can inject. */
    @Override
    public DeclaredFeatures declared(CampaignSetup setup) {
        return new DeclaredFeatures();
    }

    @Override
    public Set<Feature> honours() {
        return Set.of();
    }
}
