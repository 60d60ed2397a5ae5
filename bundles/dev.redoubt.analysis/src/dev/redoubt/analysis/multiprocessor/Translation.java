package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.SteadyState;
import dev.redoubt.model.semantics.PlatformInstance;
import dev.redoubt.model.semantics.SimulationMetric;
import dev.redoubt.model.semantics.SimulationSetup;
import dev.redoubt.multiprocessor.Condition;
import dev.redoubt.multiprocessor.Diagnosis;
import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Measure;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Reward;
import dev.redoubt.multiprocessor.Simulator;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.TaskType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** From the model's terms to the engine's. Enumerations correspond by name. */
final class Translation {
    private Translation() {}

    static Multiprocessor system(SimulationSetup setup) {
        List<PlatformInstance.ProcessorInstance> processors = setup.platform().processors();
        return new Multiprocessor(
                IntStream.range(0, processors.size())
                        .mapToObj(i -> new Multiprocessor.Processor(
                                processors.get(i).name(),
                                processors.get(i).failureRate(),
                                setup.faults().get(i)))
                        .toList(),
                processors.get(0).speed(),
                setup.workload().stream()
                        .map(type -> new TaskType(
                                type.name(),
                                type.share(),
                                type.service(),
                                type.arrivals(),
                                type.values(),
                                type.independent(),
                                type.deadline()))
                        .toList(),
                setup.scheme(),
                setup.watchdog(),
                setup.diagnosis()
                        .map(each -> new Diagnosis(
                                each.decay(), each.suspension(), each.removal(), each.repair(), each.reexecute())),
                setup.leastProcessors());
    }

    static Study study(Simulation simulation, SimulationSetup setup, Multiprocessor system) {
        Horizon horizon = new Horizon.Missions(setup.time(), condition(setup.endings()));
        if (simulation.isSetSteadyState()) {
            horizon = simulation.getSteadyState() == SteadyState.BATCHES ? new Horizon.Batches() : new Horizon.Cycles();
        }
        return new Study(
                horizon,
                simulation.isSetMethod()
                        ? Method.valueOf(simulation.getMethod().name())
                        : Simulator.suitableMethod(system, horizon),
                setup.rewards().stream().map(Translation::reward).toList(),
                new Study.Effort(
                        setup.precision(),
                        setup.targets().stream().map(Translation::measure).toList(),
                        setup.missions(),
                        setup.budget()));
    }

    static Measure measure(SimulationMetric metric) {
        return Measure.valueOf(metric.name());
    }

    private static Reward reward(SimulationSetup.RewardInstance reward) {
        Map<Reward.Item, Double> amounts = new EnumMap<>(Reward.Item.class);
        reward.amounts().forEach((kind, amount) -> amounts.put(Reward.Item.valueOf(kind.name()), amount));
        return new Reward(reward.name(), amounts, condition(reward.forfeits()));
    }

    private static Condition condition(List<List<MissionEvent>> alternatives) {
        return alternatives.stream()
                .map(events -> Condition.allOf(events.stream()
                        .map(event -> Event.valueOf(event.name()))
                        .toList()))
                .reduce(Condition.NEVER, Condition::or);
    }
}
