package dev.redoubt.design.figure;

import dev.redoubt.design.text.Tokens;
import dev.redoubt.model.Behaviour;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.ProcessType;
import dev.redoubt.model.program.ProcessNetwork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** A program's processes and channels, with a box for what all of them do and one for each type. */
final class ProgramFigures {
    private ProgramFigures() {}

    static void draw(Drawing drawing, DistributedProgram program, Boxes boxes, int limit) {
        drawing.elaboration().network(program).ifPresent(network -> {
            List<Figure> processes = new ArrayList<>();
            for (int process = 0; process < network.size() && process <= limit; process++) {
                String label = network.name().apply(process);
                processes.add(boxes.add(Figure.of(Kind.PROCESS, "" + process, label, program, process, List.of())));
            }
            for (int a = 0; a < processes.size() && boxes.all().size() <= limit; a++) {
                for (int b : network.neighbours().apply(a)) {
                    if (a < b) {
                        boxes.edge(Kind.CHANNEL, "", program, processes.get(a), processes.get(b));
                    }
                }
            }
        });
        List<Figure> rows = Boxes.options(program, "weight", "legal");
        rows.addAll(statements(program));
        rows.addAll(Boxes.options(program, "on"));
        boxes.whole(Kind.BEHAVIOUR, program, "program ", rows);
        for (ProcessType type : program.getTypes()) {
            List<Figure> own = Boxes.options(type, "weight");
            own.addAll(statements(type));
            own.addAll(Boxes.options(type, "at", "on"));
            Figure box = boxes.whole(Kind.BEHAVIOUR, type, "process ", own);
            // The type that takes the rest has no edges: most processes would be its.
            if (!type.getPositions().isEmpty() || !type.getProcessors().isEmpty()) {
                drawing.elaboration().network(program).ifPresent(network -> typings(network, box, boxes));
            }
        }
    }

    private static void typings(ProcessNetwork network, Figure type, Boxes boxes) {
        List.copyOf(boxes.all()).stream()
                .filter(each -> each.kind() == Kind.PROCESS
                        && network.type()
                                .apply(each.index())
                                .filter(type.element()::equals)
                                .isPresent())
                .forEach(process -> boxes.edge(Kind.TYPING, "", type.element(), type, process));
    }

    private static List<Figure> statements(Behaviour behaviour) {
        List<EObject> statements = new ArrayList<>(behaviour.getVariables());
        statements.addAll(behaviour.getDefinitions());
        statements.addAll(behaviour.getCommands());
        statements.sort(
                Comparator.comparingInt(statement -> Tokens.span(statement).offset()));
        return Boxes.statements(statements);
    }
}
