package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Expression;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.system.SystemReader;
import dev.redoubt.model.tolerance.DiagnosisInstance;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.workload.RewardInstance;
import dev.redoubt.model.workload.RewardReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates the options of one simulation. */
final class SimulationReader {
    private static final double DEFAULT_PRECISION = 0.05;
    private static final long DEFAULT_BUDGET = 300_000_000;

    private final Simulation simulation;
    private final Declarations declared;
    private final Amounts amounts;
    private final Findings findings;

    SimulationReader(Simulation simulation, Declarations declared) {
        this.simulation = simulation;
        this.declared = declared;
        amounts = declared.amounts();
        findings = declared.findings();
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

        Optional<SystemReader> system = simulation.getSystem() == null && simulation.getPlatform() != null
                ? declared.system(simulation.getPlatform())
                : declared.system(simulation);
        Optional<SimulatedWork> work = system.filter(
                        found -> found.platform().expansion().isComplete())
                .flatMap(this::work);
        Optional<Scheme> scheme = simulation.getRedundancy() == null
                ? Optional.of(work.flatMap(SimulatedWork::commonScheme).orElse(Scheme.majority(1)))
                : declared.scheme(simulation.getRedundancy());
        Optional<DiagnosisInstance> diagnosis = declared.diagnosis(simulation.getDiagnosis());
        if (work.isEmpty() || scheme.isEmpty() || diagnosis.isPresent() != (simulation.getDiagnosis() != null)) {
            return Optional.empty();
        }
        boolean timed = simulation.getTime() != null || !SimulationMetric.isTimed(simulation);
        SimulationSetup setup = new SimulationSetup(
                work.get(),
                scheme.get(),
                diagnosis,
                least.orElse(scheme.get().mostReplicas()),
                watchdog,
                timed ? time : work.get().system().mission().orElse(time),
                Optional.of(simulation.getSteadyState()).filter(unused -> simulation.isSetSteadyState()),
                Optional.of(simulation.getMethod()).filter(unused -> simulation.isSetMethod()),
                RewardReader.events(simulation.getEndings()),
                rewards,
                SimulationMetric.of(simulation),
                precision,
                targets,
                missions,
                budget);
        new SimulationChecks(simulation, setup, system.orElseThrow().platform(), amounts, findings).run();
        return Optional.of(setup);
    }

    private Optional<SimulatedWork> work(SystemReader reader) {
        SystemInstance system = reader.instance();
        Set<Integer> hosts = new TreeSet<>();
        for (ProcessorSelection selection : simulation.getProcessors()) {
            List<Integer> selected = reader.platform().processors(selection);
            if (selected.isEmpty()) {
                return Optional.empty();
            }
            hosts.addAll(selected);
        }
        List<Integer> chosen = hosts.isEmpty()
                ? IntStream.range(0, system.platform().processors().size())
                        .boxed()
                        .toList()
                : List.copyOf(hosts);
        if (simulation.getWorkload() != null) {
            findings.forbid(simulation.getPeriod(), "a workload says itself when its tasks arrive");
            return declared.workload(simulation.getWorkload())
                    .map(workload -> SimulatedWork.of(system, chosen, workload));
        }
        OptionalDouble period = amounts.positiveValue(simulation.getPeriod(), Dimension.TIME, "the period");
        if (!reader.isSound()) {
            return Optional.empty();
        }
        Optional<TaskInstance> untimed = system.application().tasks().stream()
                .filter(task -> !task.times().isStated())
                .findFirst();
        SimulatedWork work = SimulatedWork.of(system, chosen, period);
        if (untimed.isPresent()) {
            findings.add(
                    Code.MISSING_VALUE,
                    simulation,
                    "task '" + untimed.get().group() + "' needs a 'wcet' to be simulated");
        } else if (work.types().isEmpty()) {
            findings.add(
                    Code.EMPTY,
                    simulation,
                    "no task of system '" + system.name()
                            + "' takes any time on these processors; simulate a workload, with 'of'");
        }
        return Optional.of(work)
                .filter(unused -> untimed.isEmpty() && !work.types().isEmpty());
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
                    SimulationMetric.isTimed(simulation)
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
                .flatMap(structure -> declared.reward(structure).stream())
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
