package dev.redoubt.analysis.software;

import dev.redoubt.analysis.growth.GrowthJob;
import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.system.CommonCauseInstance;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Evaluation;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.part.DesignInstance;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The {@code evaluate} analysis, of a part or of the functions of a system. */
public final class EvaluationKind implements AnalysisKind<Evaluation, EvaluationSetup> {
    @Override
    public Class<Evaluation> type() {
        return Evaluation.class;
    }

    @Override
    public String keyword() {
        return "evaluate";
    }

    @Override
    public Map<String, Dimension> metrics(Evaluation analysis) {
        return EvaluationReader.metrics(analysis);
    }

    @Override
    public Job job(String name, EvaluationSetup setup, JobContext context) {
        return new EvaluationJob(
                name, setup, fit -> context.job(fit, GrowthJob.class), context.units(), context.seed());
    }

    @Override
    public Optional<EvaluationSetup> read(Evaluation analysis, Declarations declared) {
        return new EvaluationReader(analysis, declared).setup();
    }

    /** Of the design that the metrics are of. A component that runs as a part has all its faults there. */
    @Override
    public DeclaredFeatures declared(EvaluationSetup setup) {
        DeclaredFeatures declared = new DeclaredFeatures();
        DesignInstance design = setup.designs().get(0);
        setup.system().ifPresent(system -> {
            // What shares a cause with a component can fail it too.
            Stream<Integer> sharing = system.platform().commonCauses().stream()
                    .map(CommonCauseInstance::members)
                    .filter(members -> !Collections.disjoint(members, design.components()))
                    .flatMap(List::stream);
            Stream.concat(design.components().stream(), sharing)
                    .sorted()
                    .filter(position -> !design.runAsParts().contains(position))
                    .forEach(position -> declared.addComponent(system.platform().component(position)));
            declared.addRisks(system.platform(), design.components()::contains)
                    .addUnstated(system.platform(), design.components()::contains);
            if (setup.ofFunctions()) {
                UnfollowedTasks.addTo(declared, system);
            }
        });
        return declared.without(Feature.LINK_DELAYS);
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(
                Feature.FAILURE_RATES,
                Feature.INTERMITTENT_FAULTS,
                Feature.PERMANENT_FAULTS,
                Feature.FAILURE_PROBABILITIES,
                Feature.LIFETIMES,
                Feature.LINK_FAILURES,
                Feature.COMMON_CAUSES,
                Feature.NEEDS,
                Feature.REDUNDANCY);
    }

    /** Replicas are declared only where they are too few for their task, or have a voter that can fail. */
    @Override
    public boolean counts(EvaluationSetup setup, Feature feature) {
        return feature != Feature.REDUNDANCY && honours().contains(feature);
    }

    @Override
    public Trend trend(EvaluationSetup setup, Feature feature, String metric) {
        // Under a vote, a member that falls silent can keep wrong results from winning.
        return setup.ofFunctions()
                ? Trend.of(metric, List.of("unreliability"), List.of("correct"), Trend.EITHER)
                : Trend.EITHER;
    }

    @Override
    public Optional<String> studiedFaults() {
        return Optional.of("permanent");
    }

    @Override
    public Optional<String> advice(Feature feature) {
        return Optional.of("A task without a 'place' is taken to have a replica wherever it can run.")
                .filter(unused -> feature == Feature.PLACEMENT);
    }

    @Override
    public boolean isFormerResultSound(EvaluationSetup setup) {
        DesignInstance first = setup.designs().get(0);
        return first.fitted().isEmpty() && new UnstatedCoverage(setup, first.design()).isHarmless();
    }
}
