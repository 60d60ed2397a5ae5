package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.SimulationMethod;
import dev.redoubt.model.SteadyState;
import dev.redoubt.model.tolerance.DiagnosisInstance;
import dev.redoubt.model.workload.RewardInstance;
import java.util.List;
import java.util.Optional;

/**
 * The inputs of a simulation, evaluated. A time that is not limited is infinite.
 *
 * @param steadyState empty for missions
 * @param method empty if the choice is left to the engine
 * @param endings a mission ends once all the events of any of these have happened
 * @param metrics those that it has, besides its rewards
 * @param precision 0 if the run goes on to its limits
 */
public record SimulationSetup(
        SimulatedWork work,
        Scheme scheme,
        Optional<DiagnosisInstance> diagnosis,
        int leastProcessors,
        double watchdog,
        double time,
        Optional<SteadyState> steadyState,
        Optional<SimulationMethod> method,
        List<List<MissionEvent>> endings,
        List<RewardInstance> rewards,
        List<SimulationMetric> metrics,
        double precision,
        List<SimulationMetric> targets,
        long missions,
        long budget) {}
