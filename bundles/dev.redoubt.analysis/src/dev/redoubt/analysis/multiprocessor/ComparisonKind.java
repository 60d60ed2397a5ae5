package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.SimulationComparison;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.elaboration.Declarations;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code compare} analysis. Its inputs are those of its simulations, by name. */
public final class ComparisonKind implements AnalysisKind<SimulationComparison, Map<String, SimulationSetup>> {
    private static final SimulationKind SIMULATION = new SimulationKind();

    @Override
    public Class<SimulationComparison> type() {
        return SimulationComparison.class;
    }

    @Override
    public String keyword() {
        return "compare";
    }

    @Override
    public Map<String, Dimension> metrics(SimulationComparison analysis) {
        return Map.of();
    }

    @Override
    public Job job(String name, Map<String, SimulationSetup> setup, JobContext context) {
        return new ComparisonJob(
                name,
                setup.keySet().stream()
                        .map(each -> context.job(each, SimulationJob.class))
                        .toList());
    }

    @Override
    public Optional<Map<String, SimulationSetup>> read(SimulationComparison analysis, Declarations declared) {
        if (analysis.getSimulations().size() < 2) {
            declared.findings()
                    .add(Code.MISSING_VALUE, analysis, "a comparison needs at least two different simulations");
        }
        Map<String, SimulationSetup> setups = new LinkedHashMap<>();
        analysis.getSimulations()
                .forEach(
                        each -> declared.setup(SIMULATION, each).ifPresent(setup -> setups.put(each.getName(), setup)));
        return Optional.of(setups)
                .filter(unused -> setups.size() == analysis.getSimulations().size());
    }

    @Override
    public DeclaredFeatures declared(Map<String, SimulationSetup> setups) {
        DeclaredFeatures declared = new DeclaredFeatures();
        setups.values().forEach(setup -> declared.addAll(SIMULATION.declared(setup)));
        return declared;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of();
    }

    @Override
    public boolean counts(Map<String, SimulationSetup> setups, Feature feature) {
        return SIMULATION.honours().contains(feature);
    }

    /** What all its simulations exclude. */
    @Override
    public Set<Feature> excluded(SimulationComparison analysis) {
        Set<Feature> excluded = EnumSet.allOf(Feature.class);
        analysis.getSimulations().forEach(each -> excluded.retainAll(SIMULATION.excluded(each)));
        return excluded;
    }

    @Override
    public boolean isFormerResultSound(Map<String, SimulationSetup> setups) {
        return false;
    }
}
