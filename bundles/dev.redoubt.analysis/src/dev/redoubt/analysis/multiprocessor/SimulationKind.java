package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.system.Activation;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.system.LinkInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.elaboration.Declarations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The {@code simulate} analysis, which knows every kind of fault of processors, and nothing of links. */
public final class SimulationKind implements AnalysisKind<Simulation, SimulationSetup> {
    @Override
    public Class<Simulation> type() {
        return Simulation.class;
    }

    @Override
    public String keyword() {
        return "simulate";
    }

    @Override
    public Map<String, Dimension> metrics(Simulation analysis) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        SimulationMetric.of(analysis).forEach(metric -> metrics.put(metric.key(), metric.dimension()));
        analysis.getRewards().stream()
                .filter(reward -> !reward.eIsProxy())
                .forEach(reward ->
                        metrics.put(reward.getName(), analysis.isSetSteadyState() ? Dimension.RATE : Dimension.NONE));
        return metrics;
    }

    @Override
    public Job job(String name, SimulationSetup setup, JobContext context) {
        return new SimulationJob(name, setup, context.units(), context.seed());
    }

    @Override
    public Optional<SimulationSetup> read(Simulation analysis, Declarations declared) {
        return new SimulationReader(analysis, declared).setup();
    }

    @Override
    public DeclaredFeatures declared(SimulationSetup setup) {
        SimulatedWork work = setup.work();
        SystemInstance system = work.system();
        PlatformInstance platform = system.platform();
        Set<Integer> hosts = Set.copyOf(work.hosts());
        Set<Integer> tasks = Set.copyOf(work.tasks());
        IntPredicate joins = position -> platform.component(position) instanceof LinkInstance link
                && link.ends().stream().anyMatch(hosts::contains)
                && hosts.size() > 1;
        boolean transfers = setup.scheme().mostReplicas() > 1
                || !system.application().flows().isEmpty();
        DeclaredFeatures declared = new DeclaredFeatures()
                .addPlatform(platform, position -> hosts.contains(position) || joins.test(position))
                .addUnstated(platform, position -> hosts.contains(position) || (joins.test(position) && transfers))
                .addTasks(system, tasks::contains)
                .addNeeds(system, tasks::contains)
                .without(Feature.PLACEMENT)
                .without(Feature.REDUNDANCY);
        for (int position : work.tasks()) {
            TaskInstance task = work.task(position);
            if (task.activation() instanceof Activation.EachIteration
                    && !work.isPlacedAsSimulated(position, setup.scheme())) {
                declared.add(Feature.PLACEMENT, task.group());
            }
            // The engine's votes take no time and never fail.
            if (task.demands()
                    .voter()
                    .map(voter -> voter.wcet() > 0
                            || (system.replicas(position) > 1 && !voter.scheme().equals(setup.scheme())))
                    .orElse(system.replicas(position) > setup.scheme().firstPhase())) {
                declared.add(Feature.REDUNDANCY, task.group());
            }
        }
        return declared;
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(
                Feature.FAILURE_RATES,
                Feature.TRANSIENT_FAULTS,
                Feature.INTERMITTENT_FAULTS,
                Feature.PERMANENT_FAULTS,
                Feature.WRONG_RESULTS,
                Feature.DEADLINES);
    }

    /** A system's deadlines count from the start of an iteration, and a saturated load has none. */
    @Override
    public boolean counts(SimulationSetup setup, Feature feature) {
        boolean unpaced = setup.work().displaced().isEmpty()
                && setup.work().types().get(0).arrivals().isEmpty();
        return honours().contains(feature) && !(feature == Feature.DEADLINES && unpaced);
    }

    @Override
    public Trend trend(SimulationSetup setup, Feature feature, String metric) {
        if (feature == Feature.LINK_DELAYS || feature == Feature.FLOWS) {
            boolean timeMatters =
                    Double.isFinite(setup.watchdog()) || setup.metrics().contains(SimulationMetric.MISS_RATIO);
            boolean ofFaults = Stream.of(SimulationMetric.values())
                    .anyMatch(each -> each.key().equals(metric) && each.isOfFaults());
            return ofFaults && !timeMatters ? Trend.NONE : Trend.EITHER;
        }
        // Only if every failure ends a mission is it sure that more of them end it sooner.
        boolean anyFailure = setup.endings().isEmpty()
                || (setup.endings().contains(List.of(MissionEvent.DETECTED))
                        && setup.endings().contains(List.of(MissionEvent.UNDETECTED)));
        return anyFailure && feature != Feature.COMMON_CAUSES
                ? Trend.of(metric, List.of("failureProbability"), List.of("reliability", "missionLength"), Trend.EITHER)
                : Trend.EITHER;
    }

    @Override
    public Optional<String> studiedFaults() {
        return Optional.of("transient");
    }

    @Override
    public Optional<String> advice(Feature feature) {
        return switch (feature) {
            case DEADLINES -> Optional.of("They count from the start of a 'period'.");
            case PLACEMENT ->
                Optional.of("A simulation gives a replica to any free processor; 'on' says which there are.");
            case REDUNDANCY ->
                Optional.of("A simulation has one 'redundancy' for all its tasks, whose voter takes no time.");
            default -> Optional.empty();
        };
    }

    /** The faster methods gave too little weight to long tasks. */
    @Override
    public boolean isFormerResultSound(SimulationSetup setup) {
        return false;
    }
}
