package dev.redoubt.model.program;

import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Variable;
import dev.redoubt.model.Behaviour;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.Label;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.ProcessType;
import dev.redoubt.model.StateVariable;
import dev.redoubt.model.VariableKind;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.program.StateValue.Choice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The processes of a program while it is written out: their types, their names and their variables so far. */
final class Processes {
    private final DistributedProgram program;
    private final ProcessGraph graph;
    private final List<String> hosts;
    private final Terms terms;
    private final Map<Integer, ProcessType> types = new HashMap<>();
    private final Map<Behaviour, Map<String, NamedElement>> members = new HashMap<>();
    private final Map<Owned, List<Cell>> cells = new HashMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();

    /** A variable or a definition, of one process. */
    record Owned(int process, NamedElement member) {}

    /** One variable of the state, and what reading it gives. */
    record Cell(int index, Variable variable, StateValue value) {}

    /** The values that a variable can take, and what the integer that stands for one means. */
    record Domain(int least, int greatest, List<String> labels, Function<Term, StateValue> meaning) {}

    /** The hosts are the names of the processors, if the program runs on a platform. */
    Processes(DistributedProgram program, ProcessGraph graph, List<String> hosts, Terms terms) {
        this.program = program;
        this.graph = graph;
        this.hosts = hosts;
        this.terms = terms;
    }

    ProcessGraph graph() {
        return graph;
    }

    Optional<ProcessType> type(int process) {
        return Optional.ofNullable(types.get(process));
    }

    void setType(int process, ProcessType type) {
        types.put(process, type);
    }

    String name(int process) {
        return hosts.isEmpty()
                ? type(process).map(ProcessType::getName).orElse("process") + "[" + process + "]"
                : hosts.get(process);
    }

    /** The program, and then the process's type if it has one. */
    List<Behaviour> behaviours(int process) {
        return type(process).map(type -> List.of(program, type)).orElse(List.of(program));
    }

    /** The variables and definitions of a process by name. */
    Map<String, NamedElement> members(int process) {
        List<Behaviour> behaviours = behaviours(process);
        return members.computeIfAbsent(behaviours.get(behaviours.size() - 1), unused -> {
            Map<String, NamedElement> byName = new LinkedHashMap<>();
            behaviours.forEach(
                    behaviour -> ProgramNames.members(behaviour).forEach(each -> byName.put(each.getName(), each)));
            return byName;
        });
    }

    /** Adds a variable to the state, or a register for each neighbour. */
    void declare(int process, StateVariable declaration, Domain domain) {
        String name = name(process) + "." + declaration.getName();
        List<String> names = declaration.getKind() == VariableKind.VAR
                ? List.of(name)
                : graph.neighbours(process).stream()
                        .map(neighbour -> name + "[" + (hosts.isEmpty() ? neighbour.toString() : name(neighbour)) + "]")
                        .toList();
        terms.spend(names.size() * (1L + domain.labels().size()));
        List<Cell> declared = new ArrayList<>();
        for (String each : names) {
            Variable variable = new Variable(each, process, domain.least(), domain.greatest(), domain.labels());
            Term read = terms.read(variables.size(), domain.least(), domain.greatest());
            declared.add(new Cell(variables.size(), variable, domain.meaning().apply(read)));
            variables.add(variable);
        }
        cells.put(new Owned(process, declaration), declared);
    }

    List<Cell> cells(int process, StateVariable declaration) {
        List<Cell> found = cells.get(new Owned(process, declaration));
        if (found == null) {
            throw new ProgramFault(Code.WRONG_TYPE, "the values of a variable cannot depend on the state");
        }
        return found;
    }

    /** The place of a process among the neighbours of another. */
    int port(int owner, int neighbour) {
        int port = graph.neighbours(owner).indexOf(neighbour);
        if (port < 0) {
            throw new ProgramFault(
                    Code.BAD_INDEX,
                    name(owner) + " has no register for " + name(neighbour) + ", which is not its neighbour");
        }
        return port;
    }

    /** One of some labels. */
    Choice label(List<Label> options, Term index) {
        for (Label option : options) {
            if (!labels.contains(option.getName())) {
                labels.add(option.getName());
            }
        }
        return new Choice(
                false,
                options.stream().map(option -> labels.indexOf(option.getName())).toList(),
                index);
    }

    List<Variable> variables() {
        return variables;
    }
}
