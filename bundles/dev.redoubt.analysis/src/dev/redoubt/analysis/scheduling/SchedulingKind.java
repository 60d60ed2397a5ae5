package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.model.SchedulingAnalysis;
import dev.redoubt.model.elaboration.Declarations;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** What a schedule and a Pareto curve share: their options, and Girault and Kalla's model of transient faults. */
abstract class SchedulingKind<A extends SchedulingAnalysis> implements AnalysisKind<A, SchedulingSetup> {
    /** The metrics that say how often a schedule fails. */
    static final Set<String> FAILURE_METRICS = Set.of(
            "gsfr",
            "worstTaskGsfr",
            "unreliability",
            "failureRate",
            "missionUnreliability",
            "replayedUnreliability",
            "replayedGsfr",
            "lowestGsfr");

    static final Set<String> RISK_METRICS = Set.of("riskUnreliability", "riskGsfr");

    private static final Set<Feature> HONOURED = Set.of(
            Feature.FAILURE_RATES,
            Feature.TRANSIENT_FAULTS,
            Feature.LINK_FAILURES,
            Feature.LINK_DELAYS,
            Feature.FLOWS,
            Feature.DEADLINES,
            Feature.PLACEMENT,
            Feature.REDUNDANCY);

    @Override
    public Optional<SchedulingSetup> read(A analysis, Declarations declared) {
        return SchedulingReader.read(analysis, declared);
    }

    @Override
    public DeclaredFeatures declared(SchedulingSetup setup) {
        PlatformInstance platform = setup.platform();
        DeclaredFeatures declared = DeclaredFeatures.of(setup.system());
        int processors = platform.processors().size();
        boolean transfers = !setup.application().flows().isEmpty() || Translation.votes(setup);
        platform.links().stream()
                .filter(link -> transfers
                        && link.failures().rate() > 0
                        && link.failures().faults().isEmpty())
                .forEach(link -> declared.add(Feature.FAILURE_RATES, link.group()));
        return declared.addUnstated(
                platform,
                position ->
                        position < processors + (transfers ? platform.links().size() : 0));
    }

    @Override
    public Set<Feature> honours() {
        return HONOURED;
    }

    /** A vote outvotes the wrong results of processors. What a link garbles on the way from the voter, nothing does. */
    @Override
    public boolean counts(SchedulingSetup setup, Feature feature) {
        return feature == Feature.WRONG_RESULTS
                ? setup.application().tasks().stream()
                                .allMatch(task -> task.demands().voter().isPresent())
                        && setup.platform().links().stream()
                                .noneMatch(link -> link.failures().givesWrongResults())
                : HONOURED.contains(feature);
    }

    /** The table stays as it is, so its times do. Its slots are exposed to the whole rate, so the rest only adds. */
    @Override
    public Trend trend(SchedulingSetup setup, Feature feature, String metric) {
        if (metric.equals("reached")) {
            return feature == Feature.RISKS && setup.options().plansForRisks() ? Trend.NONE : Trend.FALLS;
        }
        boolean rises = FAILURE_METRICS.contains(metric)
                || (RISK_METRICS.contains(metric) && feature != Feature.RISKS)
                || (metric.equals("singlePoints") && (feature == Feature.NEEDS || feature == Feature.WRONG_RESULTS));
        return rises ? Trend.RISES : Trend.NONE;
    }

    @Override
    public Optional<String> studiedFaults() {
        return Optional.of("transient");
    }

    @Override
    public Optional<String> advice(Feature feature) {
        return switch (feature) {
            case WRONG_RESULTS -> Optional.of("A 'redundancy' on every task outvotes those of processors.");
            case RISKS -> Optional.of("A 'schedule', or one point run alone, has figures under the risks.");
            default -> Optional.empty();
        };
    }

    @Override
    public Set<Feature> excluded(A analysis) {
        Set<Feature> excluded = new HashSet<>(AnalysisKind.super.excluded(analysis));
        if (analysis.isRisksIgnored()) {
            excluded.add(Feature.RISKS);
        }
        return excluded;
    }
}
