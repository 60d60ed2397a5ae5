package dev.redoubt.model.program;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.program.Command;
import dev.redoubt.core.program.Command.Assignment;
import dev.redoubt.core.program.Command.Branch;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Term.Operator;
import dev.redoubt.core.program.Variable;
import dev.redoubt.model.Behaviour;
import dev.redoubt.model.Binder;
import dev.redoubt.model.ChanceBranch;
import dev.redoubt.model.Expression;
import dev.redoubt.model.GuardedCommand;
import dev.redoubt.model.Indexing;
import dev.redoubt.model.MemberAccess;
import dev.redoubt.model.RandomChoice;
import dev.redoubt.model.StateVariable;
import dev.redoubt.model.SymbolReference;
import dev.redoubt.model.Update;
import dev.redoubt.model.VariableKind;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.program.Processes.Cell;
import dev.redoubt.model.program.StateEvaluator.Context;
import dev.redoubt.model.program.StateValue.Choice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** Writes out the guarded commands of a process. */
final class CommandReader {
    private final Processes processes;
    private final Terms terms;
    private final StateEvaluator evaluator;

    CommandReader(Processes processes, Terms terms, StateEvaluator evaluator) {
        this.processes = processes;
        this.terms = terms;
        this.evaluator = evaluator;
    }

    /** One command for each value of the binders, except those that can never be enabled. */
    List<Command> read(GuardedCommand command, int process) {
        List<Context> contexts = List.of(Context.of(process));
        for (Binder binder : command.getBinders()) {
            contexts = contexts.stream()
                    .flatMap(context -> evaluator.bind(binder, context).stream())
                    .peek(context -> terms.spend(1))
                    .toList();
        }
        List<Command> commands = new ArrayList<>();
        for (Context context : contexts) {
            Term guard = command.getGuard() == null
                    ? Terms.TRUE
                    : evaluator.value(command.getGuard(), context, StateValue::asTruth);
            if (!Terms.FALSE.equals(guard)) {
                List<Branch> branches = command.getChoice() == null
                        ? List.of(new Branch(1, assignments(command.getUpdates(), context)))
                        : branches(command.getChoice(), context);
                commands.add(new Command(name(command), terms.use(guard), branches));
            }
        }
        return commands;
    }

    private static String name(GuardedCommand command) {
        Behaviour owner = (Behaviour) command.eContainer();
        return command.getLabel() != null
                ? "rule '" + command.getLabel() + "'"
                : "command " + (owner.getCommands().indexOf(command) + 1) + " of '" + owner.getName() + "'";
    }

    private List<Branch> branches(RandomChoice choice, Context context) {
        List<Double> chances = new ArrayList<>();
        for (ChanceBranch branch : choice.getBranches()) {
            chances.add(evaluator.value(branch.getProbability(), context, value -> {
                double chance = value.asConstant("a chance");
                if (chance < 0 || chance > 1) {
                    throw new ProgramFault(
                            Code.OUT_OF_RANGE, "a chance is from 0 to 1, but this is " + Numbers.exact(chance));
                }
                return chance;
            }));
        }
        // Stricter than other shares: what rounding would forgive may be the very chance that is being studied.
        double sum = chances.stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > 1e-14) {
            throw new ProgramFault(Code.BAD_SHARES, "the chances must sum to 1, but sum to " + Numbers.exact(sum))
                    .at(choice);
        }
        List<Branch> branches = new ArrayList<>();
        for (int i = 0; i < chances.size(); i++) {
            if (chances.get(i) > 0) {
                branches.add(new Branch(
                        chances.get(i), assignments(choice.getBranches().get(i).getUpdates(), context)));
            }
        }
        return branches;
    }

    private List<Assignment> assignments(List<Update> updates, Context outer) {
        Map<Integer, Assignment> byVariable = new LinkedHashMap<>();
        for (Update update : updates) {
            for (Context context :
                    update.getBinder() == null ? List.of(outer) : evaluator.bind(update.getBinder(), outer)) {
                for (Assignment next : ProgramFault.blaming(update.getTarget(), () -> write(update, context))) {
                    terms.use(next.value());
                    if (byVariable.put(next.variable(), next) != null) {
                        String name = processes.variables().get(next.variable()).name();
                        throw new ProgramFault(Code.DUPLICATE_ENTRY, "this command could write " + name + " twice")
                                .at(update.getTarget());
                    }
                }
            }
        }
        return List.copyOf(byVariable.values());
    }

    private List<Assignment> write(Update update, Context context) {
        Expression index = update.getTarget() instanceof Indexing indexing ? indexing.getIndex() : null;
        StateVariable variable = ownVariable(
                update.getTarget() instanceof Indexing indexing ? indexing.getCollection() : update.getTarget(),
                context);
        List<Cell> cells = processes.cells(context.self(), variable);
        if ((variable.getKind() == VariableKind.REGISTER) != (index != null)) {
            String name = variable.getName();
            throw new ProgramFault(
                    Code.WRONG_TYPE,
                    index == null
                            ? "say which neighbour's register, as in '" + name + "[q] := 0 for each q in neighbours'"
                            : "'" + name + "' is no register, so it takes no neighbour");
        }
        if (index == null) {
            return List.of(new Assignment(cells.get(0).index(), encoded(update.getValue(), context, cells.get(0))));
        }
        Choice neighbour = evaluator.value(index, context, StateValue::asProcess);
        List<Assignment> assignments = new ArrayList<>();
        for (int i = 0; i < neighbour.options().size(); i++) {
            Term meant = terms.apply(Operator.EQUAL, neighbour.index(), new Term.Constant(i));
            if (!Terms.FALSE.equals(meant)) {
                Cell cell = cells.get(
                        processes.port(context.self(), neighbour.options().get(i)));
                Term value = encoded(update.getValue(), context, cell);
                assignments.add(new Assignment(
                        cell.index(), terms.apply(Operator.IF, meant, value, encode(cell.value(), cell))));
            }
        }
        return assignments;
    }

    private StateVariable ownVariable(Expression target, Context context) {
        EObject symbol = target instanceof SymbolReference reference ? reference.getSymbol() : null;
        if (target instanceof MemberAccess access) {
            symbol = access.getMember();
            if (!evaluator.value(access.getOwner(), context).equals(Choice.process(context.self()))) {
                throw new ProgramFault(Code.FOREIGN_WRITE, "a process can write only its own variables and registers");
            }
        }
        if (symbol != null && symbol.eIsProxy()) {
            throw ProgramFault.reported();
        }
        if (symbol instanceof StateVariable declared
                && evaluator.member(context.self(), declared) instanceof StateVariable own) {
            return own;
        }
        throw new ProgramFault(Code.WRONG_TYPE, "only a variable or a register can be written");
    }

    /**
     * A value that can be out of range in some states only is left for the analysis, which knows the guard's effect.
     */
    private Term encoded(Expression expression, Context context, Cell cell) {
        return evaluator.value(expression, context, value -> {
            Term term = encode(value, cell);
            Variable variable = cell.variable();
            boolean never = (value instanceof Choice choice && cell.value() instanceof Choice held)
                    ? Collections.disjoint(choice.options(), held.options())
                    : terms.bounds(term).high() < variable.least()
                            || terms.bounds(term).low() > variable.greatest();
            if (never) {
                throw new ProgramFault(
                        Code.OUT_OF_RANGE,
                        variable.name() + " can never hold this; its values are "
                                + (variable.labels().isEmpty()
                                        ? variable.least() + " to " + variable.greatest()
                                        : String.join(", ", variable.labels())));
            }
            return term;
        });
    }

    private Term encode(StateValue value, Cell cell) {
        if (cell.value() instanceof Choice held) {
            if (value instanceof Choice choice && choice.ofProcesses() == held.ofProcesses()) {
                return new StateOperations(terms).indexIn(held.options(), choice);
            }
            throw value.instead(held.description());
        }
        return cell.value() instanceof StateValue.Truth ? value.asTruth() : value.asWhole();
    }
}
