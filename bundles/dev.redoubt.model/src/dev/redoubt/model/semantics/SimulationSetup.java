package dev.redoubt.model.semantics;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.RewardKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The inputs of a simulation, evaluated. A time that is not limited is infinite.
 *
 * @param faults of each processor
 * @param endings a mission ends once all the events of any of these have happened
 * @param precision 0 if the run goes on to its limits
 */
public record SimulationSetup(
        PlatformInstance platform,
        List<FaultMix> faults,
        List<TaskTypeInstance> workload,
        Scheme scheme,
        Optional<DiagnosisInstance> diagnosis,
        int leastProcessors,
        double watchdog,
        double time,
        List<List<MissionEvent>> endings,
        List<RewardInstance> rewards,
        double precision,
        List<SimulationMetric> targets,
        long missions,
        long budget) {
    /** One kind of task; {@code values} is the size of its result type. */
    public record TaskTypeInstance(
            String name,
            double share,
            Times service,
            Optional<Times> arrivals,
            double values,
            boolean independent,
            double deadline) {}

    /** Alpha-count; {@code suspension} is infinite if there is one threshold, and replacement counts as repair. */
    public record DiagnosisInstance(
            double decay, double suspension, double removal, Optional<Distribution> repair, boolean reexecute) {}

    /** A reward structure. */
    public record RewardInstance(String name, Map<RewardKind, Double> amounts, List<List<MissionEvent>> forfeits) {}
}
