package dev.redoubt.model.semantics;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.text.Numbers;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.DiagnosisStrategy;
import dev.redoubt.model.EventSet;
import dev.redoubt.model.Expression;
import dev.redoubt.model.FaultModel;
import dev.redoubt.model.IntermittentFaults;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.Model;
import dev.redoubt.model.PendingResults;
import dev.redoubt.model.Platform;
import dev.redoubt.model.RandomTime;
import dev.redoubt.model.Redundancy;
import dev.redoubt.model.RewardItem;
import dev.redoubt.model.RewardKind;
import dev.redoubt.model.RewardStructure;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.SimulationComparison;
import dev.redoubt.model.Workload;
import dev.redoubt.model.semantics.SimulationSetup.DiagnosisInstance;
import dev.redoubt.model.semantics.SimulationSetup.RewardInstance;
import dev.redoubt.model.semantics.SimulationSetup.TaskTypeInstance;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates and checks the declarations that simulations refer to, used or not, and then the simulations. */
final class Simulations {
    final Map<Platform, PlatformReader> platforms;
    // Each holds the declarations that are right.
    final Map<FaultModel, FaultMix> faults = new HashMap<>();
    final Map<Redundancy, Scheme> schemes = new HashMap<>();
    final Map<DiagnosisStrategy, DiagnosisInstance> diagnoses = new HashMap<>();
    final Map<Workload, List<TaskTypeInstance>> workloads = new HashMap<>();
    final Map<RewardStructure, RewardInstance> rewards = new HashMap<>();

    private final Model model;
    private final Amounts amounts;
    private final TimeReader times;
    private final Findings findings;

    /** The first of the models is the one whose analyses count. */
    Simulations(
            List<Model> models,
            Map<Platform, PlatformReader> platforms,
            Amounts amounts,
            TimeReader times,
            Findings findings) {
        this.platforms = platforms;
        this.amounts = amounts;
        this.findings = findings;
        model = models.get(0);
        this.times = times;
        readAll(models, FaultModel.class, this::mix, faults);
        readAll(models, Redundancy.class, each -> new RedundancyReader(each, amounts, findings).scheme(), schemes);
        readAll(models, DiagnosisStrategy.class, this::diagnosis, diagnoses);
        readAll(models, Workload.class, each -> new WorkloadReader(each, amounts, times, findings).types(), workloads);
        readAll(models, RewardStructure.class, each -> Optional.of(reward(each)), rewards);
    }

    /** The simulations that could be evaluated. */
    Map<Simulation, SimulationSetup> setups() {
        Map<Simulation, SimulationSetup> setups = new HashMap<>();
        readAll(
                List.of(model),
                Simulation.class,
                each -> new SimulationReader(each, this, amounts, findings).setup(),
                setups);
        for (SimulationComparison comparison : Imports.declarations(List.of(model), SimulationComparison.class)) {
            if (comparison.getSimulations().size() < 2) {
                findings.add(Code.MISSING_VALUE, comparison, "a comparison needs at least two different simulations");
            }
        }
        return setups;
    }

    static List<List<MissionEvent>> events(List<EventSet> sets) {
        return sets.stream().map(set -> List.copyOf(set.getEvents())).toList();
    }

    private static <D, V> void readAll(
            List<Model> models, Class<D> kind, Function<D, Optional<V>> reader, Map<D, V> values) {
        Imports.declarations(models, kind)
                .forEach(each -> reader.apply(each).ifPresent(value -> values.put(each, value)));
    }

    private Optional<FaultMix> mix(FaultModel declared) {
        List<Optional<Double>> given =
                new ArrayList<>(List.of(share(declared.getPermanentShare()), share(declared.getTransientShare())));
        List<Double> failing = new ArrayList<>();
        for (IntermittentFaults kind : declared.getIntermittent()) {
            given.add(share(kind.getShare()));
            failing.add(amounts.positiveFraction(kind.getFailing(), "the share of services that fail")
                    .orElse(1.0));
        }
        double timing = share(declared.getTimingShare()).orElse(0.0);
        return Shares.of(given, declared, "permanent, intermittent and transient faults", findings)
                .map(shares -> new FaultMix(
                        shares.get(0),
                        IntStream.range(0, failing.size())
                                .mapToObj(i -> new FaultMix.Intermittent(shares.get(i + 2), failing.get(i)))
                                .toList(),
                        shares.get(1),
                        timing));
    }

    private Optional<Double> share(@Nullable Expression share) {
        return share == null ? Optional.of(0.0) : amounts.fraction(share, "a share");
    }

    private Optional<DiagnosisInstance> diagnosis(DiagnosisStrategy strategy) {
        if (strategy.getDecay() == null || strategy.getRemoval() == null) {
            findings.add(Code.MISSING_VALUE, strategy, "a diagnosis needs 'decay' and 'remove above'");
        }
        if (strategy.getRepair() != null && strategy.getReplacement() != null) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    strategy.getReplacement(),
                    "a processor is repaired or replaced, not both");
        }
        Optional<Double> decay = amounts.fraction(strategy.getDecay(), "the decay");
        Optional<Double> removal = amounts.read(strategy.getRemoval(), Dimension.NONE, "a threshold")
                .map(Quantity::value);
        double suspension =
                amounts.nonNegative(strategy.getSuspension(), Dimension.NONE, "a threshold", Double.POSITIVE_INFINITY);
        RandomTime outage = strategy.getRepair() != null ? strategy.getRepair() : strategy.getReplacement();
        Optional<Distribution> repair = times.distribution(outage, "the time out of service");
        if (decay.isEmpty() || removal.isEmpty() || (outage != null && repair.isEmpty())) {
            return Optional.empty();
        }
        if (Double.isFinite(suspension) && suspension >= removal.get()) {
            findings.add(
                    Code.BAD_THRESHOLDS,
                    strategy.getSuspension(),
                    "the threshold of suspension, " + Numbers.exact(suspension) + ", must be below that of removal, "
                            + Numbers.exact(removal.get()));
        }
        return Optional.of(new DiagnosisInstance(
                decay.get(), suspension, removal.get(), repair, strategy.getPending() == PendingResults.REEXECUTED));
    }

    private RewardInstance reward(RewardStructure structure) {
        Map<RewardKind, Double> values = new EnumMap<>(RewardKind.class);
        if (structure.getItems().isEmpty()) {
            findings.add(
                    Code.EMPTY,
                    structure,
                    "reward '" + structure.getName() + "' rewards nothing; add a line such as 'success 1'");
        }
        for (RewardItem item : structure.getItems()) {
            boolean timed = item.getKind() == RewardKind.UPTIME || item.getKind() == RewardKind.DOWNTIME;
            String what = "the reward for '" + item.getKind().getLiteral() + "'";
            if (values.put(
                            item.getKind(),
                            amounts.signed(item.getAmount(), timed ? Dimension.RATE : Dimension.NONE, what))
                    != null) {
                findings.add(Code.DUPLICATE_ENTRY, item, what + " is already given");
            }
        }
        return new RewardInstance(structure.getName(), values, events(structure.getForfeits()));
    }
}
