package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.analysis.spi.OwnWork;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.system.Activation;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.workload.RewardInstance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a simulation leaves out beyond the features that it never counts: by its options, its defaults or its outcome.
 */
record SimulationOmissions(SimulationSetup setup, List<Metric> metrics) {
    List<Omission> all() {
        return Stream.of(unselected(), displaced(), lateness(), agreement())
                .flatMap(Optional::stream)
                .toList();
    }

    /** The tasks whose wrong results are kept apart only by the default of 'returns'. */
    private static List<String> withDefaultResults(SimulationSetup setup) {
        SimulatedWork work = setup.work();
        boolean meet = setup.scheme().mostReplicas() > 1
                && !(setup.scheme().vote() instanceof Vote.Acceptance)
                && work.processors().stream()
                                .filter(each -> each.failures().rate() > 0
                                        && SimulatedWork.faults(each).timing() < 1)
                                .count()
                        > 1;
        return work.tasks().stream()
                .map(work::task)
                .filter(task -> meet
                        && task.resultValues().isEmpty()
                        && !(task.activation() instanceof Activation.EachIteration))
                .map(TaskInstance::name)
                .toList();
    }

    private Optional<Omission> unselected() {
        List<ProcessorInstance> all = setup.work().system().platform().processors();
        Set<Integer> hosts = Set.copyOf(setup.work().hosts());
        Set<String> chosen =
                setup.work().processors().stream().map(ProcessorInstance::group).collect(Collectors.toSet());
        List<String> others = IntStream.range(0, all.size())
                .filter(position -> !hosts.contains(position))
                .mapToObj(all::get)
                .map(each -> chosen.contains(each.group()) ? each.name() : each.group())
                .distinct()
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of(new Omission(
                        "processors",
                        "the processors " + Feature.listed(others),
                        "",
                        true,
                        Trend.ranges(metrics, key -> Trend.EITHER)));
    }

    private Optional<Omission> displaced() {
        return setup.work().displaced().flatMap(system -> OwnWork.exclusion(system, metrics));
    }

    /** A late result counts as a correct one. That matters once some have been seen. */
    private Optional<Omission> lateness() {
        // Where no task has ended there is no share, and none was on time.
        boolean late = setup.metrics().contains(SimulationMetric.MISS_RATIO)
                && metric("missRatio").map(missed -> missed.value() > 0).orElse(true);
        return !late
                ? Optional.empty()
                : Optional.of(new Omission(
                        Feature.DEADLINES.words(),
                        "the late results, which count as correct",
                        "'missRatio' is their share. 'ignore deadlines' excludes them on purpose.",
                        false,
                        Trend.ranges(
                                metrics,
                                key -> Trend.of(
                                        key,
                                        List.of("failureProbability"),
                                        List.of("reliability", "missionLength", "correctTasks"),
                                        Trend.NONE))));
    }

    /**
     * Wrong results that agree turn a detected failure into an undetected one. They make a failure of a success only
     * where a later phase, or a vote that needs no majority, would have put things right.
     */
    private Optional<Omission> agreement() {
        List<String> tasks = withDefaultResults(setup);
        if (tasks.isEmpty()) {
            return Optional.empty();
        }
        Scheme scheme = setup.scheme();
        boolean sameFailures =
                scheme.vote() instanceof Vote.Majority && scheme.mostReplicas() <= 2 * (scheme.firstPhase() / 2 + 1);
        Set<Set<MissionEvent>> endings =
                setup.endings().stream().map(Set::copyOf).collect(Collectors.toSet());
        boolean sameEnding =
                endings.contains(Set.of(MissionEvent.DETECTED)) == endings.contains(Set.of(MissionEvent.UNDETECTED))
                        && endings.stream().allMatch(events -> events.size() == 1);
        Set<String> rewards = setup.rewards().stream().map(RewardInstance::name).collect(Collectors.toSet());
        Map<String, Interval> ranges = Trend.ranges(
                metrics,
                key -> key.contains("etected")
                                || rewards.contains(key)
                                || (!(sameFailures && sameEnding)
                                        && Set.of("failureProbability", "reliability", "missionLength", "correctTasks")
                                                .contains(key))
                        ? Trend.EITHER
                        : Trend.NONE);
        for (String kind : sameFailures ? List.of("Probability", "PerTask") : List.<String>of()) {
            double most = Stream.of("detected", "undetected")
                    .mapToDouble(key -> metric(key + kind)
                            .map(found -> found.range().high())
                            .orElse(Double.POSITIVE_INFINITY))
                    .sum();
            ranges.computeIfPresent("detected" + kind, (key, open) -> new Interval(0, most));
            ranges.computeIfPresent(
                    "undetected" + kind,
                    (key, open) ->
                            new Interval(metric(key).orElseThrow().range().low(), most));
        }
        return Optional.of(new Omission(
                Omission.DEFAULT,
                "that wrong results of " + Feature.listed(tasks) + " may agree",
                "Say what a task 'returns': 'boolean' if they always agree, 'integer' if hardly ever.",
                false,
                ranges));
    }

    private Optional<Metric> metric(String key) {
        return metrics.stream().filter(metric -> metric.key().equals(key)).findFirst();
    }
}
