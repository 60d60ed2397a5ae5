package dev.redoubt.core.system;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The features that some part of a system has, each with the names of the declarations that have it. */
public final class DeclaredFeatures {
    private final Map<Feature, Set<String>> owners = new EnumMap<>(Feature.class);

    /** Those of a whole system. */
    public static DeclaredFeatures of(SystemInstance system) {
        return new DeclaredFeatures()
                .addPlatform(system.platform(), component -> true)
                .addTasks(system, task -> true)
                .addNeeds(system, task -> true);
    }

    /** By feature, the names. */
    public Map<Feature, Set<String>> owners() {
        return Collections.unmodifiableMap(owners);
    }

    public DeclaredFeatures add(Feature feature, String owner) {
        owners.computeIfAbsent(feature, unused -> new LinkedHashSet<>()).add(owner);
        return this;
    }

    /** Takes a feature off, for an analysis that finds out for itself where it applies. */
    public DeclaredFeatures without(Feature feature) {
        owners.remove(feature);
        return this;
    }

    /** Adds those of the processors and links at some positions. A device matters only to what needs it. */
    public DeclaredFeatures addPlatform(PlatformInstance platform, IntPredicate wanted) {
        List<ComponentInstance> components = platform.components();
        IntPredicate counts =
                position -> !(components.get(position) instanceof DeviceInstance) && wanted.test(position);
        IntStream.range(0, components.size())
                .filter(counts)
                .forEach(position -> addComponent(components.get(position)));
        for (CommonCauseInstance cause : platform.commonCauses()) {
            cause.members().stream()
                    .filter(member -> cause.share() > 0 && counts.test(member))
                    .forEach(member ->
                            add(Feature.COMMON_CAUSES, components.get(member).group()));
        }
        return addRisks(platform, wanted);
    }

    /** Adds the components at some positions of which nothing says how often they fail. */
    public DeclaredFeatures addUnstated(PlatformInstance platform, IntPredicate wanted) {
        List<ComponentInstance> components = platform.components();
        IntStream.range(0, components.size())
                .filter(wanted)
                .forEach(position -> when(
                        !components.get(position).failures().isStated(),
                        Feature.UNSTATED_FAILURES,
                        components.get(position).group()));
        return this;
    }

    /** Adds all of some others. */
    public DeclaredFeatures addAll(DeclaredFeatures others) {
        others.owners.forEach((feature, names) -> names.forEach(name -> add(feature, name)));
        return this;
    }

    /** Adds the risks that can crash a processor at some positions. */
    public DeclaredFeatures addRisks(PlatformInstance platform, IntPredicate wanted) {
        for (RiskInstance risk : platform.risks()) {
            risk.members()
                    .forEach((member, hit) -> when(
                            risk.probability() > 0 && hit > 0 && wanted.test(member), Feature.RISKS, platform.name()));
        }
        return this;
    }

    /** Adds those of one component. */
    public DeclaredFeatures addComponent(ComponentInstance component) {
        Failures failures = component.failures();
        String name = component.group();
        if (component instanceof LinkInstance link) {
            when(failures.isPossible(), Feature.LINK_FAILURES, name);
            when(link.latency() > 0, Feature.LINK_DELAYS, name);
        } else {
            when(failures.rate() > 0 && failures.faults().isEmpty(), Feature.FAILURE_RATES, name);
        }
        failures.faults().filter(unused -> failures.rate() > 0).ifPresent(mix -> {
            when(mix.transients() > 0, Feature.TRANSIENT_FAULTS, name);
            when(mix.intermittentShare() > 0, Feature.INTERMITTENT_FAULTS, name);
            when(mix.permanent() > 0, Feature.PERMANENT_FAULTS, name);
            when(failures.givesWrongResults(), Feature.WRONG_RESULTS, name);
        });
        when(failures.probability() > 0, Feature.FAILURE_PROBABILITIES, name);
        when(failures.lifetime().isPresent(), Feature.LIFETIMES, name);
        when(!component.needs().isEmpty(), Feature.NEEDS, name);
        return this;
    }

    /** Adds those of the tasks at some positions. */
    public DeclaredFeatures addTasks(SystemInstance system, IntPredicate wanted) {
        ApplicationInstance application = system.application();
        IntStream.range(0, application.tasks().size()).filter(wanted).forEach(position -> {
            TaskInstance task = application.tasks().get(position);
            when(task.demands().release() > 0, Feature.FLOWS, application.name());
            when(task.demands().deadline().isPresent(), Feature.DEADLINES, task.group());
            when(system.placement().containsKey(position), Feature.PLACEMENT, task.group());
            when(
                    system.replicas(position) > 1
                            || task.demands()
                                    .voter()
                                    .filter(voter -> voter.wcet() > 0)
                                    .isPresent(),
                    Feature.REDUNDANCY,
                    task.group());
        });
        when(
                application.flows().stream().anyMatch(flow -> wanted.test(flow.target())),
                Feature.FLOWS,
                application.name());
        return this;
    }

    /** Adds what the tasks at some positions need, and the components that functions name. */
    public DeclaredFeatures addNeeds(SystemInstance system, IntPredicate wanted) {
        List<TaskInstance> tasks = system.application().tasks();
        IntStream.range(0, tasks.size())
                .filter(wanted)
                .mapToObj(tasks::get)
                .forEach(task -> when(!task.needs().isEmpty(), Feature.NEEDS, task.group()));
        system.functions()
                .forEach(function -> when(
                        function.needs().leaves().anyMatch(Condition.Works.class::isInstance),
                        Feature.NEEDS,
                        function.name()));
        return this;
    }

    private void when(boolean applies, Feature feature, String owner) {
        if (applies) {
            add(feature, owner);
        }
    }
}
