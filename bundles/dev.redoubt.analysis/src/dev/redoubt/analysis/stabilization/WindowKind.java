package dev.redoubt.analysis.stabilization;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.WindowAnalysis;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.system.Subjects;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The {@code window} analysis. */
public final class WindowKind implements AnalysisKind<WindowAnalysis, WindowSetup> {
    @Override
    public Class<WindowAnalysis> type() {
        return WindowAnalysis.class;
    }

    @Override
    public String keyword() {
        return "window";
    }

    @Override
    public Map<String, Dimension> metrics(WindowAnalysis analysis) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        WindowReader.metrics(analysis).forEach(key -> metrics.put(key, Dimension.NONE));
        return metrics;
    }

    @Override
    public Job job(String name, WindowSetup setup, JobContext context) {
        return new WindowJob(name, setup, context.seed());
    }

    @Override
    public Optional<WindowSetup> read(WindowAnalysis analysis, Declarations declared) {
        return declared.program(analysis.getProgram())
                .flatMap(program -> new WindowReader(analysis, program, declared.amounts(), declared.findings())
                        .setup(Subjects.platform(analysis.getProgram())
                                .flatMap(declared::system)
                                .map(system -> system.instance().platform())));
    }

    /** A program counts steps and not time, so the latency of links means nothing to it. */
    @Override
    public DeclaredFeatures declared(WindowSetup setup) {
        DeclaredFeatures declared = new DeclaredFeatures();
        setup.platform().ifPresent(platform -> declared.addPlatform(platform, component -> true));
        return declared.without(Feature.LINK_DELAYS);
    }

    @Override
    public Set<Feature> honours() {
        return Set.of();
    }

    /** A fault probability is the model's word on what the faults that pass do to a step. */
    @Override
    public boolean counts(WindowSetup setup, Feature feature) {
        return setup.faultsStated()
                && Set.of(Feature.FAILURE_RATES, Feature.TRANSIENT_FAULTS, Feature.WRONG_RESULTS, Feature.LINK_FAILURES)
                        .contains(feature);
    }

    @Override
    public Trend trend(WindowSetup setup, Feature feature, String metric) {
        return underFaults(metric);
    }

    @Override
    public boolean isFormerResultSound(WindowSetup setup) {
        return !lacksFaults(setup);
    }

    /** Without faults, a program that stabilizes is always available in the long run. */
    static boolean lacksFaults(WindowSetup setup) {
        return !setup.faultsStated() && setup.step().isEmpty();
    }

    /** A fault can also repair a program that does not stabilize, so no direction is certain. */
    static Trend underFaults(String metric) {
        return Set.of("meanStepsToLegal", "worstStepsToLegal", "states", "closure", "convergence", "fairConvergence")
                        .contains(metric)
                ? Trend.NONE
                : Trend.EITHER;
    }
}
