package dev.redoubt.model.program;

import dev.redoubt.model.Aggregation;
import dev.redoubt.model.Behaviour;
import dev.redoubt.model.Binder;
import dev.redoubt.model.BuiltIn;
import dev.redoubt.model.Definition;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.GuardedCommand;
import dev.redoubt.model.Label;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.ProcessType;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.StateVariable;
import dev.redoubt.model.Update;
import dev.redoubt.model.WindowAnalysis;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.value.Arithmetic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** What the names in a program can mean. Each list has the nearest declaration first. */
public final class ProgramNames {
    /** The functions of every expression, also outside programs. */
    public static final List<String> ARITHMETIC = Arithmetic.FUNCTIONS;

    /** The functions that take values. */
    public static final List<String> FUNCTIONS = StateFunctions.FUNCTIONS;
    /** The functions that take a set. */
    public static final List<String> AGGREGATES = StateFunctions.AGGREGATES;

    private static final Set<BuiltIn> OF_A_PROCESS =
            Set.of(BuiltIn.ID, BuiltIn.LEFT, BuiltIn.RIGHT, BuiltIn.NEIGHBOURS, BuiltIn.NEIGHBORS);

    private ProgramNames() {}

    /** The program that an element is part of or asks about; empty if there is none, or its name is unknown. */
    public static Optional<DistributedProgram> programOf(@Nullable EObject element) {
        for (EObject outer = element; outer != null; outer = outer.eContainer()) {
            if (outer instanceof DistributedProgram program) {
                return Optional.of(program);
            }
            if (outer instanceof WindowAnalysis analysis) {
                return Optional.ofNullable(analysis.getProgram()).filter(program -> !program.eIsProxy());
            }
        }
        return Optional.empty();
    }

    /** What a name alone can mean at a place in a program. */
    public static List<EObject> visibleAt(EObject place, DistributedProgram program) {
        List<EObject> visible = new ArrayList<>();
        EObject inner = null;
        for (EObject outer = place; outer != null; inner = outer, outer = outer.eContainer()) {
            List<Binder> binders = binders(outer);
            // A binder's own set cannot use it, or those after it.
            int count = inner instanceof Binder binder ? binders.indexOf(binder) : binders.size();
            for (int i = count - 1; i >= 0; i--) {
                visible.add(binders.get(i));
            }
            if (outer instanceof ProcessType type) {
                visible.addAll(members(type));
            }
        }
        behaviours(program).forEach(behaviour -> visible.addAll(members(behaviour)));
        behaviours(program)
                .flatMap(behaviour -> behaviour.getVariables().stream())
                .forEach(variable -> visible.addAll(variable.getLabels()));
        if (EcoreUtil.getRootContainer(place) instanceof Model model) {
            visible.addAll(Imports.declarations(Imports.closure(model), Parameter.class));
        }
        visible.addAll(Literals.BUILT_IN.getELiterals());
        return visible;
    }

    /** What a name after a dot can mean. */
    public static List<EObject> ofProcesses(DistributedProgram program) {
        List<EObject> visible = new ArrayList<>();
        behaviours(program).forEach(behaviour -> visible.addAll(members(behaviour)));
        Literals.BUILT_IN.getELiterals().stream()
                .filter(literal ->
                        builtIn(literal).filter(OF_A_PROCESS::contains).isPresent())
                .forEach(visible::add);
        return visible;
    }

    /**
     * The declaration that stands for all those that are one thing to their users: the variables, definitions or labels
     * of one name in one program.
     */
    public static NamedElement representative(NamedElement element) {
        if (element instanceof StateVariable || element instanceof Definition || element instanceof Label) {
            for (EObject other : programOf(element)
                    .map(program -> visibleAt(program, program))
                    .orElse(List.of())) {
                if (other instanceof NamedElement named
                        && named.getName() != null
                        && named.getName().equals(element.getName())) {
                    return named;
                }
            }
        }
        return element;
    }

    static Optional<BuiltIn> builtIn(EObject symbol) {
        return symbol instanceof EEnumLiteral literal && literal.getInstance() instanceof BuiltIn builtIn
                ? Optional.of(builtIn)
                : Optional.empty();
    }

    static Stream<Behaviour> behaviours(DistributedProgram program) {
        return Stream.concat(Stream.of(program), program.getTypes().stream());
    }

    static List<NamedElement> members(Behaviour behaviour) {
        return Stream.<NamedElement>concat(behaviour.getVariables().stream(), behaviour.getDefinitions().stream())
                .toList();
    }

    private static List<Binder> binders(EObject element) {
        if (element instanceof GuardedCommand command) {
            return command.getBinders();
        }
        Binder binder = element instanceof Aggregation aggregation
                ? aggregation.getBinder()
                : element instanceof Update update ? update.getBinder() : null;
        return binder == null ? List.of() : List.of(binder);
    }
}
