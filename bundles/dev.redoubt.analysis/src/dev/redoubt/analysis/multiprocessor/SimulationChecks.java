package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.Processor;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.SimulationMethod;
import dev.redoubt.model.SteadyState;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.system.PlatformReader;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.multiprocessor.TaskType;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the parts of one simulation fit together. */
final class SimulationChecks {
    private final Simulation simulation;
    private final SimulationSetup setup;
    private final List<ProcessorInstance> processors;
    private final List<Processor> declarations;
    private final Amounts amounts;
    private final Findings findings;

    SimulationChecks(
            Simulation simulation, SimulationSetup setup, PlatformReader platform, Amounts amounts, Findings findings) {
        this.amounts = amounts;
        this.simulation = simulation;
        this.setup = setup;
        this.findings = findings;
        processors = setup.work().processors();
        declarations = setup.work().hosts().stream()
                .map(host -> (Processor) platform.declaration(host))
                .distinct()
                .toList();
    }

    void run() {
        if (processors.isEmpty()) {
            findings.add(
                    Code.EMPTY,
                    simulation,
                    Literals.SIMULATION__PLATFORM,
                    "platform '" + setup.work().system().platform().name() + "' has no processors");
            return;
        }
        checkProcessors();
        // The rest would judge the defaults that stand in for such values. It is checked once they are known.
        if (amounts.isUnknown(simulation.getWatchdog())
                || amounts.isUnknown(simulation.getPeriod())
                || declarations.stream()
                        .anyMatch(each ->
                                amounts.isUnknown(each.getSpeed()) || amounts.isUnknown(each.getFailureRate()))) {
            return;
        }
        checkLoad();
        if (simulation.isSetSteadyState()) {
            steadyStateObstacle()
                    .ifPresent(reason -> findings.add(
                            Code.CONFLICTING_OPTIONS, simulation, Literals.SIMULATION__STEADY_STATE, reason));
        } else {
            endlessness().ifPresent(reason -> findings.add(Code.ENDLESS_MISSION, simulation, reason));
        }
        checkMethod();
    }

    private void checkProcessors() {
        int first = setup.scheme().firstPhase();
        int quorum = setup.scheme().vote().quorum(first);
        if (quorum > first) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    simulation,
                    Literals.SIMULATION__REDUNDANCY,
                    quorum + " replicas must agree, but the first phase runs " + first + "; start with " + quorum);
        }
        String has = (simulation.getProcessors().isEmpty()
                        ? "platform '" + setup.work().system().platform().name() + "' has "
                        : "'on' names ")
                + processors.size();
        if (setup.scheme().mostReplicas() > processors.size()) {
            findings.add(
                    Code.TOO_FEW_PROCESSORS,
                    simulation,
                    Literals.SIMULATION__REDUNDANCY,
                    "a task can need " + setup.scheme().mostReplicas() + " replicas, each on its own processor, but "
                            + has);
        } else if (setup.leastProcessors() > processors.size()) {
            findings.add(
                    Code.TOO_FEW_PROCESSORS,
                    simulation.getLeastProcessors(),
                    "this asks for " + setup.leastProcessors() + " processors, but " + has);
        } else if (setup.leastProcessors() < setup.scheme().firstPhase()) {
            findings.add(
                    Code.TOO_FEW_PROCESSORS,
                    simulation.getLeastProcessors(),
                    "every task runs " + setup.scheme().firstPhase()
                            + " replicas, so the least number of processors cannot be lower");
        }
        PlatformReader.checkFailureRates(declarations, findings);
    }

    private void checkLoad() {
        int first = setup.scheme().firstPhase();
        // The engine takes no system whose scheme does not fit, which has been reported.
        if (setup.work().types().get(0).arrivals().isEmpty()
                || setup.scheme().vote().quorum(first) > first
                || setup.leastProcessors() < first
                || setup.leastProcessors() > processors.size()) {
            return;
        }
        double load = Translation.system(setup).load(processors.size());
        if (load >= 1) {
            findings.add(
                    Code.OVERLOAD,
                    simulation,
                    Literals.SIMULATION__WORKLOAD,
                    "with its replicas, this workload needs " + Unit.PERCENT.format(load, 4)
                            + " of the processors' time, so its queue will not settle");
        }
    }

    private Optional<String> endlessness() {
        if (!SimulationMetric.isTimed(simulation) && setup.endings().isEmpty()) {
            return Optional.of(
                    "nothing ends a mission: give it a 'time' or an 'until', or ask for the 'steady state by batches'");
        }
        if (!setup.endings().isEmpty()
                && setup.diagnosis().isEmpty()
                && setup.endings().stream().allMatch(events -> events.contains(MissionEvent.EXHAUSTED))) {
            return Optional.of("without a 'diagnosis' no processor is removed, so the system is never exhausted");
        }
        if (!SimulationMetric.isTimed(simulation)
                && !overruns()
                && processors.stream().allMatch(each -> each.failures().rate() == 0)) {
            return Optional.of("no processor ever fails, so a mission without a 'time' cannot end");
        }
        return Optional.empty();
    }

    private Optional<String> steadyStateObstacle() {
        boolean lasting = IntStream.range(0, processors.size())
                .anyMatch(i -> processors.get(i).failures().rate() > 0
                        && SimulatedWork.faults(processors.get(i)).transients() < 1);
        if (simulation.getTime() != null || !setup.endings().isEmpty() || simulation.getMissions() != null) {
            return Optional.of("the steady state has no missions, so it takes no 'time', 'until' or 'missions'");
        }
        if (setup.diagnosis().map(diagnosis -> diagnosis.repair().isEmpty()).orElse(lasting)) {
            return Optional.of("in the long run every processor would be lost: the steady state needs a diagnosis "
                    + "with 'repair' or 'replace'");
        }
        if (replays()) {
            return Optional.of("a trace gives no independent samples of a steady state: simulate missions instead");
        }
        if (setup.rewards().stream().anyMatch(reward -> !reward.forfeits().isEmpty())) {
            return Optional.of("the steady state has no missions, so no reward can be forfeited");
        }
        if (simulation.getSteadyState() != SteadyState.CYCLES) {
            return Optional.empty();
        }
        List<Times> gaps = setup.work().types().stream()
                .flatMap(type -> type.arrivals().stream())
                .toList();
        boolean renews = gaps.size() == 1
                || (!gaps.isEmpty()
                        && gaps.stream()
                                .allMatch(each -> each instanceof Times.Drawn drawn
                                        && drawn.distribution() instanceof Exponential));
        return renews
                ? Optional.empty()
                : Optional.of("cycles need tasks that arrive, and exponential gaps if there are several types: "
                        + "use 'by batches'");
    }

    private void checkMethod() {
        SimulationMethod method = simulation.getMethod();
        if (method == SimulationMethod.RARE && !SimulationMetric.isTimed(simulation)) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    simulation,
                    Literals.SIMULATION__METHOD,
                    "the method 'rare' needs a mission 'time'");
        } else if (method != SimulationMethod.PLAIN) {
            Optional<String> obstacle = jumpObstacle();
            Code code =
                    method == SimulationMethod.JUMP && obstacle.isPresent() ? Code.CONFLICTING_OPTIONS : Code.NO_JUMP;
            obstacle.or(this::drift)
                    .ifPresent(reason -> findings.add(
                            code, simulation, Literals.SIMULATION__METHOD, "no time can be skipped " + reason));
        }
    }

    private Optional<String> jumpObstacle() {
        if (replays()) {
            return Optional.of("while a trace is replayed");
        }
        if (overruns()) {
            return Optional.of("if the watchdog can cut off a replica that has no fault: make it longer than every "
                    + "service time, or leave it out");
        }
        return simulation.getSteadyState() == SteadyState.CYCLES
                ? Optional.of("within cycles: use 'by batches'")
                : Optional.empty();
    }

    private Optional<String> drift() {
        int replicas = setup.scheme().firstPhase();
        int fewest = setup.diagnosis().isPresent() ? setup.leastProcessors() : processors.size();
        boolean drifts = replicas > 1
                && fewest == replicas
                && setup.work().types().stream()
                        .anyMatch(type -> type.arrivals().isEmpty()
                                && type.independent()
                                && type.service().variance() > 0);
        return drifts
                ? Optional.of("while only " + replicas
                        + " processors work, as they drift apart without bound: use equal replica times, or more than "
                        + replicas + " as the least number of processors")
                : Optional.empty();
    }

    private boolean replays() {
        return setup.work().types().stream()
                .flatMap(type -> Stream.concat(Stream.of(type.service()), type.arrivals().stream()))
                .anyMatch(Times.Replayed.class::isInstance);
    }

    private boolean overruns() {
        double slowest =
                processors.stream().mapToDouble(ProcessorInstance::speed).min().orElseThrow();
        return setup.work().types().stream()
                .map(TaskType::service)
                .anyMatch(service -> service.tail(setup.watchdog() * slowest) > 0);
    }
}
