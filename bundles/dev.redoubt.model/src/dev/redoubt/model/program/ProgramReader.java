package dev.redoubt.model.program;

import dev.redoubt.core.program.Command;
import dev.redoubt.core.program.Participant;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.model.Behaviour;
import dev.redoubt.model.Definition;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.Expression;
import dev.redoubt.model.GuardedCommand;
import dev.redoubt.model.Label;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.ProcessType;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.StateVariable;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.program.Processes.Domain;
import dev.redoubt.model.program.StateEvaluator.Context;
import dev.redoubt.model.program.StateValue.Choice;
import dev.redoubt.model.program.StateValue.Group;
import dev.redoubt.model.system.PlatformReader;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Evaluator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Checks a program and writes it out for every process. A faulty part is reported for the first process only. */
public final class ProgramReader {
    private final DistributedProgram program;
    private final ProcessGraph graph;
    private final Findings findings;
    private final Terms terms = new Terms();
    private final Processes processes;
    private final StateEvaluator evaluator;
    private final Set<EObject> faulty = new HashSet<>();
    private final Optional<ProgramInstance> instance;

    private ProgramReader(
            DistributedProgram program,
            ProcessGraph graph,
            @Nullable PlatformReader platform,
            Evaluator constants,
            Findings findings) {
        this.program = program;
        this.graph = graph;
        this.findings = findings;
        List<String> hosts = platform == null
                ? List.of()
                : platform.instance().processors().stream()
                        .map(ProcessorInstance::name)
                        .toList();
        processes = new Processes(program, graph, hosts, terms);
        evaluator = new StateEvaluator(processes, terms, constants);
        instance = read(platform);
    }

    /** Empty if the program's topology is wrong, which has then been reported. */
    public static Optional<ProgramReader> of(
            DistributedProgram program,
            @Nullable PlatformReader platform,
            Evaluator constants,
            Amounts amounts,
            Findings findings) {
        Optional<ProcessGraph> graph = program.getPlatform() == null
                ? ProcessGraph.of(program, amounts, findings)
                : Optional.ofNullable(platform)
                        .filter(reader -> reader.expansion().isComplete())
                        .map(reader -> ProcessGraph.of(reader.instance()));
        return graph.map(found -> new ProgramReader(program, found, platform, constants, findings));
    }

    /** Empty if the program has an error. */
    public Optional<ProgramInstance> instance() {
        return instance;
    }

    public ProcessNetwork network() {
        return new ProcessNetwork(graph.size(), processes::name, processes::type, graph::neighbours);
    }

    /** A condition on the whole state; empty if it is wrong. */
    public Optional<Term> condition(Expression expression) {
        return attempt(expression, () -> terms.use(evaluator.value(expression, Context.OBSERVER, StateValue::asTruth)));
    }

    private Optional<ProgramInstance> read(@Nullable PlatformReader platform) {
        checkNames();
        assignTypes(platform);
        for (int process = 0; process < graph.size() && faulty.isEmpty(); process++) {
            declareVariables(process);
        }
        if (!faulty.isEmpty()) {
            return Optional.empty();
        }
        if (processes.variables().isEmpty()) {
            refuse(Code.EMPTY, program, "the program has no variable");
        }
        IntStream.range(0, graph.size()).forEach(this::checkDefinitions);
        List<Participant> participants =
                IntStream.range(0, graph.size()).mapToObj(this::participant).toList();
        if (program.getLegal() == null) {
            refuse(Code.MISSING_VALUE, program, "say which states are 'legal'");
            return Optional.empty();
        }
        Optional<Term> legal = condition(program.getLegal());
        legal.ifPresent(evaluator::defineLegal);
        return legal.filter(unused -> faulty.isEmpty())
                .map(term -> new ProgramInstance(
                        program.getName(), new Program(processes.variables(), participants, term), graph::neighbours));
    }

    private void checkNames() {
        List<List<? extends NamedElement>> scopes = new ArrayList<>(List.of(program.getTypes()));
        for (Behaviour behaviour : ProgramNames.behaviours(program).toList()) {
            scopes.add(ProgramNames.members(behaviour));
            behaviour.getVariables().forEach(variable -> scopes.add(variable.getLabels()));
        }
        for (List<? extends NamedElement> scope : scopes) {
            Names names = new Names(findings);
            scope.stream().filter(each -> !names.claim(each.getName(), each)).forEach(faulty::add);
        }
    }

    private void assignTypes(@Nullable PlatformReader platform) {
        ProcessType rest = null;
        for (ProcessType type : program.getTypes()) {
            if (type.getPositions().isEmpty() && type.getProcessors().isEmpty()) {
                if (rest != null) {
                    refuse(
                            Code.MISSING_VALUE,
                            type,
                            "say where these run, with 'at' or 'on': '" + rest.getName() + "' takes all the rest");
                }
                rest = type;
            }
            for (Expression position : type.getPositions()) {
                attempt(position, () -> place(type, evaluator.value(position, Context.OBSERVER, this::positions)));
            }
            for (ProcessorSelection hosts : type.getProcessors()) {
                attempt(
                        hosts,
                        () -> place(
                                type,
                                Optional.ofNullable(platform)
                                        .flatMap(reader -> reader.expansion().select(hosts.getProcessor(), hosts))
                                        .orElseThrow(() -> platform != null
                                                ? ProgramFault.reported()
                                                : new ProgramFault(
                                                        Code.BAD_INDEX, "the program runs on no platform; use 'at'"))));
            }
        }
        for (int process = 0; process < graph.size() && rest != null; process++) {
            if (processes.type(process).isEmpty()) {
                processes.setType(process, rest);
            }
        }
    }

    private List<Integer> positions(StateValue value) {
        List<StateValue> all = value instanceof Group group ? group.members() : List.of(value);
        return all.stream().map(each -> each.asInteger("a position")).toList();
    }

    private ProcessType place(ProcessType type, List<Integer> positions) {
        for (int position : positions) {
            if (position < 0 || position >= graph.size()) {
                throw new ProgramFault(
                        Code.BAD_INDEX,
                        "there is no process " + position + ": they go from 0 to " + (graph.size() - 1));
            }
            Optional<ProcessType> earlier = processes.type(position).filter(other -> !other.equals(type));
            if (earlier.isPresent()) {
                throw new ProgramFault(
                        Code.DUPLICATE_ENTRY,
                        "process " + position + " is already of type '"
                                + earlier.get().getName() + "'");
            }
            processes.setType(position, type);
        }
        return type;
    }

    private void declareVariables(int process) {
        for (NamedElement member : processes.members(process).values()) {
            if (member instanceof StateVariable variable) {
                attempt(variable, () -> {
                    processes.declare(process, variable, domain(variable, Context.of(process)));
                    return variable;
                });
            }
        }
    }

    private Domain domain(StateVariable variable, Context context) {
        List<Label> labels = variable.getLabels();
        if (!labels.isEmpty()) {
            List<String> names = labels.stream().map(Label::getName).toList();
            return new Domain(0, labels.size() - 1, names, index -> processes.label(labels, index));
        }
        if (variable.getDomain() != null) {
            List<Integer> targets = evaluator.value(variable.getDomain(), context, ProgramReader::targets);
            List<String> names = targets.stream().map(processes::name).toList();
            return new Domain(0, targets.size() - 1, names, index -> new Choice(true, targets, index));
        }
        if (variable.isTruthValued()) {
            return new Domain(0, 1, List.of("false", "true"), StateValue.Truth::new);
        }
        if (variable.getLeast() == null || variable.getGreatest() == null) {
            throw new ProgramFault(Code.MISSING_VALUE, "say which values the variable has");
        }
        int least = evaluator.value(variable.getLeast(), context, value -> value.asInteger("a bound"));
        int greatest = evaluator.value(variable.getGreatest(), context, value -> value.asInteger("a bound"));
        if (least > greatest || (long) greatest - least >= Limits.VARIABLE_VALUES) {
            throw new ProgramFault(
                    least > greatest ? Code.EMPTY : Code.TOO_LARGE,
                    "a variable has 1 to " + Limits.VARIABLE_VALUES + " values, but this one goes from " + least
                            + " to " + greatest);
        }
        return new Domain(least, greatest, List.of(), StateValue.Whole::new);
    }

    private static List<Integer> targets(StateValue set) {
        if (set.asGroup().isEmpty()) {
            throw new ProgramFault(Code.EMPTY, "the set is empty, so the variable has no value");
        }
        return set.asGroup().stream()
                .map(member -> member.asProcess().options().get(0))
                .toList();
    }

    /** A type's own definitions are checked even if nothing uses them. One for all may make sense for some only. */
    private void checkDefinitions(int process) {
        for (Definition definition : processes
                .type(process)
                .<List<Definition>>map(ProcessType::getDefinitions)
                .orElse(List.of())) {
            attempt(definition, () -> evaluator.value(definition.getValue(), Context.of(process)));
        }
    }

    private Participant participant(int process) {
        CommandReader reader = new CommandReader(processes, terms, evaluator);
        List<Command> commands = new ArrayList<>();
        double weight = 1;
        for (Behaviour behaviour : processes.behaviours(process)) {
            for (GuardedCommand command : behaviour.getCommands()) {
                attempt(command, () -> reader.read(command, process)).ifPresent(commands::addAll);
            }
            Expression given = behaviour.getWeight();
            if (given != null) {
                weight = attempt(given, () -> evaluator.value(given, Context.of(process), ProgramReader::weight))
                        .orElse(1.0);
            }
        }
        return new Participant(processes.name(process), weight, commands);
    }

    private static double weight(StateValue value) {
        double weight = value.asConstant("a weight");
        if (weight < 1 / Limits.MAGNITUDE || weight > Limits.MAGNITUDE) {
            throw new ProgramFault(Code.OUT_OF_RANGE, "a weight must be more than 0, and from 1e-30 to 1e30");
        }
        return weight;
    }

    private <T> Optional<T> attempt(EObject part, Supplier<T> reading) {
        if (faulty.contains(part) || terms.isExhausted()) {
            return Optional.empty();
        }
        try {
            return Optional.of(reading.get());
        } catch (ProgramFault misfit) {
            misfit.report(findings, part);
            faulty.add(part);
            return Optional.empty();
        }
    }

    private void refuse(Code code, EObject part, String message) {
        findings.add(code, part, message);
        faulty.add(part);
    }
}
