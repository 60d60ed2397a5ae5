package dev.redoubt.model.semantics;

import dev.redoubt.core.text.Spelling;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Expression;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.semantics.SimulationSetup.DiagnosisInstance;
import dev.redoubt.model.semantics.SimulationSetup.RewardInstance;
import dev.redoubt.model.semantics.SimulationSetup.TaskTypeInstance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates the options of one simulation. */
final class SimulationReader {
    private static final double DEFAULT_PRECISION = 0.05;
    private static final long DEFAULT_BUDGET = 300_000_000;

    private final Simulation simulation;
    private final Simulations declared;
    private final Amounts amounts;
    private final Findings findings;

    SimulationReader(Simulation simulation, Simulations declared, Amounts amounts, Findings findings) {
        this.simulation = simulation;
        this.declared = declared;
        this.amounts = amounts;
        this.findings = findings;
    }

    /** The setup; empty if something that it needs is wrong, which has then been reported. */
    Optional<SimulationSetup> setup() {
        OptionalInt least =
                amounts.whole(simulation.getLeastProcessors(), "the least number of processors", 1, Integer.MAX_VALUE);
        double watchdog = time(simulation.getWatchdog(), "the watchdog's time");
        double time = time(simulation.getTime(), "the mission time");
        double precision = amounts.positiveFraction(simulation.getPrecision(), "the precision")
                .orElse(simulation.getMissions() != null ? 0 : DEFAULT_PRECISION);
        List<SimulationMetric> targets = targets();
        long missions = amounts.work(simulation.getMissions(), "the number of missions", 2)
                .orElse(Long.MAX_VALUE);
        long budget = amounts.budget(simulation.getBudget(), DEFAULT_BUDGET);
        List<RewardInstance> rewards = rewards();

        PlatformReader platform = declared.platforms.get(simulation.getPlatform());
        List<TaskTypeInstance> workload = declared.workloads.get(simulation.getWorkload());
        Scheme scheme = simulation.getRedundancy() == null
                ? Scheme.majority(1)
                : declared.schemes.get(simulation.getRedundancy());
        Optional<DiagnosisInstance> diagnosis = Optional.ofNullable(declared.diagnoses.get(simulation.getDiagnosis()));
        if (platform == null
                || !platform.expansion().isComplete()
                || workload == null
                || scheme == null
                || diagnosis.isPresent() != (simulation.getDiagnosis() != null)) {
            return Optional.empty();
        }
        List<FaultMix> faults = platform.instance().processors().stream()
                .map(processor ->
                        declared.faults.getOrDefault(processor.declaration().getFaults(), FaultMix.TRANSIENT))
                .toList();
        SimulationSetup setup = new SimulationSetup(
                platform.instance(),
                faults,
                workload,
                scheme,
                diagnosis,
                least.orElse(scheme.mostReplicas()),
                watchdog,
                time,
                Simulations.events(simulation.getEndings()),
                rewards,
                precision,
                targets,
                missions,
                budget);
        new SimulationChecks(simulation, setup, amounts, findings).run();
        return Optional.of(setup);
    }

    private double time(@Nullable Expression expression, String what) {
        return amounts.positiveValue(expression, Dimension.TIME, what).orElse(Double.POSITIVE_INFINITY);
    }

    private List<SimulationMetric> targets() {
        if (simulation.getTargets().isEmpty()) {
            if (simulation.isSetSteadyState()) {
                return List.of(SimulationMetric.THROUGHPUT, SimulationMetric.RESPONSE_TIME);
            }
            return List.of(
                    simulation.getTime() != null
                            ? SimulationMetric.FAILURE_PROBABILITY
                            : SimulationMetric.MISSION_LENGTH);
        }
        Map<String, SimulationMetric> known = new LinkedHashMap<>();
        SimulationMetric.of(simulation).forEach(metric -> known.put(metric.key(), metric));
        List<SimulationMetric> targets = new ArrayList<>();
        for (String key : simulation.getTargets()) {
            SimulationMetric metric = known.get(key);
            if (metric != null) {
                targets.add(metric);
            } else {

                findings.add(
                        Code.UNKNOWN_NAME,
                        simulation,
                        Literals.SIMULATION__TARGETS,
                        "the precision cannot be of '" + key + "'"
                                + Spelling.suggestion(key, known.keySet(), "it can be of"));
            }
        }
        return targets;
    }

    private List<RewardInstance> rewards() {
        List<RewardInstance> rewards = simulation.getRewards().stream()
                .flatMap(structure -> Stream.ofNullable(declared.rewards.get(structure)))
                .toList();
        for (RewardInstance reward : rewards) {
            if (Stream.of(SimulationMetric.values())
                    .anyMatch(metric -> metric.key().equals(reward.name()))) {
                findings.add(
                        Code.DUPLICATE_NAME,
                        simulation,
                        Literals.SIMULATION__REWARDS,
                        "there is already a metric named '" + reward.name() + "'");
            }
        }
        return rewards;
    }
}
