package dev.redoubt.design.tools;

import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Refusal;
import dev.redoubt.design.text.Tokens;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.model.Behaviour;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Link;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.ParameterReference;
import dev.redoubt.model.Platform;
import dev.redoubt.model.ProcessType;
import dev.redoubt.model.Processor;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.StateVariable;
import dev.redoubt.model.program.ProcessNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Edits a program. Its processes and channels are changed where they come from: its topology, or its platform. */
final class Processes {
    private final Drawing drawing;
    private final EditTransaction draft;

    Processes(Drawing drawing, EditTransaction draft) {
        this.drawing = drawing;
        this.draft = draft;
    }

    void add(String tool, Behaviour behaviour, String name) {
        DistributedProgram program = EcoreUtil2.getContainerOfType(behaviour, DistributedProgram.class);
        switch (tool) {
            case "var" -> draft.add(behaviour, behaviour.getVariables(), "var " + name + " from 0 to 1");
            case "let" -> draft.add(behaviour, behaviour.getDefinitions(), "let " + name + " = 0");
            case "rule" -> {
                String variable = Stream.concat(behaviour.getVariables().stream(), program.getVariables().stream())
                        .map(StateVariable::getName)
                        .map(Quoting::write)
                        .findFirst()
                        .orElseThrow(() -> new Refusal("A command needs a variable to write. Add one first."));
                draft.add(
                        behaviour,
                        behaviour.getCommands(),
                        "rule " + name + " when false do " + variable + " := " + variable);
            }
            case "type" -> draft.add(program, program.getTypes(), "process " + name + place(program) + " {\n}");
            default -> {
                if (program.getPlatform() == null) {
                    resize(program, 1);
                } else {
                    new Creation(drawing, draft).addTo(platform(program), "processor");
                }
            }
        }
    }

    /** Takes the last process, or row of them, from a topology; or a process's own processor from a platform. */
    void remove(Figure process) {
        DistributedProgram program = (DistributedProgram) process.element();
        if (program.getPlatform() == null) {
            resize(program, -1);
        } else {
            draft.remove(host(process).element());
        }
    }

    void connect(Figure from, Figure to) {
        Platform platform = platform((DistributedProgram) from.element());
        new Creation(drawing, draft).link(platform, "link", host(from).reference() + ", " + host(to).reference());
    }

    void disconnect(Figure from, Figure to) {
        Selections selections = new Selections(drawing, draft);
        for (Link link : platform((DistributedProgram) from.element()).getLinks()) {
            Optional<ProcessorSelection> a = selections.covering(link.getEnds(), host(from));
            Optional<ProcessorSelection> b = selections.covering(link.getEnds(), host(to));
            if (a.isPresent() && b.isPresent()) {
                if (link.getEnds().size() != 2 || !link.getEnds().stream().allMatch(Processes::isSingle)) {
                    throw new Refusal("'" + link.getName() + "' makes other channels too. Edit it in the platform.");
                }
                draft.remove(link);
            }
        }
    }

    /**
     * Gives a process the type of a box. That of the program, or of the type without a place, takes it from its own.
     */
    void assign(Figure box, Figure process) {
        Optional<ProcessType> old =
                network((DistributedProgram) process.element()).type().apply(process.index());
        if (old.filter(box.element()::equals).isPresent()) {
            return;
        }
        old.filter(type -> !places(type).isEmpty()).ifPresent(type -> release(type, process));
        if (box.element() instanceof ProcessType type && !places(type).isEmpty()) {
            draft.append(
                    places(type).get(places(type).size() - 1),
                    type.getPositions().isEmpty() ? host(process).reference() : "" + process.index());
        }
    }

    void release(EObject owner, Figure process) {
        ProcessType type = draft.again((ProcessType) owner);
        if (!type.getProcessors().isEmpty()) {
            Selections selections = new Selections(drawing, draft);
            ProcessorSelection hosts = selections
                    .covering(((ProcessType) owner).getProcessors(), host(process))
                    .orElseThrow();
            checkNotLast(type, type.getProcessors().size() == 1 && isSingle(hosts));
            selections.exchange(hosts, host(process), Optional.empty());
            return;
        }
        Expression position = type.getPositions().stream()
                .filter(each -> each instanceof NumberLiteral number && number.getValue() == process.index())
                .findFirst()
                .orElseThrow(() -> new Refusal("An expression places this process. Edit the row 'at' instead."));
        checkNotLast(type, type.getPositions().size() == 1);
        draft.drop(position);
    }

    private static void checkNotLast(ProcessType type, boolean last) {
        if (last) {
            throw new Refusal("This is the only process of type '" + type.getName() + "'. Delete the type instead.");
        }
    }

    /** Only one type can take the rest, so a further one starts with the first process that has no place. */
    private String place(DistributedProgram program) {
        if (program.getTypes().stream().noneMatch(type -> places(type).isEmpty())) {
            return "";
        }
        ProcessNetwork network = network(program);
        return " at "
                + IntStream.range(0, network.size())
                        .filter(process -> network.type()
                                .apply(process)
                                .map(Processes::places)
                                .orElse(List.of())
                                .isEmpty())
                        .findFirst()
                        .orElseThrow(() -> new Refusal("Every process has its type already."));
    }

    private void resize(DistributedProgram program, int step) {
        Expression size = program.getDimensions().get(0);
        if (size instanceof ParameterReference reference
                && !reference.getParameter().eIsProxy()) {
            size = reference.getParameter().getValue();
        }
        if (!(size instanceof NumberLiteral number)) {
            throw new Refusal("The size is computed from '" + Tokens.of(size) + "'. Edit the row 'on' instead.");
        }
        if (number.getValue() + step < 1) {
            throw new Refusal("A program needs at least one process.");
        }
        draft.replace(number, "" + ((long) number.getValue() + step));
    }

    private ProcessNetwork network(DistributedProgram program) {
        return drawing.elaboration()
                .network(program)
                .orElseThrow(() -> new Refusal("The program's topology has an error."));
    }

    private static Platform platform(DistributedProgram program) {
        if (program.getPlatform() == null || program.getPlatform().eIsProxy()) {
            throw new Refusal("The topology gives the channels. To draw them, let the program run 'on' a platform.");
        }
        return program.getPlatform();
    }

    /** The processor of a process, as the platform's diagram would have it. */
    private Figure host(Figure process) {
        int rest = process.index();
        for (Processor processor :
                platform((DistributedProgram) process.element()).getProcessors()) {
            int count = drawing.whole(processor.getCount()).orElse(1);
            if (rest < count) {
                int index = processor.getCount() == null ? Figure.WHOLE : rest;
                return new Figure(Kind.PROCESSOR, process.label(), "", processor, index, List.of(), null, null);
            }
            rest -= count;
        }
        throw new IllegalStateException("a process has no processor");
    }

    private static boolean isSingle(ProcessorSelection selection) {
        return selection.getIndex() != null || selection.getProcessor().getCount() == null;
    }

    private static List<EObject> places(ProcessType type) {
        List<EObject> places = new ArrayList<>(type.getPositions());
        places.addAll(type.getProcessors());
        return places;
    }
}
