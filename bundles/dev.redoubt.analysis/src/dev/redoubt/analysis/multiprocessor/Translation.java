package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.SteadyState;
import dev.redoubt.model.workload.RewardInstance;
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
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** From the model's terms to the engine's. Enumerations correspond by name. */
final class Translation {
    private Translation() {}

    static Multiprocessor system(SimulationSetup setup) {
        List<ProcessorInstance> processors = setup.work().processors();
        return new Multiprocessor(
                processors.stream()
                        .map(each -> new Multiprocessor.Processor(
                                each.name(), each.failures().rate(), SimulatedWork.faults(each)))
                        .toList(),
                processors.stream().map(ProcessorInstance::speed).toList(),
                setup.work().types(),
                setup.scheme(),
                setup.watchdog(),
                setup.diagnosis()
                        .map(each -> new Diagnosis(
                                each.decay(), each.suspension(), each.removal(), each.repair(), each.reexecute())),
                setup.leastProcessors(),
                setup.work().displaced().isEmpty());
    }

    static Study study(SimulationSetup setup, Multiprocessor system) {
        Horizon horizon = new Horizon.Missions(setup.time(), condition(setup.endings()));
        if (setup.steadyState().isPresent()) {
            horizon = setup.steadyState().get() == SteadyState.BATCHES ? new Horizon.Batches() : new Horizon.Cycles();
        }
        return new Study(
                horizon,
                setup.method()
                        .map(method -> Method.valueOf(method.name()))
                        .orElse(Simulator.suitableMethod(system, horizon)),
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

    private static Reward reward(RewardInstance reward) {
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
