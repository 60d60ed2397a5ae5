package dev.redoubt.model.system;

import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.system.Activation;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.FlowInstance;
import dev.redoubt.core.system.ServiceTimes;
import dev.redoubt.core.system.TaskDemands;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Application;
import dev.redoubt.model.ExecutionTime;
import dev.redoubt.model.Flow;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.Task;
import dev.redoubt.model.TaskSelection;
import dev.redoubt.model.TransferTime;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Cycles;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Expansion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Expands and checks one application. */
public final class ApplicationReader {
    private final Application application;
    private final Predicate<String> isProcessor;
    private final Amounts amounts;
    private final Findings findings;
    private final Expansion expansion;
    private final List<TaskInstance> tasks = new ArrayList<>();
    private final List<FlowInstance> flows = new ArrayList<>();
    private final List<Task> taskDeclarations = new ArrayList<>();
    private final List<Flow> flowDeclarations = new ArrayList<>();
    private final Map<Ends, Integer> flowPositions = new HashMap<>();
    private final Set<Task> withFaultyTimes = new HashSet<>();

    /** The positions of a flow's tasks. */
    public record Ends(int source, int target) {}

    /** Reads an application whose lists of times may name the processors of any platform. */
    public ApplicationReader(
            Application application, Predicate<String> isProcessor, Amounts amounts, Findings findings) {
        this.application = application;
        this.isProcessor = isProcessor;
        this.amounts = amounts;
        this.findings = findings;
        expansion =
                new Expansion(application.getTasks(), "tasks", Limits.TASKS, new Names(findings), amounts, findings);
        application.getTasks().forEach(this::read);
        for (Flow flow : application.getFlows()) {
            read(flow);
            if (flows.size() > Limits.FLOWS) {
                findings.add(Code.TOO_LARGE, flow, "there are more flows than the limit of " + Limits.FLOWS);
                return;
            }
        }
        checkCycles();
    }

    public Application declaration() {
        return application;
    }

    /** That of the task at a position. */
    public Task declaration(int task) {
        return taskDeclarations.get(task);
    }

    public ApplicationInstance instance() {
        return new ApplicationInstance(application.getName(), tasks, flows);
    }

    public Expansion expansion() {
        return expansion;
    }

    /** Whether a fault in the task's list of times has been reported, which may be why nothing can run it. */
    public boolean hasFaultyTimes(Task task) {
        return withFaultyTimes.contains(task);
    }

    public Optional<Integer> flowBetween(Ends ends) {
        return Optional.ofNullable(flowPositions.get(ends));
    }

    public String describe(Ends ends) {
        return expansion.name(ends.source()) + " -> " + expansion.name(ends.target());
    }

    /** The pairs that two selections mean: one with each of many, or two whole arrays element by element. */
    public List<Ends> pairs(TaskSelection source, TaskSelection target) {
        List<Integer> from = expansion.select(source.getTask(), source).orElse(List.of());
        List<Integer> to = expansion.select(target.getTask(), target).orElse(List.of());
        if (from.isEmpty() || to.isEmpty()) {
            return List.of();
        }
        if (from.size() != to.size() && from.size() > 1 && to.size() > 1) {
            findings.add(
                    Code.ARRAY_MISMATCH,
                    source.eContainer(),
                    "two arrays pair up element by element, but these have " + from.size() + " and " + to.size()
                            + " tasks");
            return List.of();
        }
        return IntStream.range(0, Math.max(from.size(), to.size()))
                .mapToObj(i -> new Ends(from.get(i % from.size()), to.get(i % to.size())))
                .toList();
    }

    private void read(Task task) {
        Optional<Times> wcet = Optional.ofNullable(task.getWcet())
                .map(time -> ServiceTimes.fixed(amounts.nonNegative(time, Dimension.TIME, "the wcet", 0)));
        if (wcet.isPresent() && !task.getExecutionTimes().isEmpty()) {
            findings.add(Code.CONFLICTING_OPTIONS, task, "a task has one wcet or a list of them, not both");
        }
        Map<String, Times> listed = new HashMap<>();
        for (ExecutionTime entry : task.getExecutionTimes()) {
            double time = amounts.nonNegative(entry.getTime(), Dimension.TIME, "the wcet", 0);
            Optional<String> name = processorName(entry.getProcessors());
            if (name.isEmpty()) {
                withFaultyTimes.add(task);
            } else if (listed.put(name.get(), ServiceTimes.fixed(time)) != null) {
                findings.add(Code.DUPLICATE_ENTRY, entry, "the time on '" + name.get() + "' is already given");
            }
        }
        ServiceTimes times = new ServiceTimes(wcet, listed, false);
        TaskDemands demands = new DemandReader(task, amounts, findings).read();
        for (int position : expansion.all(task)) {
            taskDeclarations.add(task);
            tasks.add(new TaskInstance(
                    expansion.name(position),
                    task.getName(),
                    times,
                    new Activation.EachIteration(),
                    demands,
                    OptionalDouble.empty(),
                    Condition.always()));
        }
    }

    private Optional<String> processorName(ProcessorSelection selection) {
        if (selection.getProcessor().eIsProxy()) {
            return Optional.empty();
        }
        if (selection.getIndex() == null) {
            return Optional.of(selection.getProcessor().getName());
        }
        OptionalInt index = amounts.whole(selection.getIndex(), "an index", 0, Integer.MAX_VALUE);
        if (index.isEmpty()) {
            return Optional.empty();
        }
        String name = Expansion.elementName(selection.getProcessor(), index.getAsInt());
        if (!isProcessor.test(name)) {
            findings.add(Code.BAD_INDEX, selection, "no platform has a processor " + name + "; indices count from 0");
            return Optional.empty();
        }
        return Optional.of(name);
    }

    private void read(Flow flow) {
        double size = amounts.nonNegative(flow.getSize(), Dimension.DATA, "the size", 0);
        Map<String, Double> listed = new HashMap<>();
        for (TransferTime entry : flow.getTransferTimes()) {
            double time = amounts.nonNegative(entry.getTime(), Dimension.TIME, "the wcct", 0);
            if (!entry.getLink().eIsProxy() && listed.put(entry.getLink().getName(), time) != null) {
                findings.add(
                        Code.DUPLICATE_ENTRY,
                        entry,
                        "the time on '" + entry.getLink().getName() + "' is already given");
            }
        }
        Map<String, Double> shared = Map.copyOf(listed);
        for (Ends ends : pairs(flow.getSource(), flow.getTarget())) {
            if (flowPositions.putIfAbsent(ends, flows.size()) != null) {
                findings.add(Code.DUPLICATE_ENTRY, flow, "there is already a flow " + describe(ends));
                return;
            }
            flowDeclarations.add(flow);
            flows.add(new FlowInstance(ends.source(), ends.target(), size, shared));
        }
    }

    /** Blames the flow of each cycle that was written last, which is most often the new one. */
    private void checkCycles() {
        Cycles graph = new Cycles(tasks.size());
        flows.forEach(flow -> graph.add(flow.source(), flow.target()));
        Set<Flow> blamed = new HashSet<>();
        for (List<Integer> cycle : graph.find()) {
            int last = IntStream.range(1, cycle.size())
                    .map(i -> flowBetween(new Ends(cycle.get(i - 1), cycle.get(i)))
                            .orElseThrow())
                    .max()
                    .orElseThrow();
            if (blamed.add(flowDeclarations.get(last))) {
                findings.add(
                        Code.CYCLE,
                        flowDeclarations.get(last),
                        "the flows form a cycle: " + Cycles.path(cycle, expansion::name));
            }
        }
    }
}
